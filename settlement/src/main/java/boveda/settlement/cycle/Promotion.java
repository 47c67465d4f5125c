package boveda.settlement.cycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Settles more of one waiting trade at the expense of those behind it in its own two queues. A
 * depth-first search fixes each balance that this leaves short, and never cuts a trade to make room
 * in a queue that neither the promoted trade nor a prerequisite of it is in.
 */
final class Promotion {
  private static final int MOST_FIXES = 2_000;

  /** A circle of divisible trades could otherwise be adjusted a title at a time. */
  private static final int MOST_FIXES_OF_A_TRADE = 3;

  /** The ways to fix a short balance, in the order in which they are tried. */
  private enum Way {
    /** Cut a trade of worse priority. */
    DISPLACE,
    /** Cut a trade that relied on one that was cut. */
    KNOCK_ON,
    /** Settle more of a trade that credits the balance. */
    ADD,
    /** Cut a trade of equal priority, for less value than the promoted trade gains. */
    OUTBID
  }

  private record Fix(int trade, long titles, Way way, int priority, double cost) {
    /** The worst priority is cut first, then the least value, then the youngest. */
    boolean isBetterThan(@Nullable Fix other) {
      if (other == null || way != other.way) {
        return other == null || way.compareTo(other.way) < 0;
      }
      return priority != other.priority ? priority > other.priority : cost <= other.cost;
    }
  }

  private record Change(int trade, long before) {}

  private final TradeGraph graph;
  private final Selection selection;
  private final Priorities priorities;
  private final long[] limits;
  private final int mostBacktracks;
  private final List<Change> changes = new ArrayList<>();

  /** How often each trade has been fixed: positive for additions, and negative for cuts. */
  private final int[] fixes;

  /** How many added trades take from each balance. */
  private final int[] takers;

  private int promoted;

  /** The trades that have to settle with the promoted one, and did not before. */
  private int[] prerequisites = {};

  private int backtracks;
  private long work;

  Promotion(Selection selection, long[] limits, Priorities priorities, int mostBacktracks) {
    this.selection = selection;
    this.limits = limits;
    this.priorities = priorities;
    this.mostBacktracks = mostBacktracks;
    graph = selection.graph();
    fixes = new int[graph.trades()];
    takers = new int[graph.balances()];
  }

  /** The cost of all the searches so far, in units of one look at a trade. */
  long work() {
    return work;
  }

