package boveda.settlement.custody;

import boveda.settlement.desk.Command;
import boveda.settlement.instruction.StatusLine;
import java.util.List;

/**
 * The custodian's MT548.
 *
 * @param related the references that it links to (RELA first, then PREV); at least one
 * @param lines the statuses that the depository knows; it may be empty
 */
public record CustodianStatus(String reference, List<String> related, List<StatusLine> lines)
    implements Command {}
