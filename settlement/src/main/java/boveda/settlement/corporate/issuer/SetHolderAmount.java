package boveda.settlement.corporate.issuer;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Money;

/** An agent sets what one account gets of a differentiated payment, before tax. It may be zero. */
public record SetHolderAmount(String reference, String event, AccountId account, Money amount)
    implements Command {}
