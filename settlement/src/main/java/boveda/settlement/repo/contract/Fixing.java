package boveda.settlement.repo.contract;

import boveda.settlement.records.Row;
import java.math.BigDecimal;
import java.time.LocalDate;

/** A reference rate on one business day, as a percentage a year. */
public record Fixing(Key key, BigDecimal percent) implements Row<Fixing.Key> {
  /** A rate's name, such as {@code TIIE}, and the day. */
  public record Key(String name, LocalDate date) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      int byName = name.compareTo(other.name);
      return byName != 0 ? byName : date.compareTo(other.date);
    }
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
