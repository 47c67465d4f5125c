package boveda.settlement.repo.margin;

import boveda.settlement.model.AccountId;
import boveda.settlement.records.Row;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * An account's disagreement with a valuation.
 *
 * @param difference in centavos
 * @param correctedAt null unless the valuation has been corrected since
 */
public record Dispute(
    Key key,
    LocalDateTime raisedAt,
    String reference,
    long difference,
    @Nullable LocalDateTime correctedAt)
    implements Row<Dispute.Key> {
  /** A later dispute of the same account replaces the earlier. */
  public record Key(long valuation, AccountId account) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return valuation != other.valuation
          ? Long.compare(valuation, other.valuation)
          : account.compareTo(other.account);
    }
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
