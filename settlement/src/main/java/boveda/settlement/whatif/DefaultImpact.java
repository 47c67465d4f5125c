package boveda.settlement.whatif;

import boveda.settlement.cycle.Planner;
import boveda.settlement.domestic.Debt;
import boveda.settlement.domestic.WaitingDeal;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Reason;
import boveda.settlement.model.Report;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The difference that one member's failure makes to a cycle, as tables. */
final class DefaultImpact {
  static final String SUMMARY =
      "member,other_value,cash_to_cure,value_needing_titles,other_trades,bank_paper,members_affected,own_trades,own_value,waiting_trades,waiting_value,value_with,value_without,value_instead";

  /** The worst first: by what else fails, then by the member's own part. */
  static final Comparator<DefaultImpact> WORST_FIRST =
      Comparator.comparing((DefaultImpact impact) -> value(impact.others).add(impact.bankPaper()))
          .thenComparingInt(impact -> impact.others.size())
          .thenComparing(impact -> value(impact.own))
          .thenComparing(impact -> impact.waitingValue)
          .reversed();

  private final MemberId member;
  private final int waitingTrades;
  private final BigDecimal waitingValue;
  private final BigDecimal valueWith;
  private final BigDecimal valueWithout;
  private final BigDecimal valueInstead;
  private final List<Loss> own;
  private final List<Loss> others;
  private final List<Debt> debts;
  private final Set<Folio> curable;
  private final Cure cure;

  DefaultImpact(
      MemberId member, List<WaitingDeal> queue, Trial with, Trial without, Planner planner) {
    this.member = member;
    List<WaitingDeal> waiting = queue.stream().filter(deal -> deal.involves(member)).toList();
    waitingTrades = waiting.size();
    waitingValue = Pesos.sum(waiting, WaitingDeal::centavos);
    valueWith = with.value();
    valueWithout = without.value();
    List<Loss> all = Loss.between(queue, with, without);
    List<Loss> amongOthers = all.stream().filter(loss -> !loss.deal().involves(member)).toList();
    own = all.stream().filter(loss -> loss.deal().involves(member)).toList();
    others = amongOthers.stream().filter(loss -> !loss.isGain()).toList();
    valueInstead = value(others).subtract(value(amongOthers));
    Set<Folio> unpaidAnyway = with.unpaid().stream().map(Debt::event).collect(Collectors.toSet());
    debts =
        without.unpaid().stream()
            .filter(debt -> !debt.debtor().equals(member) && !unpaidAnyway.contains(debt.event()))
            .toList();
    List<Loss> free = LossLinks.freeOf(own, amongOthers);
    curable = free.stream().map(loss -> loss.deal().delivery().folio()).collect(Collectors.toSet());
    cure = Cure.of(free, debts, without, planner);
  }

  List<String> summary() {
    return Cells.row(
        member,
        value(others),
        cure.totalCash(),
        cure.valueUncured(),
        others.size(),
        bankPaper(),
        affected().size(),
        own.size(),
        value(own),
        waitingTrades,
        waitingValue,
        valueWith,
        valueWithout,
        valueInstead);
  }

  List<Report> tables() {
    return List.of(
        Report.of("summary", SUMMARY, List.of(summary())),
        Report.of(
            "members",
            "member,cash_to_cure,cash_with_titles,other_trades,other_value,direct_trades,direct_value",
            affected().stream().map(this::memberRow).toList()),
        Report.of(
            "titles",
            "account,isin,titles_to_cure",
            cure.titles().entrySet().stream()
                .map(
                    lack ->
                        Cells.row(lack.getKey().account(), lack.getKey().asset(), lack.getValue()))
                .toList()),
        Report.of(
            "trades",
            "impact,amount,cure,seller,seller_reference,buyer,buyer_reference,isin,titles,seller_reason,buyer_reason",
            Stream.concat(
                    others.stream().map(loss -> tradeRow(loss, "knock-on", cureOf(loss))),
                    own.stream().map(loss -> tradeRow(loss, "direct", "")))
                .toList()),
        Report.of(
            "paper",
            "member,folio,isin,amount",
            debts.stream()
                .map(
                    debt ->
                        Cells.row(
                            debt.debtor(),
                            debt.event(),
                            debt.isin(),
                            Money.centavos(debt.amount())))
                .toList()));
  }

  private String cureOf(Loss loss) {
    if (!curable.contains(loss.deal().delivery().folio())) {
      return "unlinking";
    }
    return cure.needsTitles(loss) ? "titles" : "cash";
  }

  private BigDecimal bankPaper() {
    return Pesos.sum(debts, Debt::amount);
  }

  private Set<MemberId> affected() {
    Set<MemberId> members = new TreeSet<>(cure.cash().keySet());
    Stream.concat(own.stream(), others.stream())
        .map(Loss::deal)
        .forEach(deal -> members.addAll(List.of(deal.seller(), deal.buyer())));
    for (Debt debt : debts) {
      members.add(debt.debtor());
      members.addAll(debt.credits().keySet());
    }
    members.remove(member);
    return members;
  }

  private List<String> memberRow(MemberId other) {
    List<Loss> direct = own.stream().filter(loss -> loss.deal().involves(other)).toList();
    List<Loss> knockOn = others.stream().filter(loss -> loss.deal().involves(other)).toList();
    return Cells.row(
        other,
        Money.centavos(cure.cash().getOrDefault(other, 0L)),
        Money.centavos(cure.cashWithTitles().getOrDefault(other, 0L)),
        knockOn.size(),
        value(knockOn),
        direct.size(),
        value(direct));
  }

  private static List<String> tradeRow(Loss loss, String impact, String cure) {
    WaitingDeal deal = loss.deal();
    return Cells.row(
        impact,
        Money.centavos(loss.centavos()),
        cure,
        deal.seller(),
        deal.delivery().terms().reference(),
        deal.buyer(),
        deal.receipt().terms().reference(),
        deal.trade().isin(),
        loss.titles(),
        code(loss.without().sellers()),
        code(loss.without().buyers()));
  }

  static String code(@Nullable Reason reason) {
    return reason == null ? "" : reason.code();
  }

  private static BigDecimal value(List<Loss> losses) {
    return Pesos.sum(losses, Loss::centavos);
  }
}
