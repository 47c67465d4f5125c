package boveda.settlement.domestic;

import boveda.settlement.cycle.Trade;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Route;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Cause;
import boveda.settlement.ledger.Entry;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.ledger.Side;
import boveda.settlement.ledger.Transfer;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Payment;
import java.util.List;

/**
 * The unit of settlement: two matched instructions, or a single one that needs no counterpart and
 * is used as both sides.
 */
record Deal(Instruction delivery, Instruction receipt) {
  static Deal of(Instruction instruction, Instructions instructions) {
    Folio counterpart = instruction.pairing().counterpart();
    Instruction other = counterpart == null ? instruction : instructions.get(counterpart);
    return instruction.delivers() ? new Deal(instruction, other) : new Deal(other, instruction);
  }

  /**
   * Whether this instruction represents its deal in a queue. That is the later of a pair, because a
   * deal's age counts from its match.
   */
  static boolean isLedBy(Instruction instruction) {
    Folio counterpart = instruction.pairing().counterpart();
    return counterpart == null || counterpart.compareTo(instruction.folio()) < 0;
  }

  String workItem() {
    return delivery.workItem();
  }

  List<Instruction> instructions() {
    return delivery.folio().equals(receipt.folio())
        ? List.of(delivery)
        : List.of(delivery, receipt);
  }

  /** The other side's member, which is the side's own where the deal has one instruction. */
  MemberId counterpartyOf(Instruction side) {
    return (side.folio().equals(delivery.folio()) ? receipt : delivery).member();
  }

  Side from() {
    return delivery.in(end(delivery, delivery.delivers()));
  }

  Side to() {
    return receipt.in(end(receipt, !receipt.delivers()));
  }

  /** Where the titles must be for the deal to settle. */
  BalanceKey source() {
    return new BalanceKey(from().account(), Asset.of(delivery.isin()));
  }

  long remaining() {
    return delivery.progress().remaining();
  }

  /** The titles that no hold keeps from settling. A part needs both sides to allow parts. */
  long released() {
    if (!delivery.isHeld() && !receipt.isHeld()) {
      return remaining();
    }
    boolean receiverHolds = receipt.isHeld() && !receipt.folio().equals(delivery.folio());
    return receiverHolds || !allowsParts() ? 0 : delivery.releasedTitles();
  }

  /** The centavos that go against all that remains, held or not. */
  long cashRemaining() {
    return trade().cashFor(remaining());
  }

  private boolean allowsParts() {
    return delivery.terms().conditions().allowsParts()
        && receipt.terms().conditions().allowsParts();
  }

  /** Its place among the deliveries from its source. The receiver's priority has no say there. */
  int deliveryPriority() {
    return delivery.terms().conditions().priority();
  }

  boolean isFree() {
    return delivery.terms().payment() == Payment.FREE;
  }

  /** Whether holds keep all that remains from settling. */
  boolean isHeld() {
    return released() == 0;
  }

  /** Whether either side holds any of it. */
  boolean hasHold() {
    return delivery.isHeld() || receipt.isHeld();
  }

  /** The deal as a cycle sees it. The deliverer's amount is the one that settles. */
  Trade trade() {
    Money amount = delivery.terms().amount();
    return new Trade(
        AccountId.of(from().account().code()),
        // Nothing is delivered from a transit account, so it can stand for the vault.
        to().account().owner().orElseGet(() -> AccountId.transit(delivery.member(), false)),
        delivery.isin(),
        delivery.progress().titles(),
        amount == null ? 0 : amount.minor(),
        delivery.progress().settledTitles(),
        !isFree() && allowsParts(),
        deliveryPriority(),
        receipt.terms().conditions().priority(),
        remaining() - released());
  }

  /** Both legs of a settlement of so many titles against so many centavos. */
  Entry entry(long titles, long centavos) {
    return Entry.of(
        Cause.SETTLEMENT,
        new Transfer(from(), to(), Asset.of(delivery.isin()), titles),
        new Transfer(
            receipt.in(LedgerAccount.cashOf(receipt.member())),
            delivery.in(LedgerAccount.cashOf(delivery.member())),
            Asset.PESOS,
            centavos));
  }

  private static LedgerAccount end(Instruction instruction, boolean own) {
    if (own) {
      return LedgerAccount.of(instruction.account());
    }
    return instruction.route() == Route.OWN_TRANSFER
        ? LedgerAccount.of(instruction.contraAccount())
        : LedgerAccount.VAULT;
  }
}
