package boveda.settlement.corporate.issuer;

import boveda.settlement.desk.Command;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;

/** The operator hands withheld tax to the member that pays it to the treasury. */
public record RemitTax(String reference, String by, MemberId member, Money amount)
    implements Command {}
