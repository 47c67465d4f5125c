package boveda.settlement.repo.terms;

import boveda.settlement.model.AccountId;
import boveda.settlement.records.Row;
import org.jspecify.annotations.Nullable;

/**
 * A tipo de valor that an account takes as collateral, from any counterparty.
 *
 * @param ratings those accepted, separated by spaces; null for any
 */
public record EligibleAsset(
    Key key, @Nullable Long maxDays, @Nullable String ratings, boolean declined)
    implements Row<EligibleAsset.Key> {
  /** The tipo de valor of cash. */
  public static final String CASH = "FX";

  /** An account has one rule for each tipo de valor. */
  public record Key(AccountId account, String tv) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      int byAccount = account.compareTo(other.account);
      return byAccount != 0 ? byAccount : tv.compareTo(other.tv);
    }
  }

  @Override
  public boolean isOpen() {
    return !declined;
  }
}
