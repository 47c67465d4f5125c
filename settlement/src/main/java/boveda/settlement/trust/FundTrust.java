package boveda.settlement.trust;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Money;

/** A member moves pesos from its cash into the peaks trust, and so joins it. */
public record FundTrust(String reference, Money amount) implements Command {}
