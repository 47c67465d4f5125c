package boveda.settlement.market;

import boveda.settlement.records.Row;
import java.math.BigDecimal;

/** How many units of a currency one euro bought on the key's date. */
public record ExchangeRate(RateKey key, BigDecimal perEuro) implements Row<RateKey> {
  public ExchangeRate {
    if (perEuro.signum() <= 0
        || perEuro.compareTo(BigDecimal.valueOf(1_000_000_000)) > 0
        || perEuro.scale() > 10) {
      throw new IllegalArgumentException(
          "an exchange rate is above zero and at most 1000000000, with up to 10 decimals");
    }
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
