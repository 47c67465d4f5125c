package boveda.settlement.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Prints the cycle's figures in docs/performance.md. Run it with -Dtest=CycleBenchmark. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CycleBenchmark {
  private static final int WARM_RUNS = 41;

  @ParameterizedTest
  @Order(1)
  @CsvSource({"10000, 1", "10000, 0.8", "10000, 0", "100000, 1", "100000, 0", "500000, 1"})
  void scarce(int trades, double divisible) {
    Book book = Books.market(1, trades, divisible);
    double start = cpuSeconds();
    Plan plan = book.planWith(new Optimiser());
    double seconds = cpuSeconds() - start;
    assertThat(plan.fallback()).isNull();
    assertThat(book.allows(plan.titles())).isTrue();

    TradeGraph graph = new TradeGraph(book.queue, book);
    long[] limits = Presolve.limits(graph);
    double bound = bound(graph, limits);
    System.out.printf(
        Locale.ROOT,
        "%,d trades, %.0f%% divisible: %.2f s, %.4f%% of the bound (plain pass %.1f%%),"
            + " %.1f%% less cash than gross%n",
        trades,
        100 * divisible,
        seconds,
        100 * (book.value(plan.titles()) / bound),
        100 * (PlainPass.select(graph, limits).value() / bound),
        100 * CashNeed.of(book.queue, plan).saving());
  }

  @ParameterizedTest
  @Order(2)
  @CsvSource({"5000, 2000000000", "5000, 100", "5000, 10", "500000, 2000000000", "500000, 100"})
  void wellFunded(int trades, int oneShortIn) {
    Book book = Books.wellFunded(1, trades, 0.8, oneShortIn);
    double[] seconds = new double[trades <= 5_000 ? WARM_RUNS : 1];
    for (int run = 0; run < seconds.length; run++) {
      double start = cpuSeconds();
      book.planWith(new Optimiser());
      seconds[run] = cpuSeconds() - start;
    }
    Arrays.sort(seconds);
    Plan withoutSolver = book.planWith(Books.UNLOADABLE);
    assertThat(book.allows(withoutSolver.titles())).isTrue();
    System.out.printf(
        Locale.ROOT,
        "%,d trades, one balance in %,d short: %.0f ms, %s the solver%n",
        trades,
        oneShortIn,
        1_000 * seconds[seconds.length / 2],
        withoutSolver.fallback() == null ? "without" : "with");
  }

  @ParameterizedTest
  @Order(3)
  @ValueSource(doubles = {1, 0.8, 0})
  void linked(double divisible) {
    Book book = Books.withAFifthLinked(Books.market(1, 10_000, divisible), 1);
    double start = cpuSeconds();
    Plan plan = book.planWith(new Optimiser());
    double seconds = cpuSeconds() - start;

    assertThat(plan.fallback()).isNull();
    assertThat(book.allows(plan.titles())).isTrue();
    TradeGraph graph = new TradeGraph(book.queue, book, book.links);
    double bound = bound(graph, Presolve.limits(graph));
    long value = book.value(plan.titles());
    System.out.printf(
        Locale.ROOT,
        "A fifth linked, %.0f%% divisible: %.2f s, MXN %,d, %.2f%% of the bound of %,.0f; without links MXN %,d%n",
        100 * divisible,
        seconds,
        value / 100,
        100 * (value / bound),
        bound / 100,
        book.value(new Optimiser().plan(book.queue, book).titles()) / 100);
  }

  private static double cpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  private static double bound(TradeGraph graph, long[] limits) {
    try (Relaxation relaxation = GlopRelaxation.open(graph, limits)) {
      double[] titles = relaxation.solve().orElseThrow();
      return IntStream.range(0, titles.length).mapToDouble(t -> titles[t] * graph.price(t)).sum();
    }
  }
}
