package boveda.settlement.desk;

import boveda.settlement.model.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A message with faults that was read far enough to be refused in its own terms.
 *
 * @param reasons at least one; each text names the place and the cause
 */
public record Malformed(
    Kind kind, @Nullable String reference, @Nullable String target, List<Reason> reasons)
    implements Command {}
