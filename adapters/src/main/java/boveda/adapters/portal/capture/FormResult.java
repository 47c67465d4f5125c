package boveda.adapters.portal.capture;

import boveda.adapters.users.Approval;
import boveda.settlement.model.Folio;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of submitting a form.
 *
 * @param folio of the instruction or payment that it opened or acted on
 * @param approval the id of the request that a second person must approve
 * @param faults why it was rejected or, for a request of several messages, which of them were
 */
public record FormResult(
    State outcome,
    @Nullable String reference,
    @Nullable Folio folio,
    @Nullable String approval,
    List<FormError> faults) {

  /** Whether the form was processed, or what it waits for. */
  public enum State {
    ACCEPTED,
    /** It was accepted before, and is not booked again. */
    DUPLICATE,
    /** It is stored, and processed at the next opening. */
    WAITING,
    AWAITING_APPROVAL,
    /** It is stored for the operator to retry. */
    PARKED,
    REJECTED
  }

  static FormResult done() {
    return new FormResult(State.ACCEPTED, null, null, null, List.of());
  }

  static FormResult awaiting(Approval approval) {
    return new FormResult(
        State.AWAITING_APPROVAL, approval.reference(), null, approval.id(), List.of());
  }

  /** The same, with errors about parts of the request that were left out. */
  FormResult withFaults(List<FormError> more) {
    return new FormResult(
        outcome,
        reference,
        folio,
        approval,
        Stream.concat(more.stream(), faults.stream()).toList());
  }

  static FormResult rejected(List<FormError> faults) {
    return new FormResult(State.REJECTED, null, null, null, faults);
  }
}
