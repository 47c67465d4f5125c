package boveda.settlement.corporate.issuer;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Money;
import org.jspecify.annotations.Nullable;

/**
 * An agent sets pesos, or titles, aside for an entitlement. With neither, it gives all that is
 * missing.
 */
public record FundEntitlement(
    String reference, String event, @Nullable Money amount, @Nullable Long titles)
    implements Command {}
