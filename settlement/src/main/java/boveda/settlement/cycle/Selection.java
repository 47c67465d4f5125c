package boveda.settlement.cycle;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How many titles of each trade are chosen, and the exact net balances that would leave. */
final class Selection {
  private final TradeGraph graph;
  private final long[] titles;
  private final long[] centavos;
  private final long[] balances;
  // How many times each balance has wrapped round, for gross sums can pass the range of a long.
  private final int[] carries;
  private int shortBalances;

  /** Nothing is chosen. */
  Selection(TradeGraph graph) {
    this.graph = graph;
    titles = new long[graph.trades()];
    centavos = new long[graph.trades()];
    balances = new long[graph.balances()];
    carries = new int[graph.balances()];
    Arrays.setAll(balances, graph::opening);
    balances[TradeGraph.NOWHERE] = Long.MAX_VALUE;
  }

  static Selection of(TradeGraph graph, long[] titles) {
    Selection selection = new Selection(graph);
    selection.setAll(titles);
    return selection;
  }

  TradeGraph graph() {
    return graph;
  }

  long titles(int trade) {
    return titles[trade];
  }

  long[] titles() {
    return titles.clone();
  }

  /** What is left of a balance, negative if it is short. Saturates. */
  long left(int balance) {
    return carries[balance] == 0
        ? Math.max(balances[balance], -Long.MAX_VALUE)
        : Integer.signum(carries[balance]) * Long.MAX_VALUE;
  }

  boolean fits() {
    return shortBalances == 0;
  }

  int shortBalances() {
    return shortBalances;
  }

  /** The trades that have fewer titles than their limits, in order of precedence. */
  int[] below(long[] limits) {
    return IntStream.range(0, titles.length).filter(t -> titles[t] < limits[t]).toArray();
  }

  /** The centavos chosen, unrounded. */
  double value() {
    double value = 0;
    for (int t = 0; t < titles.length; t++) {
      value += titles[t] * graph.price(t);
    }
    return value;
  }

  void setAll(long[] chosen) {
    for (int t = 0; t < titles.length; t++) {
      set(t, chosen[t]);
    }
  }

  void set(int trade, long chosen) {
    if (chosen == titles[trade]) {
      return;
    }
    long cash = graph.trade(trade).cashFor(chosen);
    move(graph.deliverer(trade), graph.receiver(trade), chosen - titles[trade]);
    move(graph.payer(trade), graph.payee(trade), cash - centavos[trade]);
    titles[trade] = chosen;
    centavos[trade] = cash;
  }

  /** The most titles, up to a limit, that a trade could have with what is left, and its links. */
  long reach(int trade, long limit) {
    long now = titles[trade];
    long spareTitles = left(graph.deliverer(trade));
    long spareCash = left(graph.payer(trade));
    if (now >= limit
        || spareTitles <= 0
        || spareCash < 0
        || !graph.dependencies().areMet(trade, this)) {
      return now;
    }
    long most = now + Math.min(limit - now, spareTitles);
    long budget = centavos[trade] + Math.min(spareCash, Long.MAX_VALUE - centavos[trade]);
    if (graph.divisible(trade)) {
      return graph.affordable(trade, budget, most);
    }
    return most == limit && graph.trade(trade).cashFor(limit) <= budget ? limit : now;
  }

  /** The most titles that a trade could keep and still give a short balance what it lacks. */
  long retreat(int trade, int balance) {
    if (!graph.divisible(trade)) {
      return 0;
    }
    return graph.isCash(balance)
        ? graph.affordable(trade, centavos[trade] + left(balance), titles[trade])
        : Math.max(0, titles[trade] + left(balance));
  }

  /** The fewest titles, up to a limit, with which a trade gives a short balance what it lacks. */
  long advance(int trade, int balance, long limit) {
    long lack = -left(balance);
    if (!graph.divisible(trade)) {
      return limit;
    }
    if (!graph.isCash(balance)) {
      return titles[trade] + Math.min(lack, limit - titles[trade]);
    }
    long tooLittle = centavos[trade] + Math.min(lack - 1, Long.MAX_VALUE - centavos[trade]);
    return graph.affordable(trade, tooLittle, limit - 1) + 1;
  }

  private void move(int from, int to, long units) {
    if (from != to) {
      add(from, -units);
      add(to, units);
    }
  }

  private void add(int balance, long units) {
    shortBalances -= left(balance) < 0 ? 1 : 0;
    long before = balances[balance];
    long after = before + units;
    if (((before ^ after) & (units ^ after)) < 0) {
      carries[balance] += Long.signum(units);
    }
    balances[balance] = after;
    shortBalances += left(balance) < 0 ? 1 : 0;
  }
}
