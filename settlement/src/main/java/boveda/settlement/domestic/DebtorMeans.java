package boveda.settlement.domestic;

import boveda.settlement.cycle.Dependency;
import boveda.settlement.cycle.Planner;
import boveda.settlement.cycle.Resources;
import boveda.settlement.cycle.Trade;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.market.Market;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Asks a planner how much debtors could pay. Each debt is a purchase of token titles at one centavo
 * each, so that any part of it can settle, and its creditors start with their credits.
 */
final class DebtorMeans implements Resources {
  private final Resources resources;
  private final List<Trade> payIns = new ArrayList<>();
  private final Map<AccountId, Long> tokens = new HashMap<>();
  private final Map<MemberId, Long> credits = new HashMap<>();

  DebtorMeans(List<Debt> debts, Resources resources, Market market) {
    this.resources = resources;
    Iterator<MemberId> standIns = DebtLegs.standIns(market).iterator();
    for (Debt debt : debts) {
      AccountId standIn = AccountId.transit(standIns.next(), false);
      tokens.put(standIn, debt.centavos());
      debt.credits().forEach((member, credit) -> credits.merge(member, credit, Math::addExact));
      payIns.add(
          new Trade(
              standIn,
              AccountId.transit(debt.debtor(), false),
              debt.isin(),
              debt.centavos(),
              debt.centavos(),
              0,
              true,
              Conditions.NORMAL_PRIORITY,
              DebtLegs.DEBT_PRIORITY));
    }
  }

  /** The centavos that each debtor pays when the debts are planned with these trades. */
  Map<MemberId, Long> plan(Planner planner, List<Trade> trades, List<Dependency> links) {
    int shift = payIns.size();
    List<Dependency> shifted =
        links.stream()
            .map(link -> new Dependency(link.trade() + shift, link.prerequisite() + shift))
            .toList();
    List<Long> titles =
        planner
            .plan(Stream.concat(payIns.stream(), trades.stream()).toList(), this, shifted)
            .titles();
    Map<MemberId, Long> paid = new HashMap<>();
    for (int i = 0; i < payIns.size(); i++) {
      paid.merge(payIns.get(i).receiver().member(), titles.get(i), Math::addExact);
    }
    return paid;
  }

  @Override
  public long titles(AccountId account, Isin isin) {
    return tokens.getOrDefault(account, resources.titles(account, isin));
  }

  @Override
  public long centavos(MemberId member) {
    return resources.centavos(member) + credits.getOrDefault(member, 0L);
  }
}
