package boveda.settlement.cycle;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Finds the most that each trade could settle even if every other trade helped it. */
final class Presolve {
  private static final int MOST_ROUNDS = 30;

  private Presolve() {}

  /** For each trade, a number of titles that no valid plan exceeds. */
  static long[] limits(TradeGraph graph) {
    long[] limits = new long[graph.trades()];
    Arrays.setAll(limits, t -> graph.trade(t).remaining());
    boolean tightened = !Selection.of(graph, limits).fits();
    for (int round = 0; tightened && round < MOST_ROUNDS; round++) {
      tightened = false;
      for (int balance = 0; balance < graph.balances(); balance++) {
        tightened |= tighten(graph, balance, limits);
      }
      tightened |= excludeDependants(graph, limits);
    }
    return limits;
  }

  /** Rules out whatever depends, directly or not, on a trade that cannot settle in full. */
  private static boolean excludeDependants(TradeGraph graph, long[] limits) {
    Deque<Integer> excluded = new ArrayDeque<>();
    for (Dependency link : graph.dependencies().all()) {
      if (limits[link.prerequisite()] < graph.trade(link.prerequisite()).remaining()) {
        excluded.add(link.trade());
      }
    }
    boolean tightened = false;
    while (!excluded.isEmpty()) {
      int t = excluded.remove();
      if (limits[t] > 0) {
        limits[t] = 0;
        tightened = true;
        Arrays.stream(graph.dependencies().dependants(t)).forEach(excluded::add);
      }
    }
    return tightened;
  }

  private static boolean tighten(TradeGraph graph, int balance, long[] limits) {
    long supply = graph.opening(balance);
    for (int t : graph.credits(balance)) {
      supply += Math.min(graph.units(t, balance, limits[t]), Long.MAX_VALUE - supply);
    }
    boolean tightened = false;
    for (int t : graph.debits(balance)) {
      if (graph.units(t, balance, limits[t]) > supply) {
        long most = graph.isCash(balance) ? graph.affordable(t, supply, limits[t]) : supply;
        limits[t] = graph.divisible(t) ? most : 0;
        tightened = true;
      }
    }
    return tightened;
  }
}
