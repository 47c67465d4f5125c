package boveda.settlement.suspension;

import boveda.settlement.desk.Command;
import boveda.settlement.model.MemberId;

/** The operator lifts a member's suspension. */
public record ResumeMember(String reference, String by, MemberId member) implements Command {}
