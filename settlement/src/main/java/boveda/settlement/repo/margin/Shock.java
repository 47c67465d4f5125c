package boveda.settlement.repo.margin;

import boveda.settlement.model.Isin;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A move in prices.
 *
 * @param percent such as -5 for a fall of a twentieth
 * @param only the ISIN or tipo de valor that moves; null for every security
 */
public record Shock(BigDecimal percent, @Nullable String only) {
  public Shock {
    if (percent.compareTo(BigDecimal.valueOf(-100)) < 0
        || percent.compareTo(BigDecimal.valueOf(1000)) > 0
        || percent.scale() > 10) {
      throw new IllegalArgumentException(
          "a shock is a percentage from -100 to 1000, with at most ten decimals");
    }
    only = only == null ? null : only.toUpperCase(Locale.ROOT);
  }

  boolean moves(Isin isin, String tv) {
    return only == null || only.equals(isin.value()) || only.equals(tv);
  }

  BigDecimal applyTo(BigDecimal price) {
    return price.add(price.multiply(percent).movePointLeft(2));
  }
}
