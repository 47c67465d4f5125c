package boveda.settlement.market;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Clabe;
import boveda.settlement.model.Digits;
import boveda.settlement.model.FinHeader;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Standard;
import boveda.settlement.records.Row;
import org.jspecify.annotations.Nullable;

/**
 * A bank or broker with accounts at the depository.
 *
 * @param protocol the standard of the messages that it has not asked for: MT or MX
 * @param clabe its cash account here
 * @param bankKey the SPEI key of the bank that takes its cash at the close
 * @param bankClabe its account at that bank
 * @param finHeader the header of the FIN messages that it is sent; null if it has not chosen
 */
public record Member(
    MemberId id,
    String name,
    Bic bic,
    Standard protocol,
    Clabe clabe,
    String bankKey,
    Clabe bankClabe,
    @Nullable FinHeader finHeader)
    implements Row<MemberId> {
  public Member {
    if (name.isBlank() || name.length() > 140) {
      throw new IllegalArgumentException("a member's name is 1 to 140 characters");
    }
    if (protocol == Standard.JSON) {
      throw new IllegalArgumentException("a member's protocol is MT or MX");
    }
    if (!Digits.exactly(4, bankKey) && !Digits.exactly(5, bankKey)) {
      throw new IllegalArgumentException("a bank's SPEI key is four or five digits");
    }
  }

  public Member(
      MemberId id,
      String name,
      Bic bic,
      Standard protocol,
      Clabe clabe,
      String bankKey,
      Clabe bankClabe) {
    this(id, name, bic, protocol, clabe, bankKey, bankClabe, null);
  }

  /** These details, with the earlier choice of each output option that they leave out. */
  Member keepingOptionsOf(Member earlier) {
    return new Member(
        id,
        name,
        bic,
        protocol,
        clabe,
        bankKey,
        bankClabe,
        finHeader == null ? earlier.finHeader : finHeader);
  }

  /** Whether the text has a form in which some member could name its cash account. */
  public static boolean couldBeCashAccount(String account) {
    return Digits.exactly(18, account)
        || MemberId.isWellFormed(account)
        || AccountId.isWellFormed(account);
  }

  /**
   * A member names its cash account by its CLABE, its number, or any of its securities accounts.
   */
  public boolean hasCashAccount(String account) {
    return account.equals(clabe.value())
        || account.equals(id.value())
        || (AccountId.isWellFormed(account) && AccountId.of(account).member().equals(id));
  }

  @Override
  public MemberId key() {
    return id;
  }
}
