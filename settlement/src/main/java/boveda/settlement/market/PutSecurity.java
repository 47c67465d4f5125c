package boveda.settlement.market;

import boveda.settlement.desk.Command;

/** The operator registers a security or replaces its details. */
public record PutSecurity(String reference, String by, Security security) implements Command {}
