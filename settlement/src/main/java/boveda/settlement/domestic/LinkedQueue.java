package boveda.settlement.domestic;

import static java.util.Objects.requireNonNull;

import boveda.settlement.cycle.Dependency;
import boveda.settlement.model.Folio;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The deals that a planner may choose from, and the links among them. A deal is left out if it
 * needs one that is not there, for whatever reason that is.
 *
 * @param dependencies by places in {@code deals}
 */
record LinkedQueue(List<Deal> deals, List<Dependency> dependencies) {
  static LinkedQueue of(List<Deal> candidates, LinkedDeals linked) {
    int[] bound =
        IntStream.range(0, candidates.size())
            .filter(i -> linked.binds(candidates.get(i)))
            .toArray();
    if (bound.length == 0) {
      return new LinkedQueue(candidates, List.of());
    }
    Map<Folio, Integer> places = placesOfWhole(candidates);
    List<Dependency> all = new ArrayList<>();
    Deque<Integer> blocked = new ArrayDeque<>();
    for (int i : bound) {
      List<Folio> needed = linked.prerequisites(candidates.get(i));
      if (linked.hasObstacle(candidates.get(i)) || !places.keySet().containsAll(needed)) {
        blocked.add(i);
      } else {
        needed.forEach(folio -> all.add(new Dependency(i, requireNonNull(places.get(folio)))));
      }
    }
    return without(withDependants(blocked, all), candidates, all);
  }

  /** A deal of which a part is held cannot settle in full, so nothing can rely on it. */
  private static Map<Folio, Integer> placesOfWhole(List<Deal> deals) {
    Map<Folio, Integer> places = new HashMap<>();
    for (int i = 0; i < deals.size(); i++) {
      if (!deals.get(i).hasHold()) {
        places.put(deals.get(i).delivery().folio(), i);
        places.put(deals.get(i).receipt().folio(), i);
      }
    }
    return places;
  }

  private static BitSet withDependants(Deque<Integer> blocked, List<Dependency> all) {
    Map<Integer, List<Dependency>> byPrerequisite =
        all.stream().collect(Collectors.groupingBy(Dependency::prerequisite));
    BitSet out = new BitSet();
    while (!blocked.isEmpty()) {
      int i = blocked.remove();
      if (!out.get(i)) {
        out.set(i);
        byPrerequisite.getOrDefault(i, List.of()).forEach(link -> blocked.add(link.trade()));
      }
    }
    return out;
  }

  private static LinkedQueue without(BitSet out, List<Deal> candidates, List<Dependency> all) {
    List<Deal> deals = new ArrayList<>();
    int[] places = new int[candidates.size()];
    for (int i = out.nextClearBit(0); i < places.length; i = out.nextClearBit(i + 1)) {
      places[i] = deals.size();
      deals.add(candidates.get(i));
    }
    return new LinkedQueue(
        deals,
        all.stream()
            .filter(link -> !out.get(link.trade()))
            .map(link -> new Dependency(places[link.trade()], places[link.prerequisite()]))
            .toList());
  }
}
