package boveda.settlement.domestic;

import boveda.settlement.desk.Command;
import boveda.settlement.model.MemberId;

/**
 * The operator confirms that the titles of a member's deposit are in the vault.
 *
 * @param instruction the member's reference of the deposit
 */
public record ConfirmDeposit(String reference, String by, MemberId member, String instruction)
    implements Command {}
