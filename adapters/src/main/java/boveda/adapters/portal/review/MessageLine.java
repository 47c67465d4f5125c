package boveda.adapters.portal.review;

import static java.util.Objects.requireNonNullElse;

import boveda.adapters.portal.capture.Answer;
import boveda.adapters.portal.capture.CommandFacts;
import boveda.adapters.portal.capture.FormError;
import boveda.adapters.portal.capture.FormResult;
import boveda.adapters.portal.capture.Lookups;
import boveda.adapters.portal.capture.MessageBatch;
import boveda.messages.reading.Reading;
import boveda.settlement.desk.Command;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One message of a file or of a request about many instructions.
 *
 * @param line where it starts in its file; 0 if it is in none
 * @param reference its own in a file, and otherwise that of its instruction
 * @param action a word for what it does, or else its type
 * @param text the message itself, for a command that the other components do not describe
 * @param state what it got or would get; null if that is not known
 * @param faults why it is rejected
 */
public record MessageLine(
    int line,
    String reference,
    String action,
    String titles,
    String security,
    String amount,
    String destination,
    String text,
    @Nullable Pricing pricing,
    FormResult.@Nullable State state,
    List<FormError> faults,
    Repeats.@Nullable Repeat repeat) {

  public static List<MessageLine> of(Lookups lookups, MessageBatch batch, List<Answer> answers) {
    boolean inFile = batch.file() != null;
    Map<Integer, Repeats.Repeat> repeats = inFile ? Repeats.in(lookups, batch, answers) : Map.of();
    List<MessageLine> lines = new ArrayList<>();
    for (int i = 0; i < batch.readings().size(); i++) {
      lines.add(
          of(
              lookups,
              batch.readings().get(i),
              inFile,
              answers.isEmpty() ? null : answers.get(i),
              repeats.get(i + 1)));
    }
    return lines;
  }

  /** The same line when it is not sent, and so gets no answer. */
  public MessageLine unsent() {
    return new MessageLine(
        line,
        reference,
        action,
        titles,
        security,
        amount,
        destination,
        text,
        pricing,
        null,
        List.of(),
        repeat);
  }

  /** Whether a person should look at it before the others. */
  public boolean isFlagged() {
    return !faults.isEmpty() || repeat != null || (pricing != null && pricing.isFarOff());
  }

  private static MessageLine of(
      Lookups lookups,
      Reading reading,
      boolean inFile,
      @Nullable Answer answer,
      Repeats.@Nullable Repeat repeat) {
    Command command = reading.submission().command();
    CommandFacts facts = CommandFacts.of(lookups, command);
    Terms terms = facts.terms();
    List<FormError> faults =
        reading.ok()
            ? Optional.ofNullable(answer)
                .map(Answer::rejection)
                .map(reason -> new FormError("", reason.code(), reason.text()))
                .stream()
                .toList()
            : reading.problems().stream()
                .map(problem -> new FormError("", problem.code().name(), problem.describe()))
                .toList();
    FormResult.State state = answer == null ? null : answer.state();
    return new MessageLine(
        inFile ? reading.line() : 0,
        inFile || terms == null ? requireNonNullElse(command.reference(), "") : terms.reference(),
        facts.action().isEmpty() ? reading.type() : facts.action(),
        facts.titles(lookups).map(Figures::of).orElse(""),
        terms == null ? "" : Review.securityOf(lookups, terms),
        Figures.of(facts.amount()),
        facts.destination(),
        facts.action().isEmpty() && reading.ok() ? reading.text() : "",
        command instanceof Instruct ? Pricing.of(lookups, facts).orElse(null) : null,
        faults.isEmpty() ? state : FormResult.State.REJECTED,
        faults,
        repeat);
  }
}
