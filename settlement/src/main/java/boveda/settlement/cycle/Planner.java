package boveda.settlement.cycle;

import java.util.List;

/** Chooses the trades, and parts of trades, that a cycle settles. */
public interface Planner {
  /**
   * The same queue and resources always give the same plan.
   *
   * @param queue oldest first
   */
  Plan plan(List<Trade> queue, Resources resources);
}
