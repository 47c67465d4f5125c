package boveda.settlement.market;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;

/** So many titles of a security in an account. */
public record Holding(AccountId account, Isin isin, long quantity) {}
