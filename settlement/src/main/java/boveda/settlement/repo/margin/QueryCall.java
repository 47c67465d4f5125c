package boveda.settlement.repo.margin;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;

/** Asks for the repos, collateral and prices behind the last valuation. */
public record QueryCall(String reference, AccountId account, AccountId counterpartyAccount)
    implements Command {}
