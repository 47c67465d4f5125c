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
      "member,waiting_trades,waiting_value,value_with,value_without,own_trades,own_value,other_trades,other_value,bank_paper,members_affected,value_instead,cash_to_cure,value_needing_titles";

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
    cure = Cure.of(amongOthers, debts, without, planner);
  }

  List<String> summary() {
    return Cells.row(
        member,
        waitingTrades,
        waitingValue,
        valueWith,
        valueWithout,
        own.size(),
        value(own),
        others.size(),
        value(others),
        bankPaper(),
        affected().size(),
        valueInstead,
        cure.totalCash(),
        cure.valueUncured());
  }

  List<Report> tables() {
    return List.of(
        Report.of("summary", SUMMARY, List.of(summary())),
        Report.of(
            "members",
            "member,direct_trades,direct_value,other_trades,other_value,cash_to_cure,cash_with_titles",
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
            "impact,seller,seller_reference,buyer,buyer_reference,isin,titles,amount,seller_reason,buyer_reason,cure",
            Stream.concat(
                    others.stream()
                        .map(
                            loss ->
                                tradeRow(
                                    loss, "knock-on", cure.needsTitles(loss) ? "titles" : "cash")),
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
        direct.size(),
        value(direct),
        knockOn.size(),
        value(knockOn),
        Money.centavos(cure.cash().getOrDefault(other, 0L)),
        Money.centavos(cure.cashWithTitles().getOrDefault(other, 0L)));
  }

  private static List<String> tradeRow(Loss loss, String impact, String cure) {
    WaitingDeal deal = loss.deal();
    return Cells.row(
        impact,
        deal.seller(),
        deal.delivery().terms().reference(),
        deal.buyer(),
        deal.receipt().terms().reference(),
        deal.trade().isin(),
        loss.titles(),
        Money.centavos(loss.centavos()),
        code(loss.without().sellers()),
        code(loss.without().buyers()),
        cure);
  }

  static String code(@Nullable Reason reason) {
    return reason == null ? "" : reason.code();
  }

  private static BigDecimal value(List<Loss> losses) {
    return Pesos.sum(losses, Loss::centavos);
  }
}
