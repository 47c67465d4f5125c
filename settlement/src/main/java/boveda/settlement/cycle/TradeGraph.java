package boveda.settlement.cycle;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A queue as a graph. Its nodes are balances (a member's cash, or an account's titles of one
 * security), and each trade moves titles along one edge and cash along another. Trades are numbered
 * by precedence, which is age.
 */
final class TradeGraph {
  /** Both ends of a leg that moves nothing, such as the cash between one member's accounts. */
  static final int NOWHERE = 0;

  private record Position(AccountId account, Isin isin) {}

  private final Trade[] trades;
  private final double[] prices;
  private final Dependencies dependencies;
  private final boolean[] divisible;
  private final int[] deliverers;
  private final int[] receivers;
  private final int[] payers;
  private final int[] payees;
  private final long[] openings;
  private final boolean[] cash;
  private final int[][] debits;
  private final int[][] credits;
  private int balances = NOWHERE + 1;

  TradeGraph(List<Trade> queue, Resources resources) {
    this(queue, resources, List.of());
  }

  TradeGraph(List<Trade> queue, Resources resources, List<Dependency> links) {
    trades = queue.toArray(Trade[]::new);
    int size = trades.length;
    dependencies = new Dependencies(queue, links);
    divisible = new boolean[size];
    for (int t = 0; t < size; t++) {
      divisible[t] = trades[t].divisible() && !dependencies.isMutual(t);
    }
    prices = Arrays.stream(trades).mapToDouble(t -> (double) t.amount() / t.quantity()).toArray();
    deliverers = new int[size];
    receivers = new int[size];
    payers = new int[size];
    payees = new int[size];
    openings = new long[4 * size + 1];
    cash = new boolean[openings.length];
    connect(resources);
    debits = byBalance(deliverers, payers);
    credits = byBalance(receivers, payees);
  }

  private void connect(Resources resources) {
    Map<Position, Integer> positions = new HashMap<>();
    Map<MemberId, Integer> members = new HashMap<>();
    Function<Position, Integer> titles = p -> open(resources.titles(p.account(), p.isin()), false);
    Function<MemberId, Integer> centavos = member -> open(resources.centavos(member), true);
    for (int t = 0; t < trades.length; t++) {
      Trade trade = trades[t];
      if (!trade.deliverer().equals(trade.receiver())) {
        deliverers[t] =
            positions.computeIfAbsent(new Position(trade.deliverer(), trade.isin()), titles);
        receivers[t] =
            positions.computeIfAbsent(new Position(trade.receiver(), trade.isin()), titles);
      }
      MemberId buyer = trade.receiver().member();
      MemberId seller = trade.deliverer().member();
      if (!buyer.equals(seller) && trade.amount() > 0) {
        payers[t] = members.computeIfAbsent(buyer, centavos);
        payees[t] = members.computeIfAbsent(seller, centavos);
      }
    }
  }

  private int open(long opening, boolean isCash) {
    if (opening < 0) {
      throw new IllegalArgumentException("a cycle cannot start from a negative balance");
    }
    openings[balances] = opening;
    cash[balances] = isCash;
    return balances++;
  }

  private int[][] byBalance(int[] titleEnds, int[] cashEnds) {
    int[] counts = new int[balances];
    for (int t = 0; t < trades.length; t++) {
      counts[titleEnds[t]]++;
      counts[cashEnds[t]]++;
    }
    int[][] lists = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int t = trades.length - 1; t >= 0; t--) {
      lists[titleEnds[t]][--counts[titleEnds[t]]] = t;
      lists[cashEnds[t]][--counts[cashEnds[t]]] = t;
    }
    lists[NOWHERE] = new int[0];
    return lists;
  }

  int trades() {
    return trades.length;
  }

  int balances() {
    return balances;
  }

  Trade trade(int trade) {
    return trades[trade];
  }

  boolean divisible(int trade) {
    return divisible[trade];
  }

  Dependencies dependencies() {
    return dependencies;
  }

  /** Centavos a title, unrounded. */
  double price(int trade) {
    return prices[trade];
  }

  int deliverer(int trade) {
    return deliverers[trade];
  }

  int receiver(int trade) {
    return receivers[trade];
  }

  int payer(int trade) {
    return payers[trade];
  }

  int payee(int trade) {
    return payees[trade];
  }

  long opening(int balance) {
    return openings[balance];
  }

  boolean isCash(int balance) {
    return cash[balance];
  }

  /** The trades that take from a balance, in order of precedence. */
  int[] debits(int balance) {
    return debits[balance];
  }

  /** The trades that add to a balance, in order of precedence. */
  int[] credits(int balance) {
    return credits[balance];
  }

  /** What so many of a trade's titles move in one of its balances: titles or centavos. */
  long units(int trade, int balance, long titles) {
    return cash[balance] ? trades[trade].cashFor(titles) : titles;
  }

  /** The most titles, up to a limit, whose cash is within a budget. None if it is negative. */
  long affordable(int trade, long budget, long limit) {
    Trade terms = trades[trade];
    if (terms.cashFor(limit) <= budget) {
      return limit;
    }
    long low = 0;
    long high = limit;
    // The estimate is nearly always right; bisection covers the times it is not.
    long estimate = (long) ((budget + 0.5) / prices[trade]);
    for (int step = 0; high - low > 1; step++) {
      long probe =
          step < 2 ? Math.max(low + 1, Math.min(estimate, high - 1)) : low + (high - low) / 2;
      if (terms.cashFor(probe) <= budget) {
        low = probe;
      } else {
        high = probe;
      }
    }
    return low;
  }
}
