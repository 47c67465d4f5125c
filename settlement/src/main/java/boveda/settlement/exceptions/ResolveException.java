package boveda.settlement.exceptions;

import boveda.settlement.desk.Command;

/** The operator closes an entry of the exceptions list, and says what was done about it. */
public record ResolveException(String reference, String by, long exception, String note)
    implements Command {}
