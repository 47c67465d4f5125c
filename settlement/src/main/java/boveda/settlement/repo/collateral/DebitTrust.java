package boveda.settlement.repo.collateral;

import boveda.settlement.desk.Command;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;

/** The trustee pays a member out of its available cash. */
public record DebitTrust(String reference, String by, MemberId member, Money amount)
    implements Command {}
