package boveda.settlement.cycle;

import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * A link as a cycle sees it: nothing of a trade settles unless all that remains of its prerequisite
 * does. Two trades that depend on each other therefore settle together and whole, or not at all.
 *
 * @param trade its place in the queue
 * @param prerequisite the same
 */
public record Dependency(int trade, int prerequisite) {
  /** Whether a plan, given as the titles of each place in the queue, keeps to it. */
  public boolean isKeptBy(IntToLongFunction titles, List<Trade> queue) {
    return titles.applyAsLong(trade) == 0 || isMetBy(titles, queue);
  }

  Dependency reversed() {
    return new Dependency(/* trade= */ prerequisite, /* prerequisite= */ trade);
  }

  /** Whether a plan settles all of the prerequisite. */
  public boolean isMetBy(IntToLongFunction titles, List<Trade> queue) {
    return titles.applyAsLong(prerequisite) == queue.get(prerequisite).remaining();
  }
}
