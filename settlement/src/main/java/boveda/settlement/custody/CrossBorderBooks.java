package boveda.settlement.custody;

import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.Entry;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.ledger.Side;
import boveda.settlement.ledger.Transfer;
import boveda.settlement.model.Money;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entries of an instruction that settles abroad. */
public final class CrossBorderBooks {
  private final Ledger ledger;
  private final Instructions instructions;

  public CrossBorderBooks(Ledger ledger, Instructions instructions) {
    this.ledger = ledger;
    this.instructions = instructions;
  }

  void freeze(Instruction delivery) {
    ledger.book(
        Cause.TRANSIT,
        new Transfer(
            own(delivery),
            transit(delivery),
            Asset.of(delivery.isin()),
            delivery.progress().titles()));
  }

  /** Ends an instruction that will settle no further, and gives back what is still frozen. */
  void end(Instruction ended) {
    if (ended.delivers()) {
      ledger.book(
          Cause.TRANSIT,
          new Transfer(
              transit(ended), own(ended), Asset.of(ended.isin()), ended.progress().remaining()));
    }
    instructions.put(ended);
  }

  /** Books what the custodian has settled, and confirms it. */
  void settle(Instruction instruction, long titles, @Nullable Money cash) {
    Side omnibus = instruction.in(LedgerAccount.OMNIBUS);
    Side purse = instruction.in(LedgerAccount.cashOf(instruction.member()));
    Asset security = Asset.of(instruction.isin());
    List<Transfer> legs = new ArrayList<>();
    legs.add(
        instruction.delivers()
            ? new Transfer(transit(instruction), omnibus, security, titles)
            : new Transfer(omnibus, own(instruction), security, titles));
    if (cash != null) {
      legs.add(Transfer.of(omnibus, purse, cash));
    }
    ledger.book(List.of(new Entry(Cause.SETTLEMENT, legs)));
    long paid = cash == null ? 0 : cash.minor();
    Money owed = instructions.remaining(instruction).amount();
    boolean last = titles == instruction.progress().remaining();
    instructions.settle(
        instruction, titles, paid, owed == null || last ? 0 : Math.max(0, owed.minor() - paid));
  }

  private static Side own(Instruction instruction) {
    return instruction.in(LedgerAccount.of(instruction.account()));
  }

  private static Side transit(Instruction instruction) {
    return instruction.in(LedgerAccount.of(instruction.contraAccount()));
  }
}
