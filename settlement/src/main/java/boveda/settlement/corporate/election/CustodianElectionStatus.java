package boveda.settlement.corporate.election;

import boveda.settlement.desk.Command;
import java.util.List;

/**
 * The custodian's MT567.
 *
 * @param related the references that it links to
 * @param status its qualifier and code, as in {@code IPRC//REJT}
 */
public record CustodianElectionStatus(
    String reference, String event, List<String> related, String status, String reason)
    implements Command {}
