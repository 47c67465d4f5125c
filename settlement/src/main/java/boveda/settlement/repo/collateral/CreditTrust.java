package boveda.settlement.repo.collateral;

import boveda.settlement.desk.Command;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;

/** The trustee has received a member's deposit, which is now available as collateral. */
public record CreditTrust(String reference, String by, MemberId member, Money amount)
    implements Command {}
