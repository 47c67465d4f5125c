package boveda.settlement.corporate.event;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.records.Row;
import java.util.Comparator;

/** Titles that an event keeps in a transit account. */
public record Block(Key key, Folio event, AccountId transit, long titles)
    implements Row<Block.Key> {
  /**
   * Whose titles they are.
   *
   * @param holder the folio that holds them: an election's, a charge's, or the event's own
   */
  public record Key(Folio holder, AccountId account, Isin isin) implements Comparable<Key> {
    private static final Comparator<Key> ORDER =
        Comparator.comparing(Key::holder).thenComparing(Key::account).thenComparing(Key::isin);

    @Override
    public int compareTo(Key other) {
      return ORDER.compare(this, other);
    }
  }

  Block with(long other) {
    return new Block(key, event, transit, other);
  }

  @Override
  public boolean isOpen() {
    return titles > 0;
  }
}
