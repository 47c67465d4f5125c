package boveda.settlement.domestic;

import boveda.settlement.cycle.Dependency;
import boveda.settlement.cycle.Trade;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.model.MemberId;
import boveda.settlement.trust.PeaksTrust;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Rounds a plan up with the peaks trust. Where a member's last centavos buy only a fraction of the
 * next title, or of an all-or-nothing trade, the trust may make up the rest.
 */
final class ResidueCover {
  private final Ledger ledger;
  private final Map<BalanceKey, Long> projected = new HashMap<>();

  private ResidueCover(Ledger ledger) {
    this.ledger = ledger;
  }

  /**
   * Adds to {@code titles} what the trust makes possible. It begins no trade whose prerequisites
   * the plan leaves unsettled.
   *
   * @return the centavos that each member needs from it
   */
  static Map<MemberId, Long> roundUp(
      List<Trade> queue, List<Dependency> links, long[] titles, Ledger ledger, PeaksTrust trust) {
    Map<MemberId, Long> covers = new TreeMap<>();
    long fund = trust.holdings();
    BitSet barred = new BitSet();
    links.stream()
        .filter(link -> !link.isMetBy(i -> titles[i], queue))
        .forEach(link -> barred.set(link.trade()));
    List<Integer> waiting =
        IntStream.range(0, titles.length)
            .filter(i -> titles[i] < queue.get(i).remaining() && !barred.get(i))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(i -> queue.get(i).deliveryPriority())
                    .thenComparingInt(i -> queue.get(i).purchasePriority()))
            .toList();
    if (fund == 0 || waiting.isEmpty()) {
      return covers;
    }
    ResidueCover balances = new ResidueCover(ledger);
    for (int i = 0; i < titles.length; i++) {
      balances.move(queue.get(i), titles[i], queue.get(i).cashFor(titles[i]));
    }
    for (int i : waiting) {
      Trade trade = queue.get(i);
      MemberId payer = trade.receiver().member();
      long step = trade.divisible() ? 1 : trade.remaining();
      long cash = balances.of(BalanceKey.pesosOf(payer));
      if (cash == 0
          || covers.containsKey(payer)
          || balances.of(BalanceKey.of(trade.deliverer(), trade.isin())) < step) {
        continue;
      }
      long price = trade.cashFor(titles[i] + step) - trade.cashFor(titles[i]);
      long shortfall = price - cash;
      if (shortfall > 0 && shortfall <= fund && shortfall <= trust.headroom(payer)) {
        titles[i] += step;
        fund -= shortfall;
        covers.put(payer, shortfall);
        balances.add(BalanceKey.pesosOf(payer), shortfall);
        balances.move(trade, step, price);
      }
    }
    return covers;
  }

  private void move(Trade trade, long titles, long centavos) {
    add(BalanceKey.of(trade.deliverer(), trade.isin()), -titles);
    add(BalanceKey.of(trade.receiver(), trade.isin()), titles);
    add(BalanceKey.pesosOf(trade.receiver().member()), -centavos);
    add(BalanceKey.pesosOf(trade.deliverer().member()), centavos);
  }

  private void add(BalanceKey balanceKey, long amount) {
    projected.put(balanceKey, Math.addExact(of(balanceKey), amount));
  }

  private long of(BalanceKey balanceKey) {
    return projected.computeIfAbsent(balanceKey, ledger::balance);
  }
}
