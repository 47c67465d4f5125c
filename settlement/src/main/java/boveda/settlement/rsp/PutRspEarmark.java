package boveda.settlement.rsp;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;

/**
 * A member lets cycles borrow for its purchases against the titles of an account, or stops that.
 */
public record PutRspEarmark(String reference, AccountId account, boolean earmarked)
    implements Command {}
