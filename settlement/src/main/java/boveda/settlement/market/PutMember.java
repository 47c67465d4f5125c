package boveda.settlement.market;

import boveda.settlement.desk.Command;

/**
 * The operator adds a member or replaces its details.
 *
 * @param by who made the change, for the record
 */
public record PutMember(String reference, String by, Member member) implements Command {}
