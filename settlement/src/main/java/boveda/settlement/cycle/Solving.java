package boveda.settlement.cycle;

import java.util.stream.IntStream;

/** The way from the linear programme to whole titles and whole trades. */
final class Solving {
  /** The share of an all-or-nothing trade that counts as all of it, given the solver's error. */
  private static final double WHOLE = 1 - 1e-6;

  /** A plan within this share of the programme's bound is not worth a long search. */
  private static final double NEAR_ENOUGH = 1e-4;

  /** A difference of this share is the chance of rounding to whole titles, and counts as a tie. */
  private static final double ROUNDING = 1e-6;

  /** So few trades are always searched, since it costs next to nothing. */
  private static final int FEW_TRADES = 50;

  private final Network network;
  private final long[] limits;
  private final Relaxation relaxation;

  private Solving(Network network, long[] limits, Relaxation relaxation) {
    this.network = network;
    this.limits = limits;
    this.relaxation = relaxation;
  }

  /**
   * @throws IllegalStateException if the solver finds no optimum
   */
  static Selection select(Network network, long[] limits, Relaxation relaxation) {
    return new Solving(network, limits, relaxation).run();
  }

  private Selection run() {
    double[] optimum =
        relaxation.solve().orElseThrow(() -> new IllegalStateException("it found no optimum"));
    double bound =
        IntStream.range(0, limits.length).mapToDouble(t -> optimum[t] * network.price(t)).sum();
    Selection selection = rounded(optimum);
    // Shares are of the ordinary trades' value, or one huge trade would hide all the others.
    double median = medianValue();
    double scale = Math.min(bound, median * limits.length);
    boolean few = limits.length <= FEW_TRADES;
    double enough = few ? Double.POSITIVE_INFINITY : bound - scale * NEAR_ENOUGH;
    if (selection.value() < enough
        || !IntStream.range(0, limits.length).allMatch(network::divisible)) {
      // Rounding can break a circle that the plain pass keeps, or pick the later of equal trades.
      adoptIfBetter(selection, PlainPass.select(network, limits));
    }
    if (selection.value() < enough) {
      new Annealing(selection, limits).run(median);
    }
    resolveParts(selection, few ? 0 : scale * ROUNDING);
    Precedence.apply(selection, limits);
    Fill.apply(selection, limits);
    return selection;
  }

  /** With the all-or-nothing trades decided, the programme gives the best of the others. */
  private void resolveParts(Selection selection, double tolerance) {
    if (IntStream.range(0, limits.length).noneMatch(network::divisible)) {
      return;
    }
    for (int t = 0; t < limits.length; t++) {
      if (!network.divisible(t)) {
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

  private double medianValue() {
    double[] values =
        IntStream.range(0, limits.length)
            .filter(t -> limits[t] > 0)
            .mapToDouble(t -> limits[t] * network.price(t))
            .sorted()
            .toArray();
    return values[values.length / 2];
  }

  private Selection rounded(double[] titles) {
    Selection selection = new Selection(network);
    for (int t = 0; t < limits.length; t++) {
      if (network.divisible(t)) {
        selection.set(t, Math.max(0, Math.min(limits[t], Math.round(titles[t]))));
      } else if (titles[t] >= limits[t] * WHOLE) {
        selection.set(t, limits[t]);
      }
    }
    Repair.apply(selection);
    Fill.apply(selection, limits);
    return selection;
  }

  private void adoptIfBetter(Selection selection, Selection other) {
    Trail trail = new Trail(selection);
    for (int t = 0; t < limits.length; t++) {
      trail.note(t, selection.titles(t));
      selection.set(t, other.titles(t));
    }
    if (!trail.improves()) {
      trail.undo();
    }
  }
}
