package boveda.settlement.market;

import boveda.settlement.records.Row;
import java.math.BigDecimal;

/**
 * A central bank's overnight lending rate, in percent a year, from the key's date until the next
 * one.
 */
public record OvernightRate(RateKey key, BigDecimal percent) implements Row<RateKey> {
  public OvernightRate {
    if (percent.abs().compareTo(BigDecimal.valueOf(1000)) > 0 || percent.scale() > 10) {
      throw new IllegalArgumentException(
          "a rate is a percentage of at most 1000, with up to 10 decimals");
    }
  }
}
