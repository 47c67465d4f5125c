package boveda.settlement.corporate.tax;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Money;

/** A member asks for tax that was withheld abroad to be claimed back for a final owner. */
public record RequestReclaim(
    String reference, String event, AccountId account, String name, String taxId, Money amount)
    implements Command {}
