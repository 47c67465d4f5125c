package boveda.settlement.cycle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Adds to a selection, in order of precedence, whatever fits in what is left. */
final class GreedyFill {
  private static final long MOST_STEPS = 50_000_000;
  private static final int ROUNDS_PER_BULK = 8;

  private final TradeGraph graph;
  private final Selection selection;
  private final long[] limits;
  private final BitSet waiting = new BitSet();
  private long steps;

  private GreedyFill(Selection selection, long[] limits) {
    this.selection = selection;
    this.limits = limits;
    graph = selection.graph();
  }

  static void apply(Selection selection, long[] limits) {
    new GreedyFill(selection, limits).run();
  }

  private void run() {
    waiting.set(0, graph.trades());
    long[] earlier = selection.titles();
    for (int round = 1; !waiting.isEmpty() && steps < MOST_STEPS; round++) {
      sweep();
      if (round % ROUNDS_PER_BULK == 0) {
        repeatInBulk(earlier);
        waiting.set(0, graph.trades());
        if (Integer.bitCount(round) == 1) {
          earlier = selection.titles();
        }
      }
    }
  }

  private void sweep() {
    BitSet credited = new BitSet();
    for (int t = waiting.nextSetBit(0); t >= 0; t = waiting.nextSetBit(t + 1)) {
      long reach = selection.reach(t, limits[t]);
      if (reach > selection.titles(t)) {
        selection.set(t, reach);
        credited.set(graph.receiver(t));
        credited.set(graph.payee(t));
      } else if (selection.titles(t) < limits[t] && !graph.dependencies().areMet(t, selection)) {
        addWithPrerequisites(t, credited);
      }
      steps++;
    }
    waiting.clear();
    credited.stream().forEach(b -> Arrays.stream(graph.debits(b)).forEach(waiting::set));
    if (!credited.isEmpty()) {
      graph.dependencies().all().forEach(link -> waiting.set(link.trade()));
    }
  }

  /** Linked trades may fit together though none can be added alone. */
  private void addWithPrerequisites(int trade, BitSet credited) {
    if (!tryWithPrerequisites(trade, limits[trade], credited) && graph.divisible(trade)) {
      tryWithPrerequisites(trade, 1, credited);
    }
  }

  private boolean tryWithPrerequisites(int trade, long titles, BitSet credited) {
    int[] prerequisites = graph.dependencies().implied(trade, titles, selection);
    long[] before = Arrays.stream(prerequisites).mapToLong(selection::titles).toArray();
    steps += prerequisites.length;
    selection.set(trade, titles);
    Arrays.stream(prerequisites).forEach(t -> selection.set(t, limits[t]));
    if (selection.fits()) {
      IntStream.concat(IntStream.of(trade), Arrays.stream(prerequisites))
          .flatMap(t -> IntStream.of(graph.receiver(t), graph.payee(t)))
          .forEach(credited::set);
      return true;
    }
    for (int i = 0; i < prerequisites.length; i++) {
      selection.set(prerequisites[i], before[i]);
    }
    selection.set(trade, 0);
    return false;
  }

  /**
   * Repeats the last rounds in bulk, because a few titles passing round a circle of trades would
   * need too many rounds.
   */
  private void repeatInBulk(long[] earlier) {
    int[] moving =
        IntStream.range(0, graph.trades())
            .filter(t -> selection.titles(t) > earlier[t] && selection.titles(t) < limits[t])
            .toArray();
    long[] from = selection.titles();
    long times =
        Arrays.stream(moving)
            .mapToLong(t -> (limits[t] - from[t]) / (from[t] - earlier[t]))
            .min()
            .orElse(0);
    for (; times >= 0; times /= 2) {
      for (int t : moving) {
        selection.set(t, from[t] + times * (from[t] - earlier[t]));
      }
      steps += moving.length;
      if (selection.fits()) {
        return;
      }
    }
  }
}
