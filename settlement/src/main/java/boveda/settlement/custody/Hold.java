package boveda.settlement.custody;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.records.Row;
import java.time.LocalDateTime;

/**
 * Titles that have been received abroad and wait in a transit account.
 *
 * @param until the earliest moment that they may leave it
 */
public record Hold(
    Folio folio,
    AccountId transit,
    Isin isin,
    long titles,
    LocalDateTime until,
    boolean awaitsDuty,
    boolean awaitsRealignment)
    implements Row<Folio> {
  @Override
  public Folio key() {
    return folio;
  }

  @Override
  public boolean isOpen() {
    return titles > 0;
  }
}
