package boveda.settlement.statement;

import boveda.settlement.records.Row;
import java.time.LocalDate;

/**
 * Where a day's statements ended, so that they can be asked for later.
 *
 * @param number the statements' number
 * @param lastPosting the last posting that they cover
 */
public record StatementDay(LocalDate date, int number, long lastPosting) implements Row<LocalDate> {
  @Override
  public LocalDate key() {
    return date;
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
