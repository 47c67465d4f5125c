package boveda.settlement.cycle;

import java.math.BigInteger;

/** The last check on a plan. It shares no arithmetic with the search, and cannot overflow. */
final class PlanCheck {
  private PlanCheck() {}

  /**
   * @throws IllegalStateException if a trade is split or exceeded, a link is broken, or a balance
   *     would end negative
   */
  static void check(TradeGraph graph, long[] titles) {
    for (int t = 0; t < titles.length; t++) {
      long remaining = graph.trade(t).remaining();
      boolean part = titles[t] > 0 && titles[t] < remaining && graph.divisible(t);
      if (titles[t] != 0 && titles[t] != remaining && !part) {
        throw new IllegalStateException(
            "the plan settles " + titles[t] + " of a trade's " + remaining + " titles");
      }
    }
    for (Dependency link : graph.dependencies().all()) {
      if (titles[link.trade()] > 0
          && titles[link.prerequisite()] != graph.trade(link.prerequisite()).remaining()) {
        throw new IllegalStateException("the plan breaks a link: " + link);
      }
    }
    for (int balance = 0; balance < graph.balances(); balance++) {
      BigInteger left =
          BigInteger.valueOf(graph.opening(balance))
              .add(total(graph, balance, graph.credits(balance), titles))
              .subtract(total(graph, balance, graph.debits(balance), titles));
      if (left.signum() < 0) {
        throw new IllegalStateException("the plan leaves a balance at " + left);
      }
    }
  }

  private static BigInteger total(TradeGraph graph, int balance, int[] trades, long[] titles) {
    BigInteger total = BigInteger.ZERO;
    for (int t : trades) {
      total = total.add(BigInteger.valueOf(graph.units(t, balance, titles[t])));
    }
    return total;
  }
}
