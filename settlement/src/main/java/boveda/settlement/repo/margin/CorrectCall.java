package boveda.settlement.repo.margin;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Money;
import org.jspecify.annotations.Nullable;

/**
 * The operator corrects the last valuation, once the two sides have agreed. It is priced again.
 *
 * @param exposure as agreed, where corrected prices alone do not give it; the account is then the
 *     creditor
 */
public record CorrectCall(
    String reference,
    String by,
    AccountId account,
    AccountId counterpartyAccount,
    @Nullable Money exposure)
    implements Command {}
