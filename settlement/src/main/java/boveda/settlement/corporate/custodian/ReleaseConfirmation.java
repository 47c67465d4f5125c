package boveda.settlement.corporate.custodian;

import boveda.settlement.desk.Command;

/** The operator has a held confirmation shared out as it stands. */
public record ReleaseConfirmation(String reference, String by, String event, String confirmation)
    implements Command {}
