package boveda.settlement.trust;

import boveda.settlement.desk.Command;

/** A member takes its contribution back out of the peaks trust. */
public record LeaveTrust(String reference) implements Command {}
