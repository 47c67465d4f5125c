package boveda.settlement.custody.inbound;

import static java.util.Objects.requireNonNullElse;

import boveda.settlement.custody.EndOrder;
import boveda.settlement.custody.order.ChangeAnswers;
import boveda.settlement.custody.order.CustodianRequest;
import boveda.settlement.custody.order.Order;
import boveda.settlement.custody.order.Orders;
import boveda.settlement.custody.venue.OrderFlow;
import boveda.settlement.desk.Change;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Refusal;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.InstructionState;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Requester;
import boveda.settlement.instruction.Status;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.model.Code;
import boveda.settlement.model.Reason;
import boveda.settlement.model.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Acts on the custodian's statuses that end an instruction, or that answer a request about one. */
public final class FinalStatuses {

  private final Context context;
  private final Instructions instructions;
  private final Orders orders;
  private final OrderFlow flow;
  private final ChangeAnswers changeAnswers;

  public FinalStatuses(
      Context context,
      Instructions instructions,
      Orders orders,
      OrderFlow flow,
      ChangeAnswers changeAnswers) {
    this.context = context;
    this.instructions = instructions;
    this.orders = orders;
    this.flow = flow;
    this.changeAnswers = changeAnswers;
  }

  /**
   * Acts on one status. The request is the one that the custodian's message quotes, if it quotes
   * one.
   */
  void apply(
      Instruction instruction, StatusLine line, Optional<CustodianRequest> quoted, LocalDate date) {
    Order order = orders.get(instruction.folio());
    Optional<CustodianRequest> cancellation = orders.request(order.cancellation());
    switch (line.code()) {
      case REJECTED -> reject(instruction, line, date);
      case CANCELLED, CANCELLATION_DONE -> cancel(instruction, line, cancellation, date);
      case CANCELLATION_DENIED, CANCELLATION_REJECTED -> {
        relay(cancellation.or(() -> quoted), instruction, line);
        orders.put(order.cancelling(null));
      }
      case CANCELLATION_ACCEPTED, CANCELLATION_PENDING -> {
        if (cancellation.isEmpty() && quoted.isEmpty()) {
          // We have asked for no cancellation, so it is the counterparty's.
          instructions.put(
              instruction,
              List.of(new StatusLine(StatusCode.AWAITING_CANCELLATION, line.reason())));
        }
        answer(cancellation, instruction, line);
      }
      case MODIFICATION_DONE, MODIFICATION_PENDING, MODIFICATION_DENIED, MODIFICATION_REJECTED ->
          changeAnswers.receive(instruction, line, quoted, date);
      default -> {}
    }
  }

  /** A cancellation may overtake the reversal that opens a settled instruction again. */
  void applyToFinished(Instruction instruction, StatusLine line) {
    if (instruction.status() == Status.SETTLED
        && (line.code() == StatusCode.CANCELLED || line.code() == StatusCode.CANCELLATION_DONE)) {
      orders.put(orders.get(instruction.folio()).ended());
    }
  }

  public void endByHand(EndOrder command) {
    Instruction instruction =
        orders
            .sentInstruction(command.folio())
            .filter(Instruction::isOpen)
            .orElseThrow(
                () -> new Refusal(Code.NRGN, "no open order has the reference " + command.folio()));
    cancel(
        instruction,
        new StatusLine(StatusCode.CANCELLED, Code.CANS.because(command.reason())),
        orders.request(orders.get(instruction.folio()).cancellation()),
        orders.today());
    orders.changed().fire(instruction.folio());
    Change.log(
        context,
        command.by(),
        command.reference(),
        "order " + command.folio(),
        Words.of(instruction.status()),
        "ended: " + command.reason());
  }

  private void end(Instruction ended, LocalDate date) {
    orders.put(orders.get(ended.folio()).ended());
    flow.end(ended, date);
  }

  /** Answers the request or, if the custodian quotes none, tells the instruction's owner. */
  private void relay(Optional<CustodianRequest> request, Instruction instruction, StatusLine line) {
    request
        .map(found -> new Requester(found.asked(), found.target(), found.reply()))
        .orElse(new Requester(null, null, instruction.receipt().reply()))
        .answer(context.notifier(), instruction, line);
  }

  private void reject(Instruction instruction, StatusLine line, LocalDate date) {
    Status status = instruction.progress().parts() > 0 ? Status.PARTIALLY_SETTLED : Status.REJECTED;
    Reason reason =
        requireNonNullElse(line.reason(), Code.NARR.because("rejected by the custodian"));
    end(instruction.with(new InstructionState(status, reason, true)), date);
  }

  private void cancel(
      Instruction instruction,
      StatusLine line,
      Optional<CustodianRequest> request,
      LocalDate date) {
    Reason ours =
        request.isPresent()
            ? Code.CANI.because("cancelled at your request")
            : Code.CANS.because("cancelled by the custodian");
    Reason reason = requireNonNullElse(line.reason(), ours);
    answer(request, instruction, new StatusLine(StatusCode.CANCELLATION_DONE, reason));
    end(instruction.cancelled(reason), date);
  }

  private void answer(
      Optional<CustodianRequest> request, Instruction instruction, StatusLine line) {
    request.ifPresent(found -> found.answer(context.notifier(), instruction, line));
  }
}
