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

  /**
   * The same for a queue with links. Unless it is overridden, it plans again without the trades
   * that break a dependency until none does, which may settle less than could.
   */
  default Plan plan(List<Trade> queue, Resources resources, List<Dependency> dependencies) {
    return dependencies.isEmpty()
        ? plan(queue, resources)
        : Replanning.plan(this, queue, resources, dependencies);
  }
}
