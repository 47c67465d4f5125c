package boveda.settlement.foreign;

import boveda.settlement.desk.Notice;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import java.time.LocalDate;

/** Tells a member what it owes, and the control folio to quote when it pays. */
public record ChargeNotice(
    Folio folio, Charge.Kind kind, Money amount, Money owed, LocalDate dueOn, String description)
    implements Notice {}
