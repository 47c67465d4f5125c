package boveda.adapters.portal.capture;

import boveda.messages.mx.MxRequestWriter;
import boveda.settlement.custody.order.Order;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Route;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Reason;
import java.util.Optional;

/** What a member can ask of an instruction that it has sent, and when that can succeed. */
public enum InstructionAction {
  HOLD,
  RELEASE,
  CANCEL;

  /** Why it would be denied or change nothing; empty if it can succeed. */
  public Optional<Reason> obstacle(Lookups lookups, Instruction instruction) {
    if (!instruction.isOpen()) {
      return because("finished", "it is no longer open");
    }
    if (lookups
        .request(instruction.terms().reference())
        .filter(request -> instruction.folio().equals(request.folio()))
        .isEmpty()) {
      return because(
          "not-yours-to-change", "the depository instructed it, so it cannot be changed");
    }
    return switch (this) {
      case HOLD ->
          instruction.isHeld() ? because("held", "it is on hold already") : Optional.empty();
      case RELEASE ->
          instruction.isHeld() ? Optional.empty() : because("not-held", "it is not on hold");
      case CANCEL -> obstacleToCancelling(lookups, instruction);
    };
  }

  String message(MxRequestWriter writer, Terms terms) {
    return this == CANCEL ? writer.cancellation(terms) : writer.hold(terms, this == HOLD);
  }

  private static Optional<Reason> obstacleToCancelling(Lookups lookups, Instruction instruction) {
    if (instruction.route() != Route.CROSS_BORDER) {
      return instruction.pairing().counterpart() == null
          ? Optional.empty()
          : because(
              "matched", "it is matched, and cannot be cancelled; a hold keeps it from settling");
    }
    Order order = lookups.orderOf(instruction).orElseThrow();
    if (order.cancellation() != null) {
      return because("cancelling", "its cancellation has been asked for already");
    }
    boolean due =
        lookups
            .reader()
            .day()
            .filter(day -> day.date().isBefore(instruction.terms().settlementDate()))
            .isEmpty();
    return order.dutyPercent() != null && order.matchedAt() != null && due
        ? because("duty", "it is matched, bears stamp duty and is due, so it cannot be cancelled")
        : Optional.empty();
  }

  private static Optional<Reason> because(String code, String text) {
    return Optional.of(new Reason(code, text));
  }
}
