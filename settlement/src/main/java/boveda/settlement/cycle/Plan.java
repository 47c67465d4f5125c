package boveda.settlement.cycle;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a cycle settles. On net balances it leaves no position and no cash negative.
 *
 * @param titles for each trade of the queue, in its order, how many titles settle now
 * @param fallback why the plain pass was used instead of the solver; null if it was not
 */
public record Plan(List<Long> titles, @Nullable String fallback) {}
