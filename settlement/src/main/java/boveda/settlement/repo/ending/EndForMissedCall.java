package boveda.settlement.repo.ending;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The creditor of a call missed today ends the repos named, or all with that account. */
public record EndForMissedCall(
    String reference,
    AccountId account,
    AccountId counterpartyAccount,
    @Nullable List<String> repos)
    implements Command {}
