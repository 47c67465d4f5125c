package boveda.settlement.ledger;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.MemberId;
import java.util.Set;

/**
 * Whoever holds a balance: a securities account (nine digits), a member's cash (five), or one of
 * the depository's own, named in words.
 */
public record LedgerAccount(String code) {
  /** Stands for the local vault. */
  public static final LedgerAccount VAULT = new LedgerAccount("vault");

  /** Stands for the omnibus account at the custodian, titles and cash. */
  public static final LedgerAccount OMNIBUS = new LedgerAccount("omnibus");

  /** Stands for the depository's account in SPEI. */
  public static final LedgerAccount SPEI = new LedgerAccount("spei");

  /** Stands for its account in SIAC. */
  public static final LedgerAccount SIAC = new LedgerAccount("siac");

  /** Pesos that were ordered out and are not confirmed yet. */
  public static final LedgerAccount OUTGOING = new LedgerAccount("outgoing");

  public static final LedgerAccount PEAKS_TRUST = new LedgerAccount("peaks-trust");

  private static final Set<LedgerAccount> MIRRORS = Set.of(VAULT, OMNIBUS, SPEI, SIAC);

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
    return MIRRORS.contains(this);
  }

  public boolean isSecuritiesAccount() {
    return AccountId.isWellFormed(code);
  }

  public boolean isMembersCash() {
    return MemberId.isWellFormed(code);
  }

  @Override
  public String toString() {
    return code;
  }
}
