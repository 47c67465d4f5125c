package boveda.settlement.rsp;

import boveda.settlement.desk.Command;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import org.jspecify.annotations.Nullable;

/**
 * The operator sets the most that a member may owe Banco de México.
 *
 * @param sponsor a broker's bank, within whose limit it borrows too; null for none
 */
public record PutRspLimit(
    String reference, String by, MemberId member, Money amount, @Nullable MemberId sponsor)
    implements Command {}
