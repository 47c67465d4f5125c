package boveda.settlement.custody.debt;

import boveda.settlement.custody.order.OrderChanges;
import boveda.settlement.custody.order.SentChanges;
import boveda.settlement.desk.Context;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Route;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Reason;
import boveda.settlement.records.OpenRows;
import boveda.settlement.records.Row;
import boveda.settlement.suspension.MemberSuspensions;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
  private final MemberSuspensions suspensions;
  private final DeliveryStops deliveryStops;
  private final OrderChanges changes;
  private final SentChanges sent;
  private final OpenRows<Folio, Hold> holds;

  public SuspensionHolds(
      Context context,
      Instructions instructions,
      MemberSuspensions suspensions,
      DeliveryStops deliveryStops,
      OrderChanges changes,
      SentChanges sent) {
    this.instructions = instructions;
    this.suspensions = suspensions;
    this.deliveryStops = deliveryStops;
    this.changes = changes;
    this.sent = sent;
    holds = context.openRows(Hold.class);
  }

  public void holdOrders(MemberId member) {
    ordersOf(member).forEach(this::hold);
  }

  /** Holds an order that only its member's own hold had stopped, once that is denied. */
  public void holdIfLive(Folio folio) {
    Instruction order = instructions.get(folio);
    if (order.releasedTitles() > 0 && suspensions.isSuspended(order.member())) {
      hold(order);
    }
  }

  private void hold(Instruction order) {
    // A release in part is taken back for good, or lifting the suspension would release the rest.
    if (!order.isHeld()) {
      holds.put(new Hold(order.folio(), order.member(), true));
    }
    Reason reason =
        order.isReleasedInPart()
            ? Code.BLOC.because(
                "you are suspended, so the release of "
                    + order.releasedTitles()
                    + " titles is taken back")
            : suspensions.pendingReason(order.member(), order.member()).orElseThrow();
    advise(order.releasedTitles() > 0 ? changes.setHold(order, true) : order, reason);
  }

  /** A delivery of titles that the member has come to owe stays on hold. */
  public void releaseOrders(MemberId member) {
    for (Hold hold : holds.open().stream().filter(one -> one.member().equals(member)).toList()) {
      holds.put(new Hold(hold.folio(), member, false));
      instructions
          .find(hold.folio())
          .filter(
              order ->
                  order.isOpen()
                      && order.isHeld()
                      && !deliveryStops.isStopped(order)
                      && !sent.isHeldByMember(order))
          .ifPresent(order -> changes.setHold(order, false));
    }
    for (Instruction order : ordersOf(member)) {
      advise(
          order,
          order.isHeld()
              ? Code.PREA.because(
                  "your suspension is lifted, and this stays on hold until you release it")
              : null);
    }
  }

  private List<Instruction> ordersOf(MemberId member) {
    return instructions.open(
        open -> open.route() == Route.CROSS_BORDER && open.member().equals(member));
  }

  private void advise(Instruction order, @Nullable Reason reason) {
    instructions.put(order, List.of(new StatusLine(StatusCode.PENDING, reason)));
  }
}
