package boveda.settlement.domestic;

import boveda.settlement.cycle.Trade;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Reason;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells the bound deals that a cycle has left why they wait. Those that settle together are judged
 * on their net balances, so that a purchase which a linked sale would pay for does not lack cash.
 */
final class LinkReasons {
  private final Instructions instructions;
  private final Ledger ledger;
  private final LinkedDeals linked;

  /** For each deal by its delivery, what it and those that settle with it add to each balance. */
  private final Map<Folio, Map<BalanceKey, Long>> nets = new HashMap<>();

  /** The instructions that wait only for others. */
  private final Set<Folio> unhindered = new HashSet<>();

  LinkReasons(Instructions instructions, Ledger ledger, LinkedDeals linked, List<Deal> waiting) {
    this.instructions = instructions;
    this.ledger = ledger;
    this.linked = linked;
    Set<Folio> tried =
        waiting.stream().map(deal -> deal.delivery().folio()).collect(Collectors.toSet());
    waiting.forEach(deal -> sumGroup(deal, tried));
    waiting.stream()
        .filter(deal -> shortage(deal, deal.delivery()) == null)
        .forEach(deal -> deal.instructions().forEach(side -> unhindered.add(side.folio())));
  }

  void tell(Deal deal) {
    for (Instruction side : deal.instructions()) {
      Reason reason = shortage(deal, side);
      if (reason == null && linked.binds(deal)) {
        reason = linked.reason(side, other -> !unhindered.contains(other.folio()));
      }
      instructions.put(side.pending(reason));
    }
  }

  /** A group that has more to wait for than its balances gets no sum. */
  private void sumGroup(Deal deal, Set<Folio> tried) {
    if (nets.containsKey(deal.delivery().folio()) || linked.follows(deal)) {
      return;
    }
    Map<BalanceKey, Long> net = new HashMap<>();
    for (Deal one :
        linked.withPrerequisites(
            deal, other -> tried.contains(other.delivery().folio()) && !linked.follows(other))) {
      Trade trade = one.trade();
      long cash = trade.cashFor(trade.remaining());
      add(net, one.source(), -trade.remaining());
      add(net, BalanceKey.of(trade.receiver(), trade.isin()), trade.remaining());
      add(net, BalanceKey.pesosOf(one.receipt().member()), -cash);
      add(net, BalanceKey.pesosOf(one.delivery().member()), cash);
      nets.put(one.delivery().folio(), net);
    }
  }

  private static void add(Map<BalanceKey, Long> net, BalanceKey balance, long units) {
    net.merge(balance, units, Math::addExact);
  }

  private @Nullable Reason shortage(Deal deal, Instruction side) {
    Map<BalanceKey, Long> net = nets.getOrDefault(deal.delivery().folio(), Map.of());
    Predicate<BalanceKey> lacks =
        balance -> ledger.balance(balance) < -net.getOrDefault(balance, 0L);
    boolean pays = !deal.isFree() && !deal.delivery().member().equals(deal.receipt().member());
    return PendingReasons.shortage(
        deal,
        side,
        lacks.test(deal.source()),
        pays && lacks.test(BalanceKey.pesosOf(deal.receipt().member())));
  }
}
