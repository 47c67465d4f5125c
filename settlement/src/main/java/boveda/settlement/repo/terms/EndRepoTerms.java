package boveda.settlement.repo.terms;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;

/** Takes one of the sender's accounts out of margining with a counterparty's. */
public record EndRepoTerms(String reference, AccountId account, AccountId counterpartyAccount)
    implements Command {}
