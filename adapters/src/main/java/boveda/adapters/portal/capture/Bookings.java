package boveda.adapters.portal.capture;

import boveda.adapters.portal.context.WriterPort;
import boveda.messages.reading.Reading;
import boveda.settlement.desk.Outcome;
import boveda.settlement.inbox.Arrival;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.StoredLink;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Party;
import boveda.settlement.model.Reason;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Passes a batch's messages to the engine, for good or as a trial, within the writer's transaction.
 */
final class Bookings {
  /** The most messages in one job of the writer, so that a large file takes turns with others. */
  static final int JOB = 500;

  private Bookings() {}

  /**
   * The answer to each message, or else why none was sent.
   *
   * @param obstacle what keeps a replacement from being made
   */
  record Result(List<Answer> answers, @Nullable Reason obstacle) {}

  /** Books the whole batch. Of a replacement it books both messages or neither. */
  static Result book(
      WriterPort.Transaction transaction, Party party, String delivery, MessageBatch batch) {
    if (batch.replaces() != null) {
      Result tried = trial(transaction, party, batch);
      if (tried.obstacle() != null) {
        return tried;
      }
    }
    return new Result(book(transaction, party, delivery, batch, 0, batch.readings().size()), null);
  }

  /** What {@link #book} would give. It leaves no trace. */
  static Result trial(WriterPort.Transaction transaction, Party party, MessageBatch batch) {
    List<Answer> answers = new ArrayList<>();
    transaction.dryRun(
        () -> answers.addAll(book(transaction, party, "trial", batch, 0, batch.readings().size())));
    Folio replaced = batch.replaces();
    Reason obstacle =
        replaced == null
            ? null
            : Replacements.obstacle(
                transaction.records().find(Instruction.class, replaced).orElseThrow(),
                transaction.records().open(StoredLink.class).stream()
                    .anyMatch(link -> link.touches(replaced)),
                answers.get(0),
                answers.get(1));
    return new Result(obstacle == null ? answers : List.of(), obstacle);
  }

  static List<Answer> book(
      WriterPort.Transaction transaction,
      Party party,
      String delivery,
      MessageBatch batch,
      int from,
      int to) {
    List<Answer> answers = new ArrayList<>();
    for (int i = from; i < to; i++) {
      Reading reading = batch.readings().get(i);
      Arrival arrival =
          new Arrival(
              party,
              Channel.PORTAL,
              delivery,
              i + 1,
              batch.source(),
              reading.line(),
              reading.type(),
              reading.submission().command().reference(),
              reading.text(),
              null);
      answers.add(
          Answer.of(transaction.records(), transaction.book(arrival, reading.submission())));
    }
    return answers;
  }

  /** The result as a form gives it, with each error beside the field that it is about. */
  static FormResult resultOf(FormValues submitted, MessageBatch batch, Result result) {
    if (result.obstacle() != null) {
      return FormResult.rejected(List.of(submitted.errorFor(result.obstacle())));
    }
    if (batch.isList()) {
      return resultOfList(batch, result.answers());
    }
    Answer answer = result.answers().get(result.answers().size() - 1);
    if (answer.rejection() == null) {
      return new FormResult(answer.state(), answer.reference(), answer.folio(), null, List.of());
    }
    List<FormError> errors = new ArrayList<>(List.of(submitted.errorFor(answer.rejection())));
    if (answer.outcome().verdict() == Outcome.Verdict.DUPLICATE) {
      errors.add(
          new FormError(
              FormField.REFERENCE,
              "repeated",
              "this is the first answer again; use a new reference to have it processed afresh"));
    }
    return FormResult.rejected(errors);
  }

  /**
   * A list is rejected only if all of it is. An error's field is its instruction's folio, or its
   * line.
   */
  private static FormResult resultOfList(MessageBatch batch, List<Answer> answers) {
    List<FormError> errors = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      Answer answer = answers.get(i);
      Reason rejection = answer.rejection();
      if (rejection != null) {
        String place =
            batch.file() == null && answer.folio() != null
                ? answer.folio().toString()
                : "line " + batch.readings().get(i).line();
        errors.add(new FormError(place, rejection.code(), rejection.text()));
      }
    }
    FormResult.State state =
        answers.stream()
            .map(Answer::state)
            .min(Comparator.naturalOrder())
            .orElse(FormResult.State.REJECTED);
    return new FormResult(state, batch.reference(), null, null, errors);
  }
}
