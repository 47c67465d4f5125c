package boveda.settlement.corporate.recovery;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;

/**
 * The operator books a claim in cash: between two members, or one of the custodian's that named no
 * instruction.
 *
 * @param instruction its folio; between members, the delivery's
 */
public record BookClaim(String reference, String by, String event, Folio instruction, Money amount)
    implements Command {}
