package boveda.settlement.foreign;

import boveda.settlement.desk.Command;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;

/** The operator passes a charge of the custodian's on to a member. */
public record PassOnCharge(
    String reference, String by, MemberId member, Money amount, String description)
    implements Command {}
