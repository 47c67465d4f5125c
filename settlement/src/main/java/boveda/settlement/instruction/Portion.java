package boveda.settlement.instruction;

import boveda.settlement.model.Money;
import boveda.settlement.model.Quantity;
import org.jspecify.annotations.Nullable;

/** Some of an instruction's titles, with the cash that goes against them unless it is free. */
public record Portion(Quantity quantity, @Nullable Money amount) {}
