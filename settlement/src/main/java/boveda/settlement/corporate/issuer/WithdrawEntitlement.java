package boveda.settlement.corporate.issuer;

import boveda.settlement.desk.Command;

/** An agent withdraws an entitlement that has not fallen due. */
public record WithdrawEntitlement(String reference, String event, String reason)
    implements Command {}
