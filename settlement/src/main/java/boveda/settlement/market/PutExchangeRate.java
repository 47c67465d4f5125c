package boveda.settlement.market;

import boveda.settlement.desk.Command;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;

/** The operator sets or corrects a currency's rate against the euro on a date. */
public record PutExchangeRate(
    String reference, String by, Currency currency, LocalDate date, BigDecimal perEuro)
    implements Command {
  public PutExchangeRate {
    perEuro = new ExchangeRate(new RateKey(currency, date), perEuro).perEuro();
  }
}
