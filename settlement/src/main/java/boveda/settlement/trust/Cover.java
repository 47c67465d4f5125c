package boveda.settlement.trust;

import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.records.Row;
import java.time.LocalDate;
import java.time.LocalDateTime;

/**
 * Pesos that the trust advanced to a member in a cycle.
 *
 * @param dueOn they are overdue if still owed when this day closes
 */
public record Cover(
    Folio folio, MemberId member, LocalDateTime at, long centavos, long repaid, LocalDate dueOn)
    implements Row<Folio> {
  public long owed() {
    return centavos - repaid;
  }

  @Override
  public Folio key() {
    return folio;
  }

  @Override
  public boolean isOpen() {
    return owed() > 0;
  }
}
