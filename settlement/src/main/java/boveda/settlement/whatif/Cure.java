package boveda.settlement.whatif;

import boveda.settlement.cycle.Planner;
import boveda.settlement.cycle.Resources;
import boveda.settlement.cycle.Trade;
import boveda.settlement.domestic.Debt;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/**
 * What would let the other members' lost deals settle after all. The planner picks the most of them
 * that the titles allow when cash is no limit, and the cash is what each member then lacks on net.
 *
 * @param cash the centavos that each member needs, if nobody gets titles
 * @param uncured the deals that cash alone does not cure in full
 * @param valueUncured the pesos that those leave unsettled
 * @param titles the titles that each account needs for those
 * @param cashWithTitles the centavos that each member needs, if those titles come too
 */
record Cure(
    Map<MemberId, Long> cash,
    Set<Folio> uncured,
    BigDecimal valueUncured,
    SortedMap<BalanceKey, Long> titles,
    Map<MemberId, Long> cashWithTitles) {
  private static final Comparator<Cure> BEST =
      Comparator.comparing(Cure::valueUncured)
          .thenComparingInt(cure -> cure.uncured().size())
          .thenComparing(Cure::totalCash);

  /**
   * A deal that settles only without the member may have taken what a lost one needs, or have
   * brought it. So the cure is the better of keeping all such deals and giving them up.
   *
   * @param debts the bank paper that is paid only with the member
   */
  static Cure of(List<Loss> differences, List<Debt> debts, Trial without, Planner planner) {
    List<Loss> losses = differences.stream().filter(loss -> !loss.isGain()).toList();
    Cure keepingGains = plan(losses, debts, without, planner);
    if (losses.size() == differences.size()) {
      return keepingGains;
    }
    return Collections.min(List.of(keepingGains, plan(differences, debts, without, planner)), BEST);
  }

  BigDecimal totalCash() {
    return Pesos.sum(cash.values(), Long::longValue);
  }

  boolean needsTitles(Loss loss) {
    return uncured.contains(loss.deal().delivery().folio());
  }

  private static Cure plan(List<Loss> losses, List<Debt> debts, Trial without, Planner planner) {
    List<Trade> trades = losses.stream().map(Loss::remedy).toList();
    List<Long> planned =
        trades.isEmpty()
            ? List.of()
            : planner
                .plan(trades, withAmpleCash(trades, without), LossLinks.among(losses))
                .titles();
    Projection books = new Projection(without);
    debts.forEach(books::pay);
    for (int i = 0; i < trades.size(); i++) {
      books.settle(trades.get(i), planned.get(i), trades.get(i).cashFor(planned.get(i)));
    }
    Map<MemberId, Long> cash = books.cashLacking();
    Map<Folio, Long> uncured = new HashMap<>();
    for (int i = 0; i < trades.size(); i++) {
      Trade trade = trades.get(i);
      long titles = trade.quantity() - planned.get(i);
      if (titles > 0 && !losses.get(i).isGain()) {
        long centavos = trade.amount() - trade.cashFor(planned.get(i));
        books.settle(trade, titles, centavos);
        uncured.put(losses.get(i).deal().delivery().folio(), centavos);
      }
    }
    return new Cure(
        cash,
        uncured.keySet(),
        Pesos.sum(uncured.values(), Long::longValue),
        books.titlesLacking(),
        books.cashLacking());
  }

  private static Resources withAmpleCash(List<Trade> trades, Trial without) {
    Map<MemberId, Long> purchases = new HashMap<>();
    trades.forEach(
        trade -> purchases.merge(trade.receiver().member(), trade.amount(), Math::addExact));
    return new Resources() {
      @Override
      public long titles(AccountId account, Isin isin) {
        return without.balance(BalanceKey.of(account, isin));
      }

      @Override
      public long centavos(MemberId member) {
        return purchases.getOrDefault(member, 0L);
      }
    };
  }
}
