package boveda.settlement.repo.ending;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;

/** Asks for a certificate of a call missed today, or of closing legs that are overdue. */
public record CertifyDefault(String reference, AccountId account, AccountId counterpartyAccount)
    implements Command {}
