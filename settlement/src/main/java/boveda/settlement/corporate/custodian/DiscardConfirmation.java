package boveda.settlement.corporate.custodian;

import boveda.settlement.desk.Command;

/** The operator decides that a held confirmation is never to be booked. */
public record DiscardConfirmation(String reference, String by, String event, String confirmation)
    implements Command {}
