package boveda.settlement.corporate.issuer;

import boveda.settlement.desk.Command;
import java.time.LocalDate;

/** An agent moves the payment of what is still owed to a later day. */
public record PostponeEntitlement(
    String reference, String event, LocalDate paymentDate, String reason) implements Command {}
