package boveda.settlement.cycle;

import boveda.settlement.model.MemberId;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The least opening cash, over all members and in centavos, with which a plan's trades settle.
 *
 * @param net in a cycle: the sum of what each member pays beyond what it receives
 * @param gross one at a time and oldest first, each receipt spendable at once: the sum of each
 *     member's deepest overdraft
 */
public record CashNeed(BigInteger net, BigInteger gross) {
  /**
   * @param queue oldest first
   */
  public static CashNeed of(List<Trade> queue, Plan plan) {
    Map<MemberId, BigInteger> overdrafts = new HashMap<>();
    Map<MemberId, BigInteger> deepest = new HashMap<>();
    for (int i = 0; i < queue.size(); i++) {
      Trade trade = queue.get(i);
      BigInteger cash = BigInteger.valueOf(trade.cashFor(plan.titles().get(i)));
      MemberId buyer = trade.receiver().member();
      // The seller first, so that a trade between one member's accounts needs nothing.
      overdrafts.merge(trade.deliverer().member(), cash.negate(), BigInteger::add);
      deepest.merge(buyer, overdrafts.merge(buyer, cash, BigInteger::add), BigInteger::max);
    }
    return new CashNeed(total(overdrafts), total(deepest));
  }

  /** The share of the gross need that netting saves, from 0 to 1. */
  public double saving() {
    return gross.signum() == 0 ? 0 : 1 - net.doubleValue() / gross.doubleValue();
  }

  private static BigInteger total(Map<MemberId, BigInteger> overdrafts) {
    return overdrafts.values().stream()
        .map(BigInteger.ZERO::max)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
