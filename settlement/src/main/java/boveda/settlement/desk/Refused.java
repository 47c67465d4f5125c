package boveda.settlement.desk;

import boveda.settlement.model.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request was refused and changed nothing.
 *
 * @param reference the request's own reference
 * @param target the instruction that a cancellation or modification named
 * @param reasons at least one
 */
public record Refused(
    Command.Kind kind, @Nullable String reference, @Nullable String target, List<Reason> reasons)
    implements Notice {}
