package boveda.settlement.rsp;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import org.jspecify.annotations.Nullable;

/**
 * A member repays an intraday repo.
 *
 * @param rsp the reference of the request, or the one that the cycle's loan was confirmed under
 * @param account if given, it must be the repo's
 * @param isin if given, it must be that of the titles held
 * @param titles how many to take back, against their share of what is owed; null for all
 */
public record EndRsp(
    String reference,
    String rsp,
    @Nullable AccountId account,
    @Nullable Isin isin,
    @Nullable Long titles)
    implements Command {}
