package boveda.settlement.market;

import boveda.settlement.records.Row;
import java.time.LocalDate;

/** A date on which the market departs from the published bank calendar. */
public record CalendarDay(LocalDate date, boolean business) implements Row<LocalDate> {
  @Override
  public LocalDate key() {
    return date;
  }
}
