package boveda.settlement.domestic;

import boveda.settlement.cycle.Trade;
import boveda.settlement.cycle.credit.CreditLine;
import boveda.settlement.cycle.credit.Loan;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.ledger.Entry;
import boveda.settlement.market.Market;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The steps of a cycle in which buyers borrow what they lack. */
public final class CycleCredit {
  /** Who lends to buyers. */
  public interface Lender {
    /** Whether any member may borrow in a cycle now. */
    boolean isLending();

    List<CreditLine> lines(List<Trade> queue);

    /** Records a loan and tells the member. The caller books the entry with its cycle. */
    Entry lend(Loan loan);
  }

  private final Market market;
  private final Lender lender;

  public CycleCredit(Market market, Lender lender) {
    this.market = market;
    this.lender = lender;
  }

  /**
   * Before the plan. Credit is for purchases, so a member with a debt in the cycle has none, and
   * paper that the cycle may pay secures none.
   */
  public void offer(Cycle cycle) {
    if (cycle.deals.isEmpty() || !lender.isLending()) {
      return;
    }
    Set<MemberId> debtors = cycle.debts.stream().map(Debt::debtor).collect(Collectors.toSet());
    Set<Isin> paid = cycle.debts.stream().map(Debt::isin).collect(Collectors.toSet());
    cycle.credit =
        lender.lines(cycle.deals.stream().map(Deal::trade).toList()).stream()
            .filter(line -> !debtors.contains(line.member()))
            .map(line -> line.without(paid))
            .toList();
  }

  /**
   * After the plan. Each loan joins it as a sale to a stand-in, so that the later steps count it.
   */
  public void borrow(Cycle cycle) {
    if (cycle.loans.isEmpty()) {
      return;
    }
    AccountId standIn =
        AccountId.transit(DebtLegs.standIns(market).findFirst().orElseThrow(), true);
    List<Trade> trades = new ArrayList<>(cycle.trades);
    cycle.titles = Arrays.copyOf(cycle.titles, trades.size() + cycle.loans.size());
    for (Loan loan : cycle.loans) {
      cycle.titles[trades.size()] = loan.titles();
      trades.add(
          new Trade(
              loan.account(),
              standIn,
              loan.isin(),
              loan.titles(),
              loan.centavos(),
              0,
              false,
              Conditions.NORMAL_PRIORITY));
      cycle.entries.add(lender.lend(loan));
    }
    cycle.trades = trades;
  }
}
