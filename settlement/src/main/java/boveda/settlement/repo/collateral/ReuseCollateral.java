package boveda.settlement.repo.collateral;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;

/** The holder moves titles that have become its own into its account. It still owes them back. */
public record ReuseCollateral(
    String reference, AccountId account, AccountId counterpartyAccount, Isin isin, long titles)
    implements Command {}
