package boveda.settlement.custody;

import boveda.settlement.desk.Command;

/** The operator confirms a realignment that the custodian carried out by hand. */
public record ConfirmRealignment(String reference, String by, String folio) implements Command {}
