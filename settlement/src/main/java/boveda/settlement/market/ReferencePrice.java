package boveda.settlement.market;

import boveda.settlement.model.Isin;
import boveda.settlement.records.Row;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;

/** The price that penalties and duties use for a security on a date. */
public record ReferencePrice(Key key, String vendor, BigDecimal price)
    implements Row<ReferencePrice.Key> {
  /** A security on a date. */
  public record Key(Isin isin, LocalDate date) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return Comparator.comparing(Key::isin).thenComparing(Key::date).compare(this, other);
    }
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
