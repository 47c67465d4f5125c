package boveda.settlement.cycle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** A queue's dependencies, indexed by trade. One thread may use it. */
final class Dependencies {
  private static final int[] NONE = {};

  private final List<Trade> queue;
  private final List<Dependency> all;
  private final int[][] prerequisites;
  private final int[][] dependants;
  private final BitSet mutual = new BitSet();

  /** Scratch space of {@link #implied}. */
  private final int[] found;

  private final boolean[] isFound;

  Dependencies(List<Trade> queue, List<Dependency> dependencies) {
    this.queue = queue;
    all = dependencies.stream().distinct().toList();
    prerequisites = index(Dependency::trade, Dependency::prerequisite);
    dependants = index(Dependency::prerequisite, Dependency::trade);
    Set<Dependency> known = new HashSet<>(all);
    all.stream()
        .filter(one -> known.contains(one.reversed()))
        .forEach(one -> mutual.set(one.trade()));
    found = new int[all.isEmpty() ? 0 : queue.size()];
    isFound = new boolean[found.length];
  }

  private int[][] index(ToIntFunction<Dependency> from, ToIntFunction<Dependency> to) {
    int[][] lists = new int[queue.size()][];
    Arrays.fill(lists, NONE);
    all.stream()
        .collect(Collectors.groupingBy(from::applyAsInt))
        .forEach((trade, own) -> lists[trade] = own.stream().mapToInt(to).toArray());
    return lists;
  }

  List<Dependency> all() {
    return all;
  }

  /** Whether it and another trade depend on each other, so that no part of it can settle. */
  boolean isMutual(int trade) {
    return mutual.get(trade);
  }

  int[] dependants(int trade) {
    return dependants[trade];
  }

  /** Whether all of the trade's prerequisites are chosen in full. */
  boolean areMet(int trade, Selection selection) {
    for (int prerequisite : prerequisites[trade]) {
      if (selection.titles(prerequisite) < queue.get(prerequisite).remaining()) {
        return false;
      }
    }
    return true;
  }

  /** Whether the trade has to keep its titles while the linked ones keep theirs. */
  boolean pins(int trade, Selection selection) {
    return !areMet(trade, selection)
        || (dependants[trade].length > 0
            && selection.titles(trade) == queue.get(trade).remaining());
  }

  /**
   * The trades that must follow if one is given so many titles: the prerequisites that must settle
   * in full if that is more than it has, and otherwise the dependants that must not settle. A
   * circle brings the trade itself back, if it was given only a part.
   */
  int[] implied(int trade, long titles, Selection selection) {
    boolean raised = titles > selection.titles(trade);
    int[][] edges = raised ? prerequisites : dependants;
    if (edges[trade].length == 0 || titles == selection.titles(trade)) {
      return NONE;
    }
    int count = 0;
    for (int next = -1; next < count; next++) {
      for (int other : edges[next < 0 ? trade : found[next]]) {
        long has = other == trade ? titles : selection.titles(other);
        if (!isFound[other] && has != following(other, raised)) {
          isFound[other] = true;
          found[count++] = other;
        }
      }
    }
    int[] implied = Arrays.copyOf(found, count);
    for (int other : implied) {
      isFound[other] = false;
    }
    return implied;
  }

  /** The titles of a trade that follows another up or down. */
  long following(int trade, boolean raised) {
    return raised ? queue.get(trade).remaining() : 0;
  }
}
