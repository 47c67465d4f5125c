package boveda.settlement.cycle.credit;

import boveda.settlement.cycle.Resources;
import boveda.settlement.cycle.Trade;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Digits;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * States credit lines as trades, which is all that a planner knows. A member may sell its
 * collateral, at what it secures, to a stand-in whose cash is the member's line. Titles that it
 * buys net with that sale, so they can secure their own purchase.
 *
 * <p>Where lines add up to more than the limit that they share, their stand-ins have no cash. Each
 * raises it by selling tokens, at one centavo each, to one more stand-in that has the shared limit.
 */
final class CreditLegs implements Resources {
  /**
   * Worse than any that a member can give: its own deliveries have the first call on its titles.
   */
  private static final int LOAN_PRIORITY = 10_000;

  private static final int LAST_MEMBER_NUMBER = 99_999;

  private final Resources resources;
  private final Iterator<MemberId> standIns;
  private final List<Trade> legs = new ArrayList<>();
  private final Map<MemberId, Long> cash = new HashMap<>();
  private final Map<AccountId, Long> tokens = new HashMap<>();

  CreditLegs(
      List<Trade> queue, Resources resources, List<CreditLine> lines, PlannedBalances balances) {
    this.resources = resources;
    standIns = standIns(queue);
    Map<MemberId, List<CreditLine>> groups =
        lines.stream()
            .collect(Collectors.groupingBy(CreditLine::group, TreeMap::new, Collectors.toList()));
    groups.values().forEach(group -> addGroup(group, balances));
  }

  List<Trade> trades() {
    return legs;
  }

  @Override
  public long titles(AccountId account, Isin isin) {
    return cash.containsKey(account.member())
        ? tokens.getOrDefault(account, 0L)
        : resources.titles(account, isin);
  }

  @Override
  public long centavos(MemberId member) {
    return cash.getOrDefault(member, resources.centavos(member));
  }

  private void addGroup(List<CreditLine> group, PlannedBalances balances) {
    long limit = group.get(0).groupCentavos();
    boolean shared = group.stream().map(CreditLine::centavos).reduce(0L, Math::addExact) > limit;
    MemberId pool = shared ? standIn(limit) : null;
    for (CreditLine line : group) {
      MemberId lender = standIn(pool == null ? line.centavos() : 0);
      int before = legs.size();
      line.collateral().forEach(collateral -> addSale(line, collateral, lender, balances));
      if (pool != null && legs.size() > before) {
        AccountId source = AccountId.transit(lender, false);
        tokens.put(source, line.centavos());
        add(source, pool, legs.get(before).isin(), line.centavos(), line.centavos());
      }
    }
  }

  private void addSale(
      CreditLine line, Collateral collateral, MemberId lender, PlannedBalances balances) {
    long titles = collateral.titlesFor(line.centavos(), balances.mostTitles(collateral));
    if (collateral.securesAtLeast(titles) > line.centavos()) {
      // The last title secures more than the line has left, so it is sold for just that.
      titles--;
      add(
          collateral.account(),
          lender,
          collateral.isin(),
          1,
          line.centavos() - collateral.securesAtLeast(titles));
    }
    long centavos = collateral.securesAtLeast(titles);
    if (centavos > 0) {
      add(collateral.account(), lender, collateral.isin(), titles, centavos);
    }
  }

  private void add(AccountId seller, MemberId buyer, Isin isin, long titles, long centavos) {
    legs.add(
        new Trade(
            seller,
            AccountId.transit(buyer, true),
            isin,
            titles,
            centavos,
            0,
            true,
            LOAN_PRIORITY));
  }

  private MemberId standIn(long centavos) {
    MemberId standIn = standIns.next();
    cash.put(standIn, centavos);
    return standIn;
  }

  /** Numbers that no member in the queue has. */
  private static Iterator<MemberId> standIns(List<Trade> queue) {
    Set<MemberId> taken = new HashSet<>();
    for (Trade trade : queue) {
      taken.add(trade.deliverer().member());
      taken.add(trade.receiver().member());
    }
    return IntStream.iterate(LAST_MEMBER_NUMBER, number -> number - 1)
        .mapToObj(number -> MemberId.of(Digits.padded(number, 5)))
        .filter(member -> !taken.contains(member))
        .iterator();
  }
}
