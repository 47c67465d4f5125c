package boveda.settlement.foreign;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Money;

/**
 * The operator sets a charge to what the custodian really debited, or to zero. What was overpaid
 * goes back.
 */
public record AmendCharge(String reference, String by, String folio, Money amount)
    implements Command {}
