package boveda.settlement.custody.debt;

import boveda.settlement.desk.Context;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Route;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.records.OpenRows;
import boveda.settlement.records.Row;

/**
 * Keeps a suspended member's orders abroad from settling, by putting them on hold at the custodian.
 * One that the custodian has not been sent yet goes to it on hold.
 */
public final class SuspensionHolds {
  /** A hold that a suspension placed, as opposed to the member's own, which outlasts it. */
  public record Hold(Folio folio, MemberId member, boolean inForce) implements Row<Folio> {
    @Override
    public Folio key() {
      return folio;
    }

    @Override
    public boolean isOpen() {
      return inForce;
    }
  }

  private final Instructions instructions;
  private final DeliveryStops deliveryStops;
  private final OpenRows<Folio, Hold> holds;

  public SuspensionHolds(Context context, Instructions instructions, DeliveryStops deliveryStops) {
    this.instructions = instructions;
    this.deliveryStops = deliveryStops;
    holds = context.openRows(Hold.class);
  }

  public void holdOrders(MemberId member) {
    for (Instruction order :
        instructions.open(
            open ->
                open.route() == Route.CROSS_BORDER
                    && open.member().equals(member)
                    && open.releasedTitles() > 0)) {
      // A release in part is taken back for good, or lifting the suspension would release the rest.
      if (!order.isHeld()) {
        holds.put(new Hold(order.folio(), member, true));
      }
      deliveryStops.setHold(order, true);
    }
  }

  /** A delivery of titles that the member has come to owe stays on hold. */
  public void releaseOrders(MemberId member) {
    for (Hold hold : holds.open().stream().filter(one -> one.member().equals(member)).toList()) {
      holds.put(new Hold(hold.folio(), member, false));
      instructions
          .find(hold.folio())
          .filter(order -> order.isOpen() && order.isHeld() && !deliveryStops.isStopped(order))
          .ifPresent(order -> deliveryStops.setHold(order, false));
    }
  }
}
