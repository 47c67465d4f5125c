package boveda.settlement.foreign;

import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.records.Row;
import java.util.Comparator;

/** Cash in a member's account that came for one folio, and may be used for nothing else. */
public record Earmark(Key key, MemberId member, long minor) implements Row<Earmark.Key> {
  /** A folio may be funded in several currencies: a purchase and its stamp duty. */
  public record Key(Folio folio, String currency) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return Comparator.comparing(Key::folio).thenComparing(Key::currency).compare(this, other);
    }
  }

  Money amount() {
    return new Money(Money.currency(key.currency()), minor);
  }

  @Override
  public boolean isOpen() {
    return minor > 0;
  }
}
