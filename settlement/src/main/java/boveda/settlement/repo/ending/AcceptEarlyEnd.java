package boveda.settlement.repo.ending;

import boveda.settlement.desk.Command;
import java.util.List;

/** The lender accepts today's proposals, naming the repos by its own references. */
public record AcceptEarlyEnd(String reference, List<String> repos) implements Command {}
