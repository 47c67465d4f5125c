package boveda.settlement.repo.collateral;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import org.jspecify.annotations.Nullable;

/**
 * Gives titles or cash as collateral for the repos between two accounts.
 *
 * @param from another account of the sender's, of kind {@code own}, to take the titles from
 */
public record DeliverCollateral(
    String reference,
    AccountId account,
    AccountId counterpartyAccount,
    @Nullable Isin isin,
    @Nullable Long titles,
    @Nullable Money cash,
    @Nullable AccountId from)
    implements Command {}
