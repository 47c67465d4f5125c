package boveda.settlement.cycle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps a planner that knows no dependencies to them, by withdrawing the trades that break one. */
final class Replanning {
  private Replanning() {}

  static Plan plan(
      Planner planner, List<Trade> queue, Resources resources, List<Dependency> dependencies) {
    BitSet withdrawn = new BitSet();
    while (true) {
      int[] places = IntStream.range(0, queue.size()).filter(t -> !withdrawn.get(t)).toArray();
      Plan plan = planner.plan(Arrays.stream(places).mapToObj(queue::get).toList(), resources);
      long[] titles = new long[queue.size()];
      for (int i = 0; i < places.length; i++) {
        titles[places[i]] = plan.titles().get(i);
      }
      List<Dependency> broken =
          dependencies.stream().filter(one -> !one.isKeptBy(t -> titles[t], queue)).toList();
      if (broken.isEmpty()) {
        return new Plan(Arrays.stream(titles).boxed().toList(), plan.fallback());
      }
      broken.forEach(one -> withdrawn.set(one.trade()));
    }
  }
}
