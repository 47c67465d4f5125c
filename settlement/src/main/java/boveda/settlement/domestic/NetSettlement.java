package boveda.settlement.domestic;

import static java.util.Objects.requireNonNull;

import boveda.settlement.cash.Suspensions;
import boveda.settlement.cycle.Dependency;
import boveda.settlement.cycle.Plan;
import boveda.settlement.cycle.Planner;
import boveda.settlement.cycle.Resources;
import boveda.settlement.cycle.Trade;
import boveda.settlement.cycle.credit.CreditPlan;
import boveda.settlement.desk.Context;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Links;
import boveda.settlement.instruction.Route;
import boveda.settlement.issue.Issues;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.market.Market;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Payment;
import boveda.settlement.trust.PeaksTrust;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a cycle, which settles the queued trades on net balances. {@code engine.DaySteps}
 * orders them.
 */
public final class NetSettlement implements Resources {
  private final Context context;
  private final Instructions instructions;
  private final Ledger ledger;
  private final Planner planner;
  private final PeaksTrust trust;
  private final Suspensions suspensions;
  private final GrossSettlement gross;
  private final LinkedDeals linked;

  /** The leading instructions of the trades that are matched and due, oldest first. */
  private final NavigableSet<Folio> queue = new TreeSet<>();

  private BigInteger queuedCentavos = BigInteger.ZERO;

  private final Market market;
  private final Issues issues;

  public NetSettlement(
      Context context,
      Instructions instructions,
      Ledger ledger,
      Planner planner,
      PeaksTrust trust,
      Suspensions suspensions,
      GrossSettlement gross,
      Links links,
      Market market,
      Issues issues) {
    this.context = context;
    this.instructions = instructions;
    this.ledger = ledger;
    this.planner = planner;
    this.trust = trust;
    this.suspensions = suspensions;
    this.gross = gross;
    linked = new LinkedDeals(instructions, links);
    this.market = market;
    this.issues = issues;
    instructions.watch(
        (before, after) -> {
          if (before != null && queue.remove(before.folio())) {
            queuedCentavos = queuedCentavos.subtract(valueOf(before));
          }
          if (after != null && isQueued(after) && queue.add(after.folio())) {
            queuedCentavos = queuedCentavos.add(valueOf(after));
          }
        });
  }

  static boolean isQueued(Instruction instruction) {
    return instruction.route() == Route.MARKET
        && instruction.terms().payment() == Payment.AGAINST
        && instruction.awaitsSettlement()
        && Deal.isLedBy(instruction);
  }

  @Override
  public long titles(AccountId account, Isin isin) {
    return ledger.balance(BalanceKey.of(account, isin));
  }

  @Override
  public long centavos(MemberId member) {
    return ledger.balance(BalanceKey.pesosOf(member));
  }

  /** How many trades are matched and due. */
  int queued() {
    return queue.size();
  }

  /** Their names as work that can be set aside. */
  List<String> workItems() {
    return queue.stream().map(folio -> instructions.get(folio).workItem()).toList();
  }

  /** The instructed value of those trades. */
  BigInteger queuedCentavos() {
    return queuedCentavos;
  }

  private static BigInteger valueOf(Instruction instruction) {
    return BigInteger.valueOf(requireNonNull(instruction.terms().amount()).minor());
  }

  /** Picks the trades and debts to try: none if nothing has changed since the last cycle. */
  public void select(Cycle cycle, Supplier<List<Debt>> debts) {
    if (cycle.hasPendingWork()) {
      cycle.deals = eligible();
      cycle.bound = cycle.deals.stream().filter(linked::binds).toList();
      cycle.debts = debts.get();
    }
  }

  /**
   * Decides which debts are paid and how many titles of each trade settle. A deal that conflicts
   * with a debt is tried only if that debt cannot be paid. It reads balances and writes no row.
   */
  public void plan(Cycle cycle) {
    List<Deal> all = cycle.deals;
    List<Debt> unpaid;
    do {
      LinkedQueue possible = LinkedQueue.of(freeOf(cycle.debts, all), linked);
      cycle.deals = possible.deals();
      cycle.dependencies = possible.dependencies();
      List<Debt> tried = cycle.debts;
      planOnce(cycle);
      unpaid = tried.stream().filter(debt -> !cycle.debts.contains(debt)).toList();
    } while (unpaid.stream()
        .anyMatch(debt -> debt.advance() > 0 || all.stream().anyMatch(debt::conflictsWith)));
  }

