package boveda.settlement.trust;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Money;

/** A member pays back cover that it had from the peaks trust. */
public record RepayTrust(String reference, Money amount) implements Command {}
