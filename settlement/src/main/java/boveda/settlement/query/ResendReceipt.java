package boveda.settlement.query;

import boveda.settlement.desk.Notice;

/** What an admi.006 did not get, as an admi.007. */
public record ResendReceipt(NotResent content) implements Notice {}