  /**
   * The centavos that each debtor could pay towards its debts, out of its balance and its sales, if
   * every creditor were paid in full. It writes no row.
   */
  public Map<MemberId, Long> raisable(Cycle cycle, List<Debt> debts) {
    LinkedQueue possible = LinkedQueue.of(freeOf(debts, cycle.deals), linked);
    return new DebtorMeans(debts, this, market)
        .plan(
            planner, possible.deals().stream().map(Deal::trade).toList(), possible.dependencies());
  }

  private static List<Deal> freeOf(List<Debt> debts, List<Deal> deals) {
    return debts.isEmpty()
        ? deals
        : deals.stream()
            .filter(deal -> debts.stream().noneMatch(debt -> debt.conflictsWith(deal)))
            .toList();
  }

  private void planOnce(Cycle cycle) {
    DebtLegs debts = new DebtLegs(cycle.debts, this, market);
    cycle.trades =
        Stream.concat(cycle.deals.stream().map(Deal::trade), debts.legs().stream()).toList();
    cycle.titles = new long[0];
    cycle.loans = List.of();
    if (!cycle.trades.isEmpty()) {
      CreditPlan funded =
          CreditPlan.of(
              cycle.trades,
              debts,
              cycle.credit,
              (trades, means) -> planner.plan(trades, means, cycle.dependencies));
      Plan plan = funded.plan();
      cycle.loans = funded.loans();
      cycle.titles = plan.titles().stream().mapToLong(Long::longValue).toArray();
      cycle.fallback = plan.fallback();
      cycle.debts = debts.paid(plan.titles().subList(cycle.deals.size(), cycle.trades.size()));
    }
  }

  /** Rounds the plan up where the peaks trust can cover a member's last centavos. */
  public void coverResidues(Cycle cycle) {
    ResidueCover.roundUp(cycle.trades, cycle.dependencies, cycle.titles, ledger, trust)
        .forEach((member, centavos) -> cycle.entries.add(trust.cover(member, centavos)));
  }

  /** Books the trust's cover, the trades and the debts as one booking. */
  public void book(Cycle cycle, Consumer<List<Debt>> payDebts) {
    for (Dependency link : cycle.dependencies) {
      if (!link.isKeptBy(i -> cycle.titles[i], cycle.trades)) {
        throw new IllegalStateException(
            "the plan breaks a link of " + cycle.deals.get(link.trade()).workItem());
      }
    }
    for (int i = 0; i < cycle.deals.size(); i++) {
      long titles = cycle.titles[i];
      if (titles > 0) {
        cycle.entries.add(cycle.deals.get(i).entry(titles, cycle.trades.get(i).cashFor(titles)));
      }
    }
    if (!cycle.debts.isEmpty()) {
      ledger.bookAsOne(
          () -> {
            ledger.book(cycle.entries);
            payDebts.accept(cycle.debts);
          });
    } else if (!cycle.entries.isEmpty()) {
      ledger.book(cycle.entries);
    }
  }

  /** Confirms what settled, and tells the other sides why they wait. */
  public void notifyMembers(Cycle cycle) {
    Set<Folio> bound =
        cycle.bound.stream().map(deal -> deal.delivery().folio()).collect(Collectors.toSet());
    List<Integer> places =
        IntStream.range(0, cycle.deals.size())
            .filter(
                i -> cycle.titles[i] > 0 || !bound.contains(cycle.deals.get(i).delivery().folio()))
            .boxed()
            .toList();
    context
        .isolation()
        .each(places, i -> cycle.deals.get(i).workItem(), i -> notifyMembers(cycle, i));
    List<Deal> waiting = cycle.bound.stream().filter(this::isUnchanged).toList();
    LinkReasons reasons = new LinkReasons(instructions, ledger, linked, waiting);
    context.isolation().each(waiting, Deal::workItem, reasons::tell);
  }

