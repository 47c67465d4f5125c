package boveda.settlement.cycle;

import java.util.SplittableRandom;

/** Among choices of equal value, settles the trade of higher priority, and then the older. */
final class Precedence {
  private static final long MOST_WORK = 50_000_000;

  private Precedence() {}

  static void apply(Selection selection, long[] limits) {
    Exchange exchange = new Exchange(selection, limits, new SplittableRandom(0));
    for (int t = 0; t < limits.length && exchange.work() < MOST_WORK; t++) {
      if (selection.titles(t) < limits[t]) {
        if (exchange.promote(t) && exchange.trail().improves()) {
          exchange.trail().keep();
        } else {
          exchange.trail().undo();
        }
      }
    }
  }
}
