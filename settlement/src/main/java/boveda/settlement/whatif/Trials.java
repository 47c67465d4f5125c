package boveda.settlement.whatif;

import boveda.settlement.domestic.Debt;
import boveda.settlement.domestic.WaitingDeal;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Links;
import boveda.settlement.instruction.Progress;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Ledger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs the engine's own cycle after a change to the books, notes the result, and undoes both. */
public final class Trials {
  /** What a cycle books beside its trades, such as a free transfer, can let one more settle. */
  private static final int MOST_CYCLES = 5;

  private final Consumer<Runnable> dryRun;
  private final Runnable cycle;
  private final Instructions instructions;
  private final Links links;
  private final Ledger ledger;
  private final Supplier<List<Debt>> debts;

  /**
   * @param dryRun runs work and undoes it
   * @param debts the bank paper that is due
   */
  public Trials(
      Consumer<Runnable> dryRun,
      Runnable cycle,
      Instructions instructions,
      Links links,
      Ledger ledger,
      Supplier<List<Debt>> debts) {
    this.dryRun = dryRun;
    this.cycle = cycle;
    this.instructions = instructions;
    this.links = links;
    this.ledger = ledger;
    this.debts = debts;
  }

  List<WaitingDeal> queue() {
    return WaitingDeal.all(instructions, links);
  }

  List<Debt> debts() {
    return debts.get();
  }

  /** Runs a calculation, and undoes whatever it changed. */
  <T> T undone(Supplier<T> calculation) {
    List<T> result = new ArrayList<>(1);
    dryRun.accept(() -> result.add(calculation.get()));
    return result.get(0);
  }

  Trial run(List<WaitingDeal> watched, Runnable change) {
    return undone(
        () -> {
          change.run();
          boolean again = true;
          for (int cycles = 0; again && cycles < MOST_CYCLES; cycles++) {
            again = runCycle(watched);
          }
          List<Debt> unpaid = debts();
          return new Trial(watched.stream().map(this::result).toList(), balances(watched), unpaid);
        });
  }

  /** Runs a cycle, and says whether it booked more than its trades, which are one booking. */
  private boolean runCycle(List<WaitingDeal> watched) {
    long free = waitingFree(watched);
    long bookings = ledger.bookings();
    cycle.run();
    return ledger.bookings() > bookings + 1 || waitingFree(watched) < free;
  }

  private long waitingFree(List<WaitingDeal> deals) {
    return deals.stream()
        .filter(deal -> deal.isFree() && instructions.isOpen(deal.delivery().folio()))
        .count();
  }

  private Trial.Result result(WaitingDeal deal) {
    Progress before = deal.delivery().progress();
    Instruction delivery = instructions.find(deal.delivery().folio()).orElseThrow();
    Instruction receipt = instructions.find(deal.receipt().folio()).orElseThrow();
    return new Trial.Result(
        delivery.progress().settledTitles() - before.settledTitles(),
        delivery.progress().settledCash() - before.settledCash(),
        delivery.state().reason(),
        receipt.state().reason());
  }

  private Map<BalanceKey, Long> balances(List<WaitingDeal> deals) {
    Map<BalanceKey, Long> balances = new HashMap<>();
    for (WaitingDeal deal : deals) {
      balances.computeIfAbsent(deal.source(), ledger::balance);
      balances.computeIfAbsent(deal.destination(), ledger::balance);
    }
    ledger.balancesIn(Asset.PESOS).forEach(pesos -> balances.put(pesos.key(), pesos.amount()));
    return balances;
  }
}
