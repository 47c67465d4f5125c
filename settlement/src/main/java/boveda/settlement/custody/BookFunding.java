package boveda.settlement.custody;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Money;

/** The operator books cash that the custodian credited without a usable control folio. */
public record BookFunding(String reference, String by, String folio, Money amount)
    implements Command {}
