package boveda.settlement.ledger;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import java.util.Currency;

/** One asset in one account: the thing that has a balance. */
public record Pocket(LedgerAccount account, Asset asset) implements Comparable<Pocket> {
  public static Pocket of(AccountId account, Isin isin) {
    return new Pocket(LedgerAccount.of(account), Asset.of(isin));
  }

  public static Pocket of(MemberId member, Currency currency) {
    return new Pocket(LedgerAccount.cashOf(member), Asset.of(currency));
  }

  public static Pocket pesosOf(MemberId member) {
    return new Pocket(LedgerAccount.cashOf(member), Asset.PESOS);
  }

  @Override
  public int compareTo(Pocket other) {
    int byAccount = account.code().compareTo(other.account.code());
    return byAccount != 0 ? byAccount : asset.code().compareTo(other.asset.code());
  }

  @Override
  public String toString() {
    return asset + " in " + account;
  }
}
