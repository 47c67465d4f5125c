package boveda.settlement.cycle;

import java.util.SplittableRandom;

/**
 * One step of local search: force a trade in or out, fix each short balance by cutting a trade that
 * debits it or adding one that credits it, and then use whatever was freed. Linked trades go in and
 * out with the trade that they are tied to.
 */
final class SearchMove {
  private static final int MOST_FIXES = 32;
  private static final int MOST_TRADES = 64;

  /** How many of a balance's trades a random step looks at. */
  private static final int SAMPLE = 24;

  /** A random step weighs a centavo of shortage at between 1 and this many centavos of value. */
  private static final double MOST_SHORTAGE_WEIGHT = 6;

  /**
   * Shadow costs hold only for small changes, so a fix is charged this share of its shadow cost.
   */
  private static final double SHADOW_COST_SHARE = 0.75;

  private final TradeGraph graph;
  private final Selection selection;
  private final long[] limits;
  private final double[] shadowCosts;
  private final SplittableRandom random;
  private final UndoLog undoLog;
  private long work;
  private int firstToCut;
  private boolean exploring;
  private double shortageWeight;
  private int fix;
  private long fixTitles;
  private double fixScore;

  SearchMove(Selection selection, long[] limits, double[] shadowCosts, SplittableRandom random) {
    this.selection = selection;
    this.limits = limits;
    this.shadowCosts = shadowCosts;
    this.random = random;
    graph = selection.graph();
    undoLog = new UndoLog(selection);
  }

  /** What the last step changed. The caller keeps or undoes it before the next. */
  UndoLog undoLog() {
    return undoLog;
  }

  /** The cost of all the steps so far, in units of one look at a trade. */
  long work() {
    return work;
  }

  /** Sets a trade's titles, with fixes chosen partly at random. True if the result fits. */
  boolean explore(int trade, long titles) {
    exploring = true;
    firstToCut = 0;
    shortageWeight = random.nextDouble(1, MOST_SHORTAGE_WEIGHT);
    return force(trade, titles);
  }

  /** Settles a trade at the expense of those it has precedence over. True if the result fits. */
  boolean promote(int trade) {
    exploring = false;
    firstToCut = trade + 1;
    shortageWeight = 2;
    return force(trade, limits[trade]);
  }

  private boolean force(int trade, long titles) {
    set(trade, titles);
    for (int fixes = 0; !selection.fits(); fixes++) {
      if (fixes == MOST_FIXES || !fix(shortBalance())) {
        return false;
      }
    }
    for (int i = 0; i < undoLog.size() && undoLog.size() < MOST_TRADES; i++) {
      int t = undoLog.trade(i);
      boolean added = undoLog.added(t) > 0;
      spend(added ? graph.receiver(t) : graph.deliverer(t));
      spend(added ? graph.payee(t) : graph.payer(t));
    }
    return true;
  }

  /**
   * The next short balance. Titles come before cash, because fixing them moves cash that may fix
   * the rest.
   */
  private int shortBalance() {
    int cash = TradeGraph.NOWHERE;
    for (int i = undoLog.size() - 1; i >= 0; i--) {
      int t = undoLog.trade(i);
      if (isShort(graph.deliverer(t)) || isShort(graph.receiver(t))) {
        return isShort(graph.deliverer(t)) ? graph.deliverer(t) : graph.receiver(t);
      }
      if (isShort(graph.payer(t)) || isShort(graph.payee(t))) {
        cash = isShort(graph.payer(t)) ? graph.payer(t) : graph.payee(t);
      }
    }
    return cash;
  }

  private boolean isShort(int balance) {
    return selection.left(balance) < 0;
  }

  private boolean fix(int balance) {
    fix = -1;
    fixScore = Double.NEGATIVE_INFINITY;
    // Backwards, so that of two equal cuts the one with less precedence is made.
    int[] debits = graph.debits(balance);
    for (int from = sampleStart(debits), i = sampleSize(debits) - 1; i >= 0; i--) {
      int t = wrapped(debits, from + i);
      if (t >= firstToCut && selection.titles(t) > 0 && !undoLog.touches(t)) {
        consider(t, selection.retreat(t, balance));
      }
    }
    int[] credits = graph.credits(balance);
    for (int from = sampleStart(credits), n = sampleSize(credits), i = 0; i < n; i++) {
      int t = wrapped(credits, from + i);
      if (selection.titles(t) < limits[t] && !undoLog.touches(t)) {
        consider(t, selection.advance(t, balance, limits[t]));
      }
    }
    // Failing all else, a divisible trade of this very step gives some of its titles back.
    for (int i = 0; fix < 0 && i < undoLog.size(); i++) {
      int t = undoLog.trade(i);
      boolean takes = graph.deliverer(t) == balance || graph.payer(t) == balance;
      if (takes && graph.divisible(t) && selection.titles(t) > 0) {
        consider(t, selection.retreat(t, balance));
      }
    }
    if (fix >= 0) {
      set(fix, fixTitles);
    }
    return fix >= 0;
  }

  /**
   * A fix scores the value that it adds, less its shadow cost and a multiple of the shortage that
   * it adds.
   */
  private void consider(int trade, long titles) {
    double score = score(trade, titles);
    boolean raised = titles > selection.titles(trade);
    for (int other : graph.dependencies().implied(trade, titles, selection)) {
      if (undoLog.touches(other)) {
        return;
      }
      score += score(other, graph.dependencies().following(other, raised));
    }
    if (score > fixScore) {
      fix = trade;
      fixTitles = titles;
      fixScore = score;
    }
  }

  private double score(int trade, long titles) {
    double added = (double) (titles - selection.titles(trade));
    double price = graph.price(trade);
    double value = added * price;
    double shortage =
        price * shortage(graph.deliverer(trade), -added)
            + price * shortage(graph.receiver(trade), added)
            + shortage(graph.payer(trade), -value)
            + shortage(graph.payee(trade), value);
    double score =
        value - SHADOW_COST_SHARE * added * shadowCosts[trade] - shortageWeight * shortage;
    if (exploring) {
      score += Math.abs(value) * (random.nextDouble() - 0.5);
    }
    work += graph.divisible(trade) ? 8 : 2;
    return score;
  }

  private double shortage(int balance, double change) {
    double left = (double) selection.left(balance);
    return (left < 0 ? left : 0) - (left + change < 0 ? left + change : 0);
  }

  private void spend(int balance) {
    int[] debits = graph.debits(balance);
    for (int from = sampleStart(debits), n = sampleSize(debits), i = 0; i < n; i++) {
      int t = wrapped(debits, from + i);
      if (selection.titles(t) < limits[t]) {
        long reach = selection.reach(t, limits[t]);
        if (reach > selection.titles(t)) {
          set(t, reach);
        }
      }
    }
  }

  private int sampleStart(int[] trades) {
    return exploring && trades.length > 1 ? random.nextInt(trades.length) : 0;
  }

  private int sampleSize(int[] trades) {
    int size = exploring ? Math.min(SAMPLE, trades.length) : trades.length;
    work += size;
    return size;
  }

  private static int wrapped(int[] trades, int index) {
    return trades[index < trades.length ? index : index - trades.length];
  }

  private void set(int trade, long titles) {
    boolean raised = titles > selection.titles(trade);
    int[] implied = graph.dependencies().implied(trade, titles, selection);
    setAlone(trade, titles);
    for (int other : implied) {
      setAlone(other, graph.dependencies().following(other, raised));
    }
  }

  private void setAlone(int trade, long titles) {
    undoLog.note(trade, selection.titles(trade));
    selection.set(trade, titles);
    work += 10;
  }
}
