package boveda.settlement.custody;

import boveda.settlement.desk.Notice;
import boveda.settlement.instruction.Modify;

/**
 * Asks the custodian to change an order's conditions: an MT530.
 *
 * @param account the omnibus account
 */
public record CustodianChange(String account, Modify.Change change) implements Notice {}
