package boveda.settlement.repo.margin;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Money;

/** Disagrees with the last valuation by so much. The call stands until it is corrected. */
public record DisputeCall(
    String reference, AccountId account, AccountId counterpartyAccount, Money difference)
    implements Command {}
