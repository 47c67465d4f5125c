package boveda.settlement.rsp;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;

/** A member borrows pesos for the day against titles in its account. */
public record RequestRsp(String reference, AccountId account, Isin isin, long titles)
    implements Command {}
