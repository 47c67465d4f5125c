package boveda.settlement.statement;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.records.Row;
import java.time.LocalDate;
import java.util.Comparator;

/**
 * An account's titles in a transit account at a close. The postings do not say whose they are, as a
 * member's accounts share one.
 */
public record StatedTransit(Key key, long blocked, long inTransit)
    implements Row<StatedTransit.Key> {
  /** The day, the owner and the security. */
  public record Key(LocalDate date, AccountId account, Isin isin) implements Comparable<Key> {
    private static final Comparator<Key> ORDER =
        Comparator.comparing(Key::date).thenComparing(Key::account).thenComparing(Key::isin);

    @Override
    public int compareTo(Key other) {
      return ORDER.compare(this, other);
    }
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
