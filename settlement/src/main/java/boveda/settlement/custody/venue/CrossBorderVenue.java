package boveda.settlement.custody.venue;

import boveda.settlement.custody.Treatment;
import boveda.settlement.custody.order.CustodianRequest;
import boveda.settlement.custody.order.Order;
import boveda.settlement.custody.order.OrderChanges;
import boveda.settlement.custody.order.OrderSender;
import boveda.settlement.custody.order.Orders;
import boveda.settlement.custody.practice.MarketAccess;
import boveda.settlement.custody.practice.Treatments;
import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Origin;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.InstructionState;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.Pairing;
import boveda.settlement.instruction.Progress;
import boveda.settlement.instruction.Receipt;
import boveda.settlement.instruction.Requester;
import boveda.settlement.instruction.Route;
import boveda.settlement.instruction.Status;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.StoredLink;
import boveda.settlement.instruction.Terms;
import boveda.settlement.instruction.Venue;
import boveda.settlement.market.Security;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Payment;
import boveda.settlement.model.Reason;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;

/**
 * Accepts members' instructions and requests for abroad, and passes each to the custodian on its
 * own.
 */
public final class CrossBorderVenue implements Venue {

  private final Context context;
  private final OperatingDay day;
  private final Instructions instructions;
  private final Orders orders;
  private final Treatments treatments;
  private final OrderSender sender;
  private final OrderChanges changes;
  private final OrderFlow flow;
  private final CrossBorderAdmission admission;

  public CrossBorderVenue(
      Context context,
      OperatingDay day,
      Instructions instructions,
      Orders orders,
      Treatments treatments,
      OrderSender sender,
      OrderChanges changes,
      OrderFlow flow,
      CrossBorderAdmission admission) {
    this.context = context;
    this.day = day;
    this.instructions = instructions;
    this.orders = orders;
    this.treatments = treatments;
    this.sender = sender;
    this.changes = changes;
    this.flow = flow;
    this.admission = admission;
  }

  @Override
  public boolean isOpen() {
    return day.isLinkOpen();
  }

  @Override
  public void instruct(Origin origin, Terms terms, Consumer<Folio> accepted) {
    CrossBorderAdmission.Admitted admitted = admission.admit(origin.member(), terms);
    Folio folio = context.requests().openFolio();
    accepted.accept(folio);
    Order order = newOrder(folio, terms, admitted.security());
    orders.put(order);
    AccountId transit = AccountId.transit(origin.member(), admitted.account().isThirdParty());
    Receipt receipt =
        new Receipt(
            origin.member(),
            Route.CROSS_BORDER,
            transit,
            origin.reply(),
            context.clock().now(),
            origin.input());
    Instruction instruction =
        instructions.put(
            new Instruction(
                folio,
                receipt,
                admitted.terms(),
                Progress.of(admitted.titles()),
                Pairing.NONE,
                initialState(terms, order)));
    flow.start(instruction, order);
    orders.changed().fire(folio);
  }

  @Override
  public void cancel(Instruction instruction, Requester requester) {
    Order order = orders.get(instruction.folio());
    if (order.orderedAt() == null) {
      Reason reason = Code.CANI.because("cancelled at your request");
      requester.answer(
          context.notifier(), instruction, new StatusLine(StatusCode.CANCELLATION_DONE, reason));
      flow.end(instruction.cancelled(reason), orders.today());
      orders.changed().fire(instruction.folio());
    } else if (order.dutyPercent() != null
        && order.matchedAt() != null
        && !day.date().isBefore(instruction.terms().settlementDate())) {
      requester.answer(
          context.notifier(),
          instruction,
          new StatusLine(
              StatusCode.CANCELLATION_DENIED,
              Code.LATE.because(
                  "a matched instruction that bears stamp duty can be cancelled only until the day before it settles")));
    } else {
      requester.answer(
          context.notifier(),
          instruction,
          new StatusLine(
              StatusCode.CANCELLATION_PENDING,
              order.matchedAt() == null
                  ? Code.NARR.because("it is cancelled as soon as the custodian confirms")
                  : Code.CONF.because(
                      "it is matched, so the counterparty must cancel too; until then it can still settle")));
      if (order.cancellation() == null) {
        String sent = sender.send(instruction, true).reference();
        context.records().put(new CustodianRequest(sent, instruction.folio(), requester, null));
        orders.put(order.cancelling(sent));
      }
    }
  }

  @Override
  public StatusCode answerToModification(Instruction instruction) {
    return orders.get(instruction.folio()).orderedAt() == null
        ? StatusCode.MODIFICATION_DONE
        : StatusCode.MODIFICATION_ACCEPTED;
  }

  @Override
  public void modified(
      Instruction instruction,
      Modify.Change change,
      Conditions previous,
      List<StoredLink> relinked,
      Requester requester) {
    if (orders.get(instruction.folio()).orderedAt() != null) {
      changes.request(instruction, change, previous, relinked, requester);
    } else if (sender.awaitsTarget(instruction)) {
      sender.reconsider(instruction);
    }
  }

  @Override
  public void relinked(Instruction instruction, List<StoredLink> relinked) {
    if (orders.get(instruction.folio()).orderedAt() != null) {
      changes.relink(instruction, relinked);
    } else if (sender.awaitsTarget(instruction)) {
      sender.reconsider(instruction);
    }
  }

  private Order newOrder(Folio folio, Terms terms, Security security) {
    Bic place = terms.chain().place();
    BigDecimal duty =
        terms.movement() == Movement.RECEIVE ? treatments.duty(security).orElse(null) : null;
    Treatment.Realign realignment =
        MarketAccess.of(place, context.settings()) == MarketAccess.LOCAL_MARKET
            ? treatments.realignment(security.isin(), place).orElse(null)
            : null;
    return new Order(folio, duty, realignment, null, null, false, "", null, 0);
  }

  private static InstructionState initialState(Terms terms, Order order) {
    if (terms.movement() == Movement.RECEIVE && terms.payment() == Payment.AGAINST) {
      return InstructionState.open(
          Status.PENDING_FUNDING,
          Code.MONY.because(
              "it goes to the custodian once "
                  + terms.amount()
                  + " is credited there under the control folio "
                  + order.folio()));
    }
    boolean realigns = terms.movement() == Movement.DELIVER && order.realignment() != null;
    return InstructionState.open(
        Status.PENDING_MATCH,
        realigns
            ? Code.NARR.because(
                "it goes to the custodian once its titles are realigned to "
                    + terms.chain().place())
            : null);
  }
}
