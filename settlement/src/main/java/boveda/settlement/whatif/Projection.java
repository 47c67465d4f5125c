package boveda.settlement.whatif;

import boveda.settlement.cycle.Trade;
import boveda.settlement.domestic.Debt;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.model.MemberId;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** A trial's closing balances after further settlements, which may leave them negative. */
final class Projection {
  private final Trial trial;
  private final Map<MemberId, Long> cash = new TreeMap<>();
  private final SortedMap<BalanceKey, Long> titles = new TreeMap<>();

  Projection(Trial trial) {
    this.trial = trial;
  }

  void settle(Trade trade, long count, long centavos) {
    titles.merge(BalanceKey.of(trade.deliverer(), trade.isin()), -count, Math::addExact);
    titles.merge(BalanceKey.of(trade.receiver(), trade.isin()), count, Math::addExact);
    cash.merge(trade.receiver().member(), -centavos, Math::addExact);
    cash.merge(trade.deliverer().member(), centavos, Math::addExact);
  }

  void pay(Debt debt) {
    cash.merge(debt.debtor(), -debt.centavos(), Math::addExact);
    debt.credits().forEach((creditor, centavos) -> cash.merge(creditor, centavos, Math::addExact));
  }

  Map<MemberId, Long> cashLacking() {
    return lacking(cash, BalanceKey::pesosOf);
  }

  SortedMap<BalanceKey, Long> titlesLacking() {
    return lacking(titles, Function.identity());
  }

  private <K extends Comparable<K>> SortedMap<K, Long> lacking(
      Map<K, Long> moves, Function<K, BalanceKey> balanceKey) {
    SortedMap<K, Long> lacking = new TreeMap<>();
    moves.forEach(
        (key, net) -> lacking.put(key, -Math.addExact(trial.balance(balanceKey.apply(key)), net)));
    lacking.values().removeIf(amount -> amount <= 0);
    return lacking;
  }
}
