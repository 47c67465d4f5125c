package boveda.settlement.whatif;

import boveda.settlement.desk.Refusal;
import boveda.settlement.domestic.Debt;
import boveda.settlement.domestic.WaitingDeal;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.InstructionState;
import boveda.settlement.instruction.TermsCheck;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.Balance;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.ledger.Side;
import boveda.settlement.ledger.Transfer;
import boveda.settlement.market.Market;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Report;
import boveda.settlement.records.FaultIsolation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Tells a member what a deposit would settle of its own queue.
 *
 * <p>An answer from the real balances would reveal them to a member that tried many amounts. So the
 * cycle runs on books in which they are replaced by what the member's own statuses say: a
 * counterparty that is known to be short stays short, and any other delivers and pays.
 */
public final class DepositWhatIf {
  private final Market market;
  private final Trials trials;
  private final Ledger ledger;
  private final FaultIsolation isolation;
  private final Function<Debt, String> workItem;
  private final Consumer<MemberId> hideSponsor;

  /**
   * @param workItem what timed work calls the event of a debt
   * @param hideSponsor keeps what a sponsor has borrowed from limiting its broker
   */
  public DepositWhatIf(
      Market market,
      Trials trials,
      Ledger ledger,
      FaultIsolation isolation,
      Function<Debt, String> workItem,
      Consumer<MemberId> hideSponsor) {
    this.market = market;
    this.trials = trials;
    this.ledger = ledger;
    this.isolation = isolation;
    this.workItem = workItem;
    this.hideSponsor = hideSponsor;
  }

  /** A summary, and then each of the member's waiting instructions. */
  public List<Report> of(MemberId member, Money deposit) {
    DefaultWhatIf.requireKnown(market, member);
    if (!deposit.currency().equals(Money.MXN)
        || deposit.minor() < 0
        || deposit.minor() > TermsCheck.LARGEST) {
      throw new Refusal(
          Code.AM12,
          "a deposit is from MXN 0.00 to "
              + Money.centavos(TermsCheck.LARGEST)
              + ", not "
              + deposit);
    }
    return trials.undone(() -> tables(member, deposit, hideOthers(member)));
  }

  private List<Report> tables(MemberId member, Money deposit, List<WaitingDeal> own) {
    BalanceKey pesos = BalanceKey.pesosOf(member);
    long balance = ledger.balance(pesos);
    long ample =
        own.stream()
            .filter(deal -> deal.buyer().equals(member))
            .mapToLong(WaitingDeal::centavos)
            .reduce(TermsCheck.LARGEST, Math::addExact);
    Trial without = trials.run(own, () -> {});
    Trial with =
        deposit.isPositive()
            ? trials.run(own, () -> set(pesos, Math.addExact(balance, deposit.minor())))
            : without;
    Trial unlimited = trials.run(own, () -> set(pesos, Math.addExact(balance, ample)));
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      for (Instruction side : own.get(i).sides()) {
        if (side.member().equals(member)) {
          rows.add(row(own.get(i), side, without.results().get(i), with.results().get(i)));
        }
      }
    }
    return List.of(
        Report.of(
            "summary",
            "deposit_tried,balance,waiting_trades,waiting_value,value_without_deposit,value_with_deposit,deposit_for_all,value_with_all",
            List.of(
                Cells.row(
                    deposit,
                    Money.centavos(balance),
                    own.size(),
                    Pesos.sum(own, WaitingDeal::centavos),
                    without.value(),
                    with.value(),
                    Money.centavos(Math.max(0, ample - unlimited.balance(pesos))),
                    unlimited.value()))),
        Report.of(
            "instructions",
            "reference,outcome,amount_with_deposit,reason,movement,isin,titles,amount,titles_without_deposit,titles_with_deposit,folio",
            rows));
  }

  private static List<String> row(
      WaitingDeal deal, Instruction side, Trial.Result without, Trial.Result with) {
    long titles = deal.titles();
    String outcome =
        with.titles() == titles
            ? "would-settle"
            : with.titles() > 0 ? "would-settle-in-part" : "would-wait";
    return Cells.row(
        side.terms().reference(),
        outcome,
        Money.centavos(with.centavos()),
        DefaultImpact.code(side.delivers() ? with.sellers() : with.buyers()),
        side.terms().movement(),
        side.isin(),
        titles,
        Money.centavos(deal.centavos()),
        without.titles(),
        with.titles(),
        side.folio());
  }

  /** Replaces every balance of others that a cycle would read, and returns the member's deals. */
  private List<WaitingDeal> hideOthers(MemberId member) {
    Map<BalanceKey, Long> assumed = new TreeMap<>();
    for (Balance pesos : ledger.balancesIn(Asset.PESOS)) {
      LedgerAccount account = pesos.key().account();
      if (account.isMembersCash() || account.equals(LedgerAccount.PEAKS_TRUST)) {
        assumed.put(pesos.key(), 0L);
      }
    }
    List<WaitingDeal> queue = trials.queue();
    for (WaitingDeal deal : queue) {
      if (!deal.involves(member) || waitsForCounterparty(deal, member)) {
        isolation.leaveOut(deal.delivery().workItem());
      } else if (!deal.seller().equals(member)) {
        assumed.merge(deal.source(), deal.titles(), Math::addExact);
      } else {
        assumed.merge(BalanceKey.pesosOf(deal.buyer()), deal.centavos(), Math::addExact);
      }
    }
    assumed.remove(BalanceKey.pesosOf(member));
    // A counterparty's other debts come before its purchases, and must not stop these.
    assumed.replaceAll(
        (key, need) ->
            key.asset().isCash() && need > 0 ? Math.addExact(need, TermsCheck.LARGEST) : need);
    assumed.forEach(this::set);
    hideSponsor.accept(member);
    trials.debts().stream()
        .filter(debt -> !debt.debtor().equals(member))
        .map(workItem)
        .forEach(isolation::leaveOut);
    return queue.stream().filter(deal -> deal.involves(member)).toList();
  }

  private static boolean waitsForCounterparty(WaitingDeal deal, MemberId member) {
    InstructionState state =
        (deal.seller().equals(member) ? deal.delivery() : deal.receipt()).state();
    return !deal.seller().equals(deal.buyer())
        && (state.isFor(Code.CLAC) || state.isFor(Code.CMON));
  }

  private void set(BalanceKey balanceKey, long amount) {
    long more = amount - ledger.balance(balanceKey);
    Side holder = new Side(balanceKey.account(), Folio.NONE, "WHAT-IF");
    Side outside =
        holder.in(balanceKey.asset().isCash() ? LedgerAccount.SPEI : LedgerAccount.VAULT);
    if (more != 0) {
      ledger.book(
          Cause.CORRECTION,
          new Transfer(
              more > 0 ? outside : holder,
              more > 0 ? holder : outside,
              balanceKey.asset(),
              Math.abs(more)));
    }
  }
}
