package boveda.settlement.market;

import boveda.settlement.desk.Command;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;

/** The operator sets a currency's overnight lending rate from a date. */
public record PutOvernightRate(
    String reference, String by, Currency currency, LocalDate from, BigDecimal percent)
    implements Command {
  public PutOvernightRate {
    percent = new OvernightRate(new RateKey(currency, from), percent).percent();
  }
}
