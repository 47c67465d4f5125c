package boveda.settlement.cycle.credit;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * A position that can secure a loan, whether its titles are there already or are being bought.
 *
 * @param centavosEach what one title secures; above zero
 */
public record Collateral(AccountId account, Isin isin, BigDecimal centavosEach) {
  /** What so many titles secure, rounded half up as a trade's cash is. */
  long secures(long titles) {
    return centavosEach
        .multiply(BigDecimal.valueOf(titles))
        .setScale(0, RoundingMode.HALF_UP)
        .longValueExact();
  }

  /** The same rounded down, so that no part of it, pro rata, is more than its titles secure. */
  long securesAtLeast(long titles) {
    return centavosEach.multiply(BigDecimal.valueOf(titles)).longValue();
  }

  /** The fewest titles that secure so many centavos, or all that are available if they do not. */
  long titlesFor(long centavos, long available) {
    return BigDecimal.valueOf(centavos)
        .divide(centavosEach, 0, RoundingMode.UP)
        .min(BigDecimal.valueOf(available))
        .longValueExact();
  }
}
