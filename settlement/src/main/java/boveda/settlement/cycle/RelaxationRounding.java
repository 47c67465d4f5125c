package boveda.settlement.cycle;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Rounds the linear programme's optimum to whole titles and whole trades. */
final class RelaxationRounding {
  /** The share of an all-or-nothing trade that counts as all of it, given the solver's error. */
  private static final double WHOLE = 1 - 1e-6;

  private final TradeGraph graph;
  private final long[] limits;
  private final Relaxation relaxation;

  private RelaxationRounding(TradeGraph graph, long[] limits, Relaxation relaxation) {
    this.graph = graph;
    this.limits = limits;
    this.relaxation = relaxation;
  }

  /**
   * @throws IllegalStateException if the solver finds no optimum
   */
  static Selection select(TradeGraph graph, long[] limits, Relaxation relaxation) {
    return new RelaxationRounding(graph, limits, relaxation).run();
  }

  /**
   * Solves again for the divisible trades that are not kept, and takes the result if it is better.
   */
  static void improve(
      Selection selection, long[] limits, Relaxation relaxation, IntPredicate kept) {
    TradeGraph graph = selection.graph();
    IntStream.range(0, limits.length)
        .filter(t -> isDecided(t, selection) || kept.test(t))
        .forEach(t -> relaxation.fix(t, selection.titles(t)));
    RelaxationRounding rounding = new RelaxationRounding(graph, limits, relaxation);
    relaxation
        .solve()
        .map(rounding::rounded)
        .ifPresent(other -> rounding.adoptIfBetter(selection, other));
  }

  /** Whether a trade is left out of the programme once the choices of all or nothing are made. */
  private static boolean isDecided(int trade, Selection selection) {
    TradeGraph graph = selection.graph();
    return !graph.divisible(trade) || graph.dependencies().pins(trade, selection);
  }

  private Selection run() {
    double[] optimum =
        relaxation.solve().orElseThrow(() -> new IllegalStateException("it found no optimum"));
    double bound =
        IntStream.range(0, limits.length).mapToDouble(t -> optimum[t] * graph.price(t)).sum();
    Selection selection = rounded(optimum);
    QueueScale scale = QueueScale.of(graph, limits, bound);
    double enough = bound - scale.nearEnough();
    if (selection.value() < enough
        || !IntStream.range(0, limits.length).allMatch(graph::divisible)) {
      // Rounding can break a circle that the plain pass keeps, or pick the later of equal trades.
      adoptIfBetter(selection, PlainPass.select(graph, limits));
    }
    if (selection.value() < enough) {
      new Annealing(selection, limits).run(scale.median(), relaxation.shadowCosts());
    }
    resolveParts(selection, scale.tie());
    Precedence.apply(selection, limits, 0);
    GreedyFill.apply(selection, limits);
    return selection;
  }

  /** With the all-or-nothing trades decided, the programme gives the best of the others. */
  private void resolveParts(Selection selection, double tolerance) {
    if (IntStream.range(0, limits.length).noneMatch(graph::divisible)) {
      return;
    }
    for (int t = 0; t < limits.length; t++) {
      if (isDecided(t, selection)) {
        relaxation.fix(t, selection.titles(t));
      }
    }
    relaxation
        .solveByPrecedence()
        .map(this::rounded)
        .ifPresent(
            parts -> {
              if (selection.value() - parts.value() < tolerance) {
                selection.setAll(parts.titles());
              } else {
                adoptIfBetter(selection, parts);
              }
            });
  }

  private Selection rounded(double[] titles) {
    Selection selection = new Selection(graph);
    for (int t = 0; t < limits.length; t++) {
      if (graph.divisible(t)) {
        selection.set(t, Math.max(0, Math.min(limits[t], Math.round(titles[t]))));
      } else if (titles[t] >= limits[t] * WHOLE) {
        selection.set(t, limits[t]);
      }
    }
    ShortfallRepair.apply(selection);
    GreedyFill.apply(selection, limits);
    return selection;
  }

  private void adoptIfBetter(Selection selection, Selection other) {
    UndoLog undoLog = new UndoLog(selection);
    for (int t = 0; t < limits.length; t++) {
      undoLog.note(t, selection.titles(t));
      selection.set(t, other.titles(t));
    }
    if (!undoLog.improves()) {
      undoLog.undo();
    }
  }
}
