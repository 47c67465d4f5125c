package boveda.settlement.corporate.tax;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import org.jspecify.annotations.Nullable;

/**
 * The operator records the custodian's answer to a reclaim.
 *
 * @param refund zero where it is refused
 * @param cost what the custodian charged for it
 */
public record DecideReclaim(
    String reference, String by, String event, Folio reclaim, Money refund, @Nullable Money cost)
    implements Command {}
