package boveda.settlement.market;

import java.time.LocalDate;
import java.util.Currency;

/** A currency on a date. */
public record RateKey(Currency currency, LocalDate date) implements Comparable<RateKey> {
  @Override
  public int compareTo(RateKey other) {
    int byCurrency = currency.getCurrencyCode().compareTo(other.currency.getCurrencyCode());
    return byCurrency != 0 ? byCurrency : date.compareTo(other.date);
  }
}
