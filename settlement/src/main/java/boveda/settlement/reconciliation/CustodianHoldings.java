package boveda.settlement.reconciliation;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Quantity;
import java.time.LocalDate;
import java.util.List;

/**
 * One page of the custodian's MT535.
 *
 * @param date the day whose close it shows
 * @param page from 1
 */
public record CustodianHoldings(
    String reference, String account, LocalDate date, int page, boolean last, List<Line> lines)
    implements Command {
  /** One security's aggregate balance. */
  public record Line(Isin isin, Quantity quantity) {}
}
