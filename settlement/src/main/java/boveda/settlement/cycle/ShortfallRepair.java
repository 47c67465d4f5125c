package boveda.settlement.cycle;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/** Takes titles out of a selection until no link is broken and no balance is short. */
final class ShortfallRepair {
  /** After this many cuts of one trade the cuts double, so that a circle of shortfalls ends. */
  private static final int MINIMAL_CUTS = 40;

  /** After looking at so many trades it stops comparing, and cuts the last in precedence. */
  private static final long MOST_WORK = 20_000_000;

  private final TradeGraph graph;
  private final Selection selection;
  private final int[] cuts;
  private final int[] lastDebits;
  private long work;
  private final Deque<Integer> toCheck = new ArrayDeque<>();

  private ShortfallRepair(Selection selection) {
    this.selection = selection;
    graph = selection.graph();
    cuts = new int[graph.trades()];
    lastDebits = new int[graph.balances()];
    Arrays.setAll(lastDebits, balance -> graph.debits(balance).length - 1);
  }

  static void apply(Selection selection) {
    new ShortfallRepair(selection).run();
  }

  private void run() {
    for (Dependency link : graph.dependencies().all()) {
      if (selection.titles(link.prerequisite()) < graph.trade(link.prerequisite()).remaining()) {
        lower(link.trade(), 0);
      }
    }
    // Titles first: fixing them moves much cash, while fixing cash seldom moves many titles.
    IntStream.range(0, graph.balances()).filter(b -> !graph.isCash(b)).forEach(toCheck::add);
    IntStream.range(0, graph.balances()).filter(graph::isCash).forEach(toCheck::add);
    while (!selection.fits()) {
      int balance = toCheck.remove();
      while (selection.left(balance) < 0) {
        cut(work < MOST_WORK ? cheapest(balance) : last(balance), balance);
      }
    }
  }

  private int cheapest(int balance) {
    int cheapest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int t : graph.debits(balance)) {
      if (selection.titles(t) > 0) {
        double cost = cost(t, balance);
        if (cost <= least) {
          least = cost;
          cheapest = t;
        }
      }
    }
    work += graph.debits(balance).length;
    return cheapest;
  }

  private int last(int balance) {
    int[] debits = graph.debits(balance);
    while (selection.titles(debits[lastDebits[balance]]) == 0) {
      lastDebits[balance]--;
    }
    return debits[lastDebits[balance]];
  }

  /** The value lost, here and in the balances left short, for each unit of the lack made good. */
  private double cost(int trade, int balance) {
    long kept = selection.retreat(trade, balance);
    double titles = selection.titles(trade) - kept;
    double lost = loss(trade, titles);
    for (int dependant : graph.dependencies().implied(trade, kept, selection)) {
      lost += loss(dependant, (double) selection.titles(dependant));
      work++;
    }
    double freed = graph.isCash(balance) ? titles * graph.price(trade) : titles;
    return lost * (1 + cuts[trade]) / Math.min(freed, (double) -selection.left(balance));
  }

  private double loss(int trade, double titles) {
    double price = graph.price(trade);
    double value = titles * price;
    double shortTitles = titles - Math.max(0, selection.left(graph.receiver(trade)));
    double shortCash = value - Math.max(0, selection.left(graph.payee(trade)));
    return value + Math.max(0, shortTitles) * price + Math.max(0, shortCash);
  }

  private void cut(int trade, int balance) {
    long kept = selection.retreat(trade, balance);
    if (++cuts[trade] > MINIMAL_CUTS) {
      kept = Math.max(0, kept - (1L << Math.min(cuts[trade] - MINIMAL_CUTS, Long.SIZE - 2)));
    }
    lower(trade, kept);
  }

  private void lower(int trade, long kept) {
    int[] dependants = graph.dependencies().implied(trade, kept, selection);
    set(trade, kept);
    for (int dependant : dependants) {
      set(dependant, 0);
    }
  }

  private void set(int trade, long kept) {
    selection.set(trade, kept);
    if (selection.left(graph.receiver(trade)) < 0) {
      toCheck.addFirst(graph.receiver(trade));
    }
    if (selection.left(graph.payee(trade)) < 0) {
      toCheck.addLast(graph.payee(trade));
    }
  }
}
