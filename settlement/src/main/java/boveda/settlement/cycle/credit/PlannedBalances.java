package boveda.settlement.cycle.credit;

import boveda.settlement.cycle.Resources;
import boveda.settlement.cycle.Trade;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where a plan leaves the balances before any loan. Sums over a queue can exceed a long. */
final class PlannedBalances {
  private record Position(AccountId account, Isin isin) {
    static Position of(Collateral collateral) {
      return new Position(collateral.account(), collateral.isin());
    }
  }

  private final Resources opening;
  private final Map<MemberId, BigInteger> netCash = new HashMap<>();
  private final Map<Position, BigInteger> netTitles = new HashMap<>();
  private final Map<MemberId, BigInteger> allPurchases = new HashMap<>();
  private final Map<Position, BigInteger> allReceipts = new HashMap<>();
  private final Set<MemberId> purchaseLeft = new HashSet<>();
  private final Set<Position> deliveryLeft = new HashSet<>();
  private BigInteger value = BigInteger.ZERO;

  PlannedBalances(List<Trade> queue, List<Long> titles, Resources opening) {
    this.opening = opening;
    for (int i = 0; i < queue.size(); i++) {
      apply(queue.get(i), titles.get(i));
    }
  }

  /** The centavos that settle. */
  BigInteger value() {
    return value;
  }

  long overdraft(MemberId member) {
    return bounded(get(netCash, member).negate(), -opening.centavos(member));
  }

  /** What the member would lack if all of its purchases settled, and none of its sales. */
  long mostLacking(MemberId member) {
    return bounded(get(allPurchases, member), -opening.centavos(member));
  }

  long titles(Collateral collateral) {
    return bounded(get(netTitles, Position.of(collateral)), openingTitles(collateral));
  }

  /** What the position would hold if all of its receipts settled, and none of its deliveries. */
  long mostTitles(Collateral collateral) {
    return bounded(get(allReceipts, Position.of(collateral)), openingTitles(collateral));
  }

  boolean isBought(Collateral collateral) {
    return get(netTitles, Position.of(collateral)).signum() > 0;
  }

  boolean hasPurchaseLeft(MemberId member) {
    return purchaseLeft.contains(member);
  }

  boolean hasDeliveryLeft(Collateral collateral) {
    return deliveryLeft.contains(Position.of(collateral));
  }

  private void apply(Trade trade, long titles) {
    MemberId buyer = trade.receiver().member();
    Position from = new Position(trade.deliverer(), trade.isin());
    Position to = new Position(trade.receiver(), trade.isin());
    long cash = trade.cashFor(titles);
    value = value.add(BigInteger.valueOf(cash));
    add(netCash, buyer, -cash);
    add(netCash, trade.deliverer().member(), cash);
    add(netTitles, from, -titles);
    add(netTitles, to, titles);
    add(allPurchases, buyer, trade.cashFor(trade.remaining()));
    add(allReceipts, to, trade.remaining());
    if (titles < trade.remaining()) {
      purchaseLeft.add(buyer);
      deliveryLeft.add(from);
    }
  }

  private long openingTitles(Collateral collateral) {
    return opening.titles(collateral.account(), collateral.isin());
  }

  private static <K> void add(Map<K, BigInteger> sums, K key, long amount) {
    sums.merge(key, BigInteger.valueOf(amount), BigInteger::add);
  }

  private static <K> BigInteger get(Map<K, BigInteger> sums, K key) {
    return sums.getOrDefault(key, BigInteger.ZERO);
  }

  /** The total, kept from zero to the largest long. */
  private static long bounded(BigInteger sum, long more) {
    return sum.add(BigInteger.valueOf(more))
        .max(BigInteger.ZERO)
        .min(BigInteger.valueOf(Long.MAX_VALUE))
        .longValue();
  }
}
