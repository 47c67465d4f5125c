package boveda.messages.json;

import boveda.messages.reading.Fingerprint;
import boveda.messages.reading.Problem;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Summary;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Header;
import boveda.settlement.desk.Submission;
import boveda.settlement.model.Standard;
import org.jspecify.annotations.Nullable;

/** One well-formed object of a known type, about to be read. */
public record JsonMessage(String type, int line, String text, JsonFields fields) {
  public Reading accepted(Command command, String fingerprint, Summary summary) {
    return reading(command, fingerprint, summary);
  }

  /** The reading of a message whose fields have problems. */
  public Reading refused(@Nullable String reference, Summary summary) {
    return reading(
        Problem.refusal(Command.Kind.OTHER, reference, fields.problems()),
        Fingerprint.of(text),
        summary);
  }

  private Reading reading(Command command, String fingerprint, Summary summary) {
    Submission submission = new Submission(Header.of(Standard.JSON, fingerprint), command);
    return new Reading(
        type, line, text, submission, fields.problems(), fields.passedOver(), summary);
  }
}
