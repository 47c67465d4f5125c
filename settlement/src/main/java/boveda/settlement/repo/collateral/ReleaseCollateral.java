package boveda.settlement.repo.collateral;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import org.jspecify.annotations.Nullable;

/**
 * The holder gives collateral back.
 *
 * @param to another account of the giver's, of kind {@code own}, to put the titles in
 */
public record ReleaseCollateral(
    String reference,
    AccountId account,
    AccountId counterpartyAccount,
    @Nullable Isin isin,
    @Nullable Long titles,
    @Nullable Money cash,
    @Nullable AccountId to)
    implements Command {}
