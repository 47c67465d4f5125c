package boveda.settlement.custody.order;

import boveda.settlement.custody.CustodianOrder;
import boveda.settlement.custody.practice.MarketPractice;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Letter;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.InstructionState;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Links;
import boveda.settlement.instruction.Status;
import boveda.settlement.instruction.StoredLink;
import boveda.settlement.market.Market;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Party;
import boveda.settlement.model.Reason;
import java.util.List;
import java.util.Optional;

/** Sends the custodian the orders of cross-border instructions, and their cancellations. */
public final class OrderSender {

  private final Context context;
  private final Market market;
  private final Instructions instructions;
  private final Orders orders;
  private final MarketPractice practice;
  private final Links links;
  private final OrderChanges changes;

  public OrderSender(
      Context context,
      Market market,
      Instructions instructions,
      Orders orders,
      MarketPractice practice,
      Links links,
      OrderChanges changes) {
    this.context = context;
    this.market = market;
    this.instructions = instructions;
    this.orders = orders;
    this.practice = practice;
    this.links = links;
    this.changes = changes;
  }

  /**
   * Sends the order of an instruction that was waiting for its funds, its realignment or a link.
   */
  public void orderWaiting(Instruction instruction) {
    order(instructions.put(instruction.with(InstructionState.open(Status.PENDING_MATCH, null))));
    orders.changed().fire(instruction.folio());
  }

  /** Whether the order is kept here only until the custodian can be told its link's target. */
  public boolean awaitsTarget(Instruction instruction) {
    return orders.get(instruction.folio()).orderedAt() == null
        && instruction.state().isFor(Code.LINK);
  }

  /** Sends such an order if it can go, and otherwise says what it waits for. */
  public void reconsider(Instruction waiting) {
    if (links.missingTarget(waiting.folio()).isPresent()) {
      order(waiting);
    } else {
      orderWaiting(waiting);
    }
  }

  public void order(Instruction instruction) {
    Optional<Reason> missing = links.missingTarget(instruction.folio());
    if (missing.isPresent()) {
      instructions.put(
          instruction.with(InstructionState.open(Status.PENDING_MATCH, missing.get())));
      return;
    }
    practice.reportLeftOut(instruction);
    orders.put(orders.get(instruction.folio()).ordered(context.clock().now()));
    if (instruction.isHeld()) {
      orders.log(instruction.folio(), orders.today(), OrderEvent.Kind.HELD);
    }
    send(instruction, false);
    if (instruction.isReleasedInPart()) {
      changes.releasePart(instruction);
    }
  }

  public Letter send(Instruction instruction, boolean cancellation) {
    Folio folio = instruction.folio();
    List<StoredLink> carried =
        cancellation ? List.of() : OrderLinks.concerning(folio, links.of(folio));
    return context
        .notifier()
        .send(
            Party.EUROCLEAR,
            new CustodianOrder(
                practice.order(instruction, market.security(instruction.isin()).orElseThrow()),
                cancellation,
                OrderLinks.linkage(folio, carried, links)));
  }
}
