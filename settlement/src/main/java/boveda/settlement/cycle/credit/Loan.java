package boveda.settlement.cycle.credit;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;

/** Cash that a member borrows in a cycle, and the titles that secure it. */
public record Loan(AccountId account, Isin isin, long titles, long centavos) {}
