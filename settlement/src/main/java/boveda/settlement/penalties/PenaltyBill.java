package boveda.settlement.penalties;

import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.records.Row;
import java.time.LocalDate;
import java.time.YearMonth;

/**
 * A member's net of one month, with the corrections to earlier ones.
 *
 * @param folio the control folio of a debt, or the reference of a credit
 * @param cents negative where the member pays
 * @param dueOn the day to fund a debt by, or on which a credit is paid
 * @param awaitsPayment a credit that is not paid yet; a debt is followed as a charge
 */
public record PenaltyBill(
    Folio folio,
    MemberId member,
    YearMonth month,
    long cents,
    LocalDate reportedOn,
    LocalDate dueOn,
    boolean awaitsPayment)
    implements Row<Folio> {
  @Override
  public Folio key() {
    return folio;
  }

  @Override
  public boolean isOpen() {
    return awaitsPayment;
  }
}
