package boveda.routes.bench;

import java.util.stream.LongStream;

/**
 * The milliseconds from an instruction's planned send time to its receipt.
 *
 * @param cycles how many ran meanwhile
 */
public record Latency(double tradesPerSecond, long cycles, double median, double p99, double most) {
  static Latency of(double tradesPerSecond, long cycles, LongStream nanos) {
    long[] sorted = nanos.sorted().toArray();
    return new Latency(
        tradesPerSecond,
        cycles,
        percentile(sorted, 50),
        percentile(sorted, 99),
        percentile(sorted, 100));
  }

  /** By the nearest rank. */
  private static double percentile(long[] sorted, int percent) {
    return sorted[(int) ((sorted.length * (long) percent + 99) / 100) - 1] / 1e6;
  }
}
