package boveda.settlement.records;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds, by halves, the items that make work fail which takes them all together. */
final class Culprits {

  /** With more than this, the fault is more likely the work's own. */
  private static final int MOST = 4;

  private Culprits() {}

  /**
   * A few items without which the work succeeds on the others; empty if there are none.
   *
   * @param succeedsWithout tries the work without some items, and changes nothing
   */
  static List<String> among(List<String> items, Predicate<List<String>> succeedsWithout) {
    List<String> culprits = new ArrayList<>();
    List<String> others = new ArrayList<>(items);
    if (others.size() < 2 || !succeedsWithout.test(others)) {
      return List.of();
    }
    while (!succeedsWithout.test(culprits)) {
      if (culprits.size() == MOST || others.size() == 1) {
        return List.of();
      }
      int succeeding = 0;
      int failing = others.size();
      while (failing - succeeding > 1) {
        int taken = (succeeding + failing) >>> 1;
        Stream<String> left = others.subList(taken, others.size()).stream();
        if (succeedsWithout.test(Stream.concat(culprits.stream(), left).toList())) {
          succeeding = taken;
        } else {
          failing = taken;
        }
      }
      culprits.add(others.remove(failing - 1));
    }
    return culprits;
  }
}
