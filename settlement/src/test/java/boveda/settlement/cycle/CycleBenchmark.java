package boveda.settlement.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.model.MemberId;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Prints the figures of docs/cycle.md. Run it with -Dtest=CycleBenchmark. */
class CycleBenchmark {
  @ParameterizedTest
  @CsvSource({"10000, 1", "100000, 1", "10000, 0.8", "10000, 0"})
  void measure(int trades, double divisible) {
    Book book = Books.market(1, trades, divisible);
    ThreadMXBean thread = ManagementFactory.getThreadMXBean();
    long start = thread.getCurrentThreadCpuTime();
    Plan plan = book.planWith(new Optimiser());
    double seconds = (thread.getCurrentThreadCpuTime() - start) / 1e9;
    assertThat(book.allows(plan.titles())).isTrue();

    Network network = new Network(book.queue, book);
    long[] limits = Presolve.limits(network);
    double bound = bound(network, limits);
    System.out.printf(
        Locale.ROOT,
        "%,d trades, %.0f%% divisible: %.2f s, %.4f%% of the bound (plain pass %.1f%%);"
            + " net cash is %.1f%% of the value%n",
        trades,
        100 * divisible,
        seconds,
        100 * (book.value(plan.titles()) / bound),
        100 * (PlainPass.select(network, limits).value() / bound),
        100.0 * netCash(book, plan) / book.value(plan.titles()));
  }

  private static double bound(Network network, long[] limits) {
    try (Relaxation relaxation = Glop.open(network, limits)) {
      double[] titles = relaxation.solve().orElseThrow();
      return IntStream.range(0, titles.length).mapToDouble(t -> titles[t] * network.price(t)).sum();
    }
  }

  /** What the net payers pay. */
  private static long netCash(Book book, Plan plan) {
    Map<MemberId, Long> owed = new HashMap<>();
    for (int i = 0; i < book.queue.size(); i++) {
      Trade trade = book.queue.get(i);
      long cash = trade.cashFor(plan.titles().get(i));
      owed.merge(trade.receiver().member(), cash, Long::sum);
      owed.merge(trade.deliverer().member(), -cash, Long::sum);
    }
    return owed.values().stream().mapToLong(cash -> Math.max(0, cash)).sum();
  }
}
