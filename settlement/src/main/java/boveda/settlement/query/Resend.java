package boveda.settlement.query;

import boveda.settlement.desk.Command;
import org.jspecify.annotations.Nullable;

/**
 * A party asks for its earlier messages again.
 *
 * @param by the person who asks, as the operator's commands give one
 * @param to null for the latest
 */
public record Resend(String reference, @Nullable String by, long from, @Nullable Long to)
    implements Command {}