  private boolean isUnchanged(Deal deal) {
    Folio folio = deal.delivery().folio();
    return instructions.isOpen(folio)
        && instructions.get(folio).progress().equals(deal.delivery().progress());
  }

  private void notifyMembers(Cycle cycle, int i) {
    Deal deal = cycle.deals.get(i);
    if (!deal.isFree()) {
      report(deal, cycle.trades.get(i), cycle.titles[i]);
    } else if (cycle.titles[i] > 0) {
      gross.confirm(deal);
    }
  }

  /** Stores the cycle's totals, unless it had no trade to try. */
  public void recordRun(Cycle cycle) {
    if (!cycle.deals.isEmpty()) {
      context
          .records()
          .put(summary(cycle.trades.subList(0, cycle.deals.size()), cycle.titles, cycle.fallback));
    }
  }

  private List<Deal> eligible() {
    List<Deal> deals = new ArrayList<>();
    List<Deal> stopped = new ArrayList<>();
    for (Folio folio : List.copyOf(queue)) {
      Deal deal = Deal.of(instructions.get(folio), instructions);
      if (deal.isHeld() || issues.isSuspended(deal.delivery().isin())) {
        continue;
      }
      if (suspensions.stopsPesosOf(deal.delivery().member())
          || suspensions.stopsPesosOf(deal.receipt().member())) {
        stopped.add(deal);
      } else {
        deals.add(deal);
      }
    }
    context.isolation().each(stopped, Deal::workItem, this::reportSuspension);
    Stream.concat(
            gross.aheadOfTrades().stream(),
            linked.dueTransfers().stream().filter(this::mayTransfer))
        .distinct()
        .forEach(deals::add);
    deals.removeIf(deal -> context.isolation().isSetAside(deal.workItem()));
    return deals;
  }

  private boolean mayTransfer(Deal free) {
    return !free.isHeld()
        && !issues.isSuspended(free.delivery().isin())
        && free.instructions().stream().map(Instruction::member).noneMatch(suspensions::stopsAllOf);
  }

  private void reportSuspension(Deal deal) {
    for (Instruction side : deal.instructions()) {
      instructions.put(
          side.pending(suspensions.pendingReason(side.member(), deal.counterpartyOf(side))));
    }
  }

  private void report(Deal deal, Trade trade, long titles) {
    long cash = trade.cashFor(titles);
    long left = trade.remaining() - titles;
    long cashLeft = trade.cashFor(trade.remaining()) - cash;
    boolean lacksTitles = left > 0 && titles(trade.deliverer(), trade.isin()) < left;
    boolean lacksCash =
        cashLeft > 0
            && !trade.deliverer().member().equals(trade.receiver().member())
            && centavos(trade.receiver().member()) < cashLeft;
    for (Instruction side : deal.instructions()) {
      Instruction now =
          titles > 0
              ? instructions.settle(
                  side, titles, cash, deal.cashRemaining() - cash, context.clock().now())
              : side;
      if (left > 0) {
        instructions.put(now.pending(PendingReasons.shortage(deal, side, lacksTitles, lacksCash)));
      } else if (now.isOpen()) {
        instructions.put(now.pending(PendingReasons.hold(deal, now)));
      }
    }
  }

  private CycleRun summary(List<Trade> trades, long[] titles, @Nullable String fallback) {
    int whole = 0;
    int inPart = 0;
    long settled = 0;
    long pending = 0;
    for (int i = 0; i < trades.size(); i++) {
      Trade trade = trades.get(i);
      whole += titles[i] == trade.remaining() ? 1 : 0;
      inPart += titles[i] > 0 && titles[i] < trade.remaining() ? 1 : 0;
      settled = Cycles.saturatedSum(settled, trade.cashFor(titles[i]));
      pending =
          Cycles.saturatedSum(pending, trade.cashFor(trade.remaining()) - trade.cashFor(titles[i]));
    }
    return new CycleRun(
        context.counters().next("cycle"),
        context.clock().now(),
        trades.size(),
        whole,
        inPart,
        settled,
        pending,
        fallback);
  }
}
