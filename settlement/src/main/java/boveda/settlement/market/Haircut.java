package boveda.settlement.market;

import boveda.settlement.records.Row;
import java.math.BigDecimal;
import java.util.Locale;

/** One row of the table of haircuts. */
public record Haircut(Key key, BigDecimal percent) implements Row<Haircut.Key> {
  /** Stands for a row with no limit of term. */
  public static final int ANY_TERM = Integer.MAX_VALUE;

  /** A tipo de valor, with up to so many days left to its maturity. */
  public record Key(String tv, int maxDays) implements Comparable<Key> {
    public Key {
      tv = typeNamed(tv);
      if (maxDays < 0) {
        throw new IllegalArgumentException("a term is zero days or more");
      }
    }

    @Override
    public int compareTo(Key other) {
      int byType = tv.compareTo(other.tv);
      return byType != 0 ? byType : Integer.compare(maxDays, other.maxDays);
    }
  }

  public Haircut {
    if (percent.signum() < 0
        || percent.compareTo(BigDecimal.valueOf(100)) > 0
        || percent.scale() > 10) {
      throw new IllegalArgumentException(
          "a haircut is a percentage from 0 to 100, with at most ten decimals");
    }
  }

  /** A tipo de valor as it is compared. */
  public static String typeNamed(String tv) {
    if (tv.isBlank() || tv.length() > 4) {
      throw new IllegalArgumentException("a tipo de valor is 1 to 4 characters");
    }
    return tv.strip().toUpperCase(Locale.ROOT);
  }
}
