package boveda.settlement.corporate.custodian;

import boveda.settlement.desk.Command;

/**
 * The operator ends a foreign event for which nothing more will come, freeing what its elections
 * still block.
 */
public record CloseEvent(String reference, String by, String event) implements Command {}
