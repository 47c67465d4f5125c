package boveda.settlement.transmission;

import boveda.settlement.desk.Command;

/**
 * The operator sends the custodian again an order or a request whose transmission failed.
 *
 * @param by who decided it, for the record
 * @param message the reference that it went under
 */
public record ResendOrder(String reference, String by, String message) implements Command {}
