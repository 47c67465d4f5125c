package boveda.settlement.rsp;

import boveda.settlement.cycle.Trade;
import boveda.settlement.cycle.credit.Collateral;
import boveda.settlement.cycle.credit.CreditLine;
import boveda.settlement.cycle.credit.Loan;
import boveda.settlement.desk.Change;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Origin;
import boveda.settlement.domestic.CycleCredit;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Entry;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.records.OpenRows;
import boveda.settlement.records.RowGroups;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Offers a cycle credit against the earmarked accounts, and opens the repos that it needs. */
public final class AutoCollateral implements CycleCredit.Lender {
  private final Context context;
  private final Ledger ledger;
  private final RspLimits limits;
  private final RspCollateral collateral;
  private final RspLending lending;
  private final RspRepayments repayments;
  private final OpenRows<AccountId, RspEarmark> earmarks;

  /** The deliveries that lack titles, by the balance that they deliver from. */
  private final RowGroups<BalanceKey, Folio, Instruction> lacking;

  public AutoCollateral(
      Context context,
      Ledger ledger,
      Instructions instructions,
      RspLimits limits,
      RspCollateral collateral,
      RspLending lending,
      RspRepayments repayments) {
    this.context = context;
    this.ledger = ledger;
    this.limits = limits;
    this.collateral = collateral;
    this.lending = lending;
    this.repayments = repayments;
    earmarks = context.openRows(RspEarmark.class);
    lacking =
        instructions.groupBy(
            open ->
                open.delivers() && open.state().isFor(Code.LACK)
                    ? Optional.of(BalanceKey.of(open.account(), open.isin()))
                    : Optional.empty());
  }

  public void earmark(Origin origin, PutRspEarmark command) {
    AccountId account = command.account();
    boolean was = earmarks.get(account).isPresent();
    // An earmark can be removed even if the account has since become a third-party one.
    if (command.earmarked() || !was || !account.member().equals(origin.member())) {
      collateral.requireOwn(origin.member(), account);
    }
    earmarks.put(new RspEarmark(account, command.earmarked()));
    Change.log(
        context,
        origin.member().value(),
        command.reference(),
        "rsp earmark of " + account,
        String.valueOf(was),
        String.valueOf(command.earmarked()));
  }

  @Override
  public boolean isLending() {
    return !earmarks.open().isEmpty() && lending.isInTime();
  }

  @Override
  public List<CreditLine> lines(List<Trade> queue) {
    Map<AccountId, Set<Isin>> bought = new HashMap<>();
    Set<MemberId> buyers = new HashSet<>();
    for (Trade trade : queue) {
      buyers.add(trade.receiver().member());
      bought.computeIfAbsent(trade.receiver(), account -> new HashSet<>()).add(trade.isin());
    }
    Map<Isin, Optional<RspCollateral.Value>> values = new HashMap<>();
    Map<MemberId, List<Collateral>> offered = new TreeMap<>();
    for (RspEarmark earmark : earmarks.open()) {
      AccountId account = earmark.account();
      if (buyers.contains(account.member()) && mayBorrowAgainst(account)) {
        Set<Isin> isins = new TreeSet<>(bought.getOrDefault(account, Set.of()));
        ledger
            .balancesOf(LedgerAccount.of(account))
            .forEach(held -> isins.add(held.key().asset().isin()));
        for (Isin isin : isins) {
          values
              .computeIfAbsent(isin, collateral::find)
              .ifPresent(
                  value ->
                      offered
                          .computeIfAbsent(account.member(), member -> new ArrayList<>())
                          .add(new Collateral(account, isin, value.centavosEach())));
        }
      }
    }
    return offered.entrySet().stream()
        .map(entry -> line(entry.getKey(), entry.getValue()))
        .toList();
  }

  @Override
  public Entry lend(Loan loan) {
    return lending.openAutomatic(loan);
  }

  /**
   * After a cycle, repays the automatic repos whose titles a delivery lacks, if the pesos are
   * there.
   */
  public void repayForDeliveries() {
    repayments.repayCovered(
        rsp ->
            rsp.opening().automatic()
                && lacking.count(BalanceKey.of(rsp.account(), rsp.isin())) > 0);
  }

  private boolean mayBorrowAgainst(AccountId account) {
    return limits.objection(account.member()).isEmpty() && !collateral.holdsClientsTitles(account);
  }

  private CreditLine line(MemberId member, List<Collateral> offered) {
    MemberId group = limits.sponsor(member).orElse(member);
    return new CreditLine(member, limits.headroom(member), group, limits.headroom(group), offered);
  }
}
