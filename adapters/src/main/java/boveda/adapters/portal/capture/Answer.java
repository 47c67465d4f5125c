package boveda.adapters.portal.capture;

import boveda.adapters.store.rows.TimelineEntry;
import boveda.messages.reading.Reading;
import boveda.settlement.desk.Outcome;
import boveda.settlement.desk.Request;
import boveda.settlement.inbox.Input;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Reason;
import boveda.settlement.records.Records;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the engine made of one message.
 *
 * @param folio of the instruction or payment that it opened or acted on
 * @param rejection why it was rejected or denied; for a duplicate, why it was the first time
 */
public record Answer(
    long input,
    Outcome outcome,
    @Nullable String reference,
    @Nullable Folio folio,
    @Nullable Reason rejection) {

  /** The answer of a stored input, which does not tell whether a request was then denied. */
  public static Answer of(Input input) {
    Outcome outcome = input.outcome();
    boolean rejected =
        outcome.verdict() == Outcome.Verdict.REJECTED
            || outcome.verdict() == Outcome.Verdict.UNREADABLE;
    return new Answer(
        input.id(), outcome, input.arrival().reference(), null, rejected ? outcome.reason() : null);
  }

  static Answer of(Records records, Input input) {
    Outcome outcome = input.outcome();
    String reference = input.arrival().reference();
    if (outcome.verdict() == Outcome.Verdict.WAITING
        || outcome.verdict() == Outcome.Verdict.PARKED) {
      return new Answer(input.id(), outcome, reference, null, null);
    }
    Optional<Request> request =
        Optional.ofNullable(reference)
            .flatMap(
                used ->
                    records.find(Request.class, new Request.Key(input.arrival().party(), used)));
    Optional<TimelineEntry> advice =
        request.map(Request::answer).flatMap(message -> records.find(TimelineEntry.class, message));
    // A request to cancel or hold is accepted as a message even when it is then denied.
    Optional<Reason> rejection =
        Optional.ofNullable(outcome.reason())
            .or(
                () ->
                    advice
                        .filter(entry -> entry.event().endsWith("-denied"))
                        .map(TimelineEntry::reason));
    boolean correctedLine =
        outcome.verdict() == Outcome.Verdict.DUPLICATE
            && input.arrival().type().equals(Reading.LAYOUT)
            && request.map(Request::refusal).isEmpty();
    return new Answer(
        input.id(),
        outcome,
        reference,
        request.map(Request::folio).or(() -> advice.map(TimelineEntry::folio)).orElse(null),
        correctedLine ? null : rejection.orElse(null));
  }

  public FormResult.State state() {
    return rejection != null
        ? FormResult.State.REJECTED
        : switch (outcome.verdict()) {
          case ACCEPTED -> FormResult.State.ACCEPTED;
          case DUPLICATE -> FormResult.State.DUPLICATE;
          case WAITING -> FormResult.State.WAITING;
          case PARKED -> FormResult.State.PARKED;
          case REJECTED, UNREADABLE -> FormResult.State.REJECTED;
        };
  }
}
