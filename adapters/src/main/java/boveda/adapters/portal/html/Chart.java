package boveda.adapters.portal.html;

import boveda.adapters.views.ListPage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The geometry of a chart of two amounts in each period. Heights are in pixels and widths in
 * percent, so that it fits any screen without shrinking its labels.
 *
 * @param series the two amounts' columns
 */
public record Chart(List<String> series, List<Period> periods, List<Tick> ticks) {
  public static final int HEIGHT = 210;
  public static final int BASE = 186;
  private static final int TOP = 10;
  private static final int STEPS = 4;
  private static final int MIN_SLOTS = 8;
  private static final int MAX_LABELS = 6;
  private static final double BAR_OF_SLOT = 0.36;

  /** One period: its bars side by side, over its time. */
  public record Period(String middle, String time, boolean labelled, List<Bar> bars) {}

  /** One amount of a period. */
  public record Bar(String series, String x, String width, int height, String figure) {}

  /** A horizontal grid line. */
  public record Tick(int y, String label) {}

  /** The periods come latest first. Doubles only position the bars; the figures shown are exact. */
  public static Chart of(ListPage rows, String first, String second) {
    List<String> series = List.of(first, second);
    List<ListPage.Item> items = rows.items();
    double highest =
        items.stream()
            .mapToDouble(row -> Math.max(value(row, first), value(row, second)))
            .max()
            .orElse(0);
    long step = roundStep(highest / STEPS);
    double scale = (double) (BASE - TOP) / (step * STEPS);
    double slot = 100.0 / Math.max(MIN_SLOTS, items.size());
    int labelEvery = (Math.max(MIN_SLOTS, items.size()) + MAX_LABELS - 1) / MAX_LABELS;
    List<Period> periods = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      ListPage.Item row = items.get(items.size() - 1 - i);
      double middle = (i + 0.5) * slot;
      List<Bar> bars = new ArrayList<>();
      for (String name : series) {
        bars.add(
            new Bar(
                name,
                percent(name.equals(first) ? middle - slot * BAR_OF_SLOT : middle),
                percent(slot * BAR_OF_SLOT),
                (int) Math.ceil(value(row, name) * scale),
                Display.figure(row.get(name))));
      }
      periods.add(
          new Period(percent(middle), row.get("at").substring(11, 16), i % labelEvery == 0, bars));
    }
    return new Chart(
        series,
        periods,
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(i -> new Tick(BASE - i * (BASE - TOP) / STEPS, abbreviate(i * step)))
            .toList());
  }

  private static double value(ListPage.Item row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f%%", share);
  }

  /** Rounds up to the next of 1, 2, 3, 5, 10, 20 and so on. */
  private static long roundStep(double least) {
    for (long power = 1; ; power *= 10) {
      for (int digit : new int[] {1, 2, 3, 5}) {
        if ((double) (digit * power) >= least) {
          return digit * power;
        }
      }
    }
  }

  private static String abbreviate(long pesos) {
    int places = pesos >= 1_000_000 ? 6 : pesos >= 1000 ? 3 : 0;
    return Display.figure(BigDecimal.valueOf(pesos, places).stripTrailingZeros().toPlainString())
        + (places == 6 ? " M" : places == 3 ? " k" : "");
  }
}
