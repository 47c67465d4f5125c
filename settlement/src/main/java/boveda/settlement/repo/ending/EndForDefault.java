package boveda.settlement.repo.ending;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Either side declares the other in default, and ends the repos named, or all with that account.
 */
public record EndForDefault(
    String reference,
    AccountId account,
    AccountId counterpartyAccount,
    @Nullable List<String> repos)
    implements Command {}
