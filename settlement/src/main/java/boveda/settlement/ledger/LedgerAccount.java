package boveda.settlement.ledger;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.MemberId;
import java.util.Optional;
import java.util.Set;

/**
 * An account in the ledger: a securities account (nine digits), a member's cash (five), or one of
 * the depository's own, named in words.
 */
public record LedgerAccount(String code) {
  /** Mirrors the local vault. */
  public static final LedgerAccount VAULT = new LedgerAccount("vault");

  /** Mirrors the omnibus account at the custodian, titles and cash. */
  public static final LedgerAccount OMNIBUS = new LedgerAccount("omnibus");

  /** Mirrors the depository's account in SPEI. */
  public static final LedgerAccount SPEI = new LedgerAccount("spei");

  /** Mirrors its account in SIAC. */
  public static final LedgerAccount SIAC = new LedgerAccount("siac");

  /** Pesos that were ordered out and are not confirmed yet. */
  public static final LedgerAccount OUTGOING = new LedgerAccount("outgoing");

  public static final LedgerAccount PEAKS_TRUST = new LedgerAccount("peaks-trust");

  /** Mirrors the cash collateral that the trustee keeps. */
  public static final LedgerAccount TRUSTEE = new LedgerAccount("trustee");

  /** What issuers have funded and holders have not been paid yet. */
  public static final LedgerAccount ISSUERS = new LedgerAccount("issuers");

  /** What issuers that are not members have paid in, until it is paid out or refunded. */
  public static final LedgerAccount ISSUER_DEPOSITS = new LedgerAccount("issuer-deposits");

  /** What subscribers have paid in, until their titles are delivered. */
  public static final LedgerAccount SUBSCRIPTIONS = new LedgerAccount("subscriptions");

  public static final LedgerAccount WITHHELD_TAX = new LedgerAccount("withheld-tax");

  /** Foreign cash that the titles of repos have yielded, kept until they close. */
  public static final LedgerAccount REPO_INCOME = new LedgerAccount("repo-income");

  /** Members' cash that is kept back until they repay a clawback. */
  public static final LedgerAccount RETAINED = new LedgerAccount("retained");

  /** Mirrors the pesos that Banco de México has lent in intraday repos. */
  public static final LedgerAccount BANXICO = new LedgerAccount("banxico");

  private static final Set<LedgerAccount> MIRRORS =
      Set.of(VAULT, OMNIBUS, SPEI, SIAC, TRUSTEE, BANXICO);

  private static final String PLEDGED = "pledged/";
  private static final String OWED = "owed/";
  private static final String RSP = "rsp/";
  private static final String TRANSFERRED = "transferred/";
  private static final int ACCOUNT_WIDTH = 9;

  /** Collateral that the giver still owns, and that only the holder can release. */
  public static LedgerAccount pledged(AccountId giver, AccountId holder) {
    return new LedgerAccount(PLEDGED + giver + "/" + holder);
  }

  /** An account's titles that Banco de México holds. Events still count them as the account's. */
  public static LedgerAccount rspOf(AccountId account) {
    return new LedgerAccount(RSP + account);
  }

  /** A member's cash with the trustee that it has not given as collateral. */
  public static LedgerAccount trustCashOf(MemberId member) {
    return new LedgerAccount("trust-cash/" + member);
  }

  /** Collateral whose title has passed to the holder. */
  public static LedgerAccount transferred(AccountId giver, AccountId holder) {
    return new LedgerAccount(TRANSFERRED + giver + "/" + holder);
  }

  /** The principal of collateral, which stays collateral. It is here, and not with the trustee. */
  public static LedgerAccount proceeds(AccountId giver, AccountId holder) {
    return new LedgerAccount("proceeds/" + giver + "/" + holder);
  }

  /** Mirrors the titles that an account owes to the omnibus account. */
  public static LedgerAccount owedBy(AccountId account) {
    return new LedgerAccount(OWED + account);
  }

  public static LedgerAccount of(AccountId account) {
    return new LedgerAccount(account.value());
  }

  public static LedgerAccount cashOf(MemberId member) {
    return new LedgerAccount(member.value());
  }

  /**
   * Whether it mirrors what is kept outside, with the opposite sign. Only a mirror may be negative.
   */
  public boolean isMirror() {
    return MIRRORS.contains(this) || code.startsWith(OWED);
  }

  public boolean isSecuritiesAccount() {
    return AccountId.isWellFormed(code);
  }

  /**
   * The member's account that owns the titles in this one: itself, the giver of a pledge, or the
   * holder where title has passed. Empty for cash and for the depository's own accounts.
   */
  public Optional<AccountId> owner() {
    if (code.startsWith(PLEDGED)) {
      return Optional.of(
          AccountId.of(code.substring(PLEDGED.length(), PLEDGED.length() + ACCOUNT_WIDTH)));
    }
    if (code.startsWith(TRANSFERRED) || code.startsWith(RSP)) {
      return Optional.of(AccountId.of(code.substring(code.length() - ACCOUNT_WIDTH)));
    }
    return isSecuritiesAccount() ? Optional.of(AccountId.of(code)) : Optional.empty();
  }

  /** Whether it holds collateral that its giver still owns. */
  public boolean isPledge() {
    return code.startsWith(PLEDGED) || code.startsWith(RSP);
  }

  /** The account whose debt in titles this one mirrors, if it is such a mirror. */
  public Optional<AccountId> debtor() {
    return code.startsWith(OWED)
        ? Optional.of(AccountId.of(code.substring(OWED.length())))
        : Optional.empty();
  }

  public boolean isMembersCash() {
    return MemberId.isWellFormed(code);
  }

  @Override
  public String toString() {
    return code;
  }
}
