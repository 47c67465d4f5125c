package boveda.settlement.suspension;

import boveda.settlement.desk.Command;
import boveda.settlement.model.MemberId;

/**
 * The operator stops all of a member's settlement.
 *
 * @param reason for the member and the authorities; other members are not given it
 */
public record SuspendMember(String reference, String by, MemberId member, String reason)
    implements Command {}