  /** Settles as much more of the trade as it can. False if that is nothing. */
  boolean apply(int trade, UndoLog log) {
    if (!isPossible(trade)) {
      return false;
    }
    long high = ceiling(trade);
    long low = tries(trade, high) ? high : selection.titles(trade) + 1;
    while (high - low > 1) {
      long middle = low + (high - low) / 2;
      if (tries(trade, middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    search(trade, low);
    changes.forEach(change -> log.note(change.trade(), change.before()));
    while (!changes.isEmpty()) {
      forgetLast();
    }
    return true;
  }

  private boolean isPossible(int trade) {
    long most = ceiling(trade);
    long now = selection.titles(trade);
    return most > now
        && (tries(trade, most)
            || (graph.divisible(trade) && now + 1 < most && tries(trade, now + 1)));
  }

  /** The most titles that a trade could reach; its present ones if nothing behind it settles. */
  private long ceiling(int trade) {
    long now = selection.titles(trade);
    long most = limits[trade];
    boolean displaces = false;
    for (int balance : new int[] {graph.deliverer(trade), graph.payer(trade)}) {
      if (most == now || balance == TradeGraph.NOWHERE) {
        continue;
      }
      long supply = graph.opening(balance);
      for (int t : graph.credits(balance)) {
        supply += Math.min(graph.units(t, balance, limits[t]), Long.MAX_VALUE - supply);
      }
      for (int t : graph.debits(balance)) {
        int order = selection.titles(t) == 0 ? 0 : priorities.compare(trade, t, balance);
        displaces |= order < 0;
        if (order > 0 && !yieldsTitles(t, trade)) {
          supply -= Math.min(supply, graph.units(t, balance, selection.titles(t)));
        }
      }
      work += graph.credits(balance).length + graph.debits(balance).length;
      most = graph.isCash(balance) ? graph.affordable(trade, supply, most) : Math.min(most, supply);
    }
    return displaces && (graph.divisible(trade) || most == limits[trade]) ? most : now;
  }

  /** A trade that is ahead for cash may still lose its titles, and free its cash with them. */
  private boolean yieldsTitles(int other, int trade) {
    return priorities.haveSameParties(trade, other)
        && graph.trade(trade).deliveryPriority() < graph.trade(other).deliveryPriority();
  }

  private boolean tries(int trade, long titles) {
    boolean fits = search(trade, titles);
    undoTo(0);
    return fits;
  }

  private boolean search(int trade, long titles) {
    promoted = trade;
    backtracks = 0;
    double gain = (titles - selection.titles(trade)) * graph.price(trade);
    prerequisites = graph.dependencies().implied(trade, titles, selection);
    set(trade, titles);
    return fixAll(gain, false, false);
  }

  /**
   * @param allowance the centavos that trades of equal priority may still lose
   */
  private boolean fixAll(double allowance, boolean displaced, boolean outbid) {
    if (selection.fits()) {
      // Where nothing is displaced, the choice among equals is one of value, and is already made.
      return displaced || !outbid;
    }
    int balance = shortBalance();
    BitSet tried = new BitSet();
    while (changes.size() < MOST_FIXES && backtracks <= mostBacktracks) {
      Fix fix = bestFix(balance, allowance, tried);
      if (fix == null) {
        return false;
      }
      boolean outbids = fix.way() == Way.OUTBID;
      double left = allowance - (outbids ? lossWithDependants(fix.trade(), fix.titles()) : 0);
      int mark = changes.size();
      set(fix.trade(), fix.titles());
      if (fixAll(left, displaced || fix.way() == Way.DISPLACE, outbid || outbids)) {
        return true;
      }
      undoTo(mark);
      tried.set(fix.trade());
      backtracks++;
    }
    return false;
  }

  /**
   * The promoted trade's titles come first, so the deliverer decides where two members disagree.
   */
  private int shortBalance() {
    for (Change change : changes) {
      int t = change.trade();
      work++;
      for (int balance :
          new int[] {graph.deliverer(t), graph.payer(t), graph.receiver(t), graph.payee(t)}) {
        if (selection.left(balance) < 0) {
          return balance;
        }
      }
    }
    throw new IllegalStateException("a promotion started from a plan that does not fit");
  }

  private @Nullable Fix bestFix(int balance, double allowance, BitSet tried) {
    Fix best = null;
    for (int t : graph.debits(balance)) {
      if (selection.titles(t) > 0 && mayFix(t, -1) && !tried.get(t)) {
        Fix cut = cut(t, balance, allowance, best);
        best = cut != null && cut.isBetterThan(best) ? cut : best;
      }
    }
    work += graph.debits(balance).length;
    if (best != null && best.way() != Way.OUTBID) {
      return best;
    }
    for (int t : graph.credits(balance)) {
      if (selection.titles(t) < limits[t] && mayFix(t, 1) && !tried.get(t) && !competes(t)) {
        long titles = selection.advance(t, balance, limits[t]);
        // An addition that its own balances cover needs no further fix.
        int covered = selection.reach(t, limits[t]) >= titles ? 1 : 0;
        Fix addition = new Fix(t, titles, Way.ADD, covered, loss(t, titles));
        best = addition.isBetterThan(best) && mayFollow(t, titles) ? addition : best;
      }
    }
    work += graph.credits(balance).length;
    return best;
  }

  private @Nullable Fix cut(int trade, int balance, double allowance, @Nullable Fix toBeat) {
    Way way = wayToCut(trade, balance);
    int priority = priorities.of(trade, balance);
    if (way == null || !new Fix(trade, 0, way, priority, 0).isBetterThan(toBeat)) {
      return null;
    }
    long titles = selection.retreat(trade, balance);
    if (!mayFollow(trade, titles)) {
      return null;
    }
    double loss = lossWithDependants(trade, titles);
    if (way == Way.OUTBID && (loss > allowance || (loss == allowance && trade < promoted))) {
      return null;
    }
    double freed =
        graph.isCash(balance) ? loss(trade, titles) : (double) (selection.titles(trade) - titles);
    double cured = Math.max(1, Math.min(freed, (double) -selection.left(balance)));
    return new Fix(trade, titles, way, priority, loss / cured);
  }

  /** Null if the trade may not be cut for the sake of this balance. */
  private @Nullable Way wayToCut(int trade, int balance) {
    int titles = graph.deliverer(promoted);
    int cash = graph.payer(promoted);
    if (balance != titles && balance != cash && takers[balance] > 0) {
      return yieldsToPrerequisite(trade, balance) ? Way.DISPLACE : null;
    }
    if (!competes(trade)) {
      return Way.KNOCK_ON;
    }
    int shared = balance == cash || graph.deliverer(trade) != titles ? cash : titles;
    int order = priorities.compare(promoted, trade, shared);
    return order > 0 ? null : order < 0 ? Way.DISPLACE : Way.OUTBID;
  }

  private boolean yieldsToPrerequisite(int trade, int balance) {
    return Arrays.stream(prerequisites)
        .anyMatch(
            t ->
                (graph.deliverer(t) == balance || graph.payer(t) == balance)
                    && priorities.compare(t, trade, balance) < 0);
  }

  /**
   * Whether the linked trades may move with this one. None that is ahead of the promoted is cut.
   */
  private boolean mayFollow(int trade, long titles) {
    boolean raised = titles > selection.titles(trade);
    for (int other : graph.dependencies().implied(trade, titles, selection)) {
      work++;
      if (!mayFix(other, raised ? 1 : -1) || (competes(other) && (raised || isAhead(other)))) {
        return false;
      }
    }
    return true;
  }

  private boolean isAhead(int competitor) {
    int titles = graph.deliverer(promoted);
    int shared = graph.deliverer(competitor) == titles ? titles : graph.payer(promoted);
    return priorities.compare(promoted, competitor, shared) > 0;
  }

  private double lossWithDependants(int trade, long titles) {
    double loss = loss(trade, titles);
    for (int dependant : graph.dependencies().implied(trade, titles, selection)) {
      loss += loss(dependant, 0);
    }
    return loss;
  }

  /** Whether the trade is in one of the promoted trade's queues. */
  private boolean competes(int trade) {
    return (graph.deliverer(trade) != TradeGraph.NOWHERE
            && graph.deliverer(trade) == graph.deliverer(promoted))
        || (graph.payer(trade) != TradeGraph.NOWHERE
            && graph.payer(trade) == graph.payer(promoted));
  }

  /** A trade moves one way only within a search. */
  private boolean mayFix(int trade, int direction) {
    int times = fixes[trade] * direction;
    return trade != promoted && times >= 0 && times < MOST_FIXES_OF_A_TRADE;
  }

  private double loss(int trade, long titles) {
    return (selection.titles(trade) - titles) * graph.price(trade);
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
    long before = selection.titles(trade);
    changes.add(new Change(trade, before));
    count(trade, titles > before ? 1 : -1, 1);
    selection.set(trade, titles);
  }

  private void undoTo(int size) {
    while (changes.size() > size) {
      Change last = forgetLast();
      selection.set(last.trade(), last.before());
    }
  }

  private Change forgetLast() {
    Change last = changes.remove(changes.size() - 1);
    count(last.trade(), Integer.signum(fixes[last.trade()]), -1);
    return last;
  }

  private void count(int trade, int direction, int times) {
    fixes[trade] += direction * times;
    if (direction > 0) {
      takers[graph.deliverer(trade)] += times;
      takers[graph.payer(trade)] += times;
    }
  }
}
