package boveda.adapters.portal.messages;

import boveda.adapters.portal.capture.FormError;
import boveda.adapters.portal.capture.FormResult;
import boveda.messages.reading.Reading;
import boveda.settlement.model.Folio;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of one message of a request's body.
 *
 * @param line where it starts in the body
 * @param approval the id of the request that a second person must approve
 * @param answers the messages that it caused at once for its sender
 */
public record MessageResult(
    int line,
    String type,
    @Nullable String reference,
    FormResult.State outcome,
    @Nullable Folio folio,
    @Nullable String approval,
    List<FormError> faults,
    List<OutboxMessage> answers) {

  /** For a message that did not reach the engine. */
  static MessageResult withheld(Reading reading, FormResult result) {
    return new MessageResult(
        reading.line(),
        reading.type(),
        reading.submission().command().reference(),
        result.outcome(),
        result.folio(),
        result.approval(),
        result.faults(),
        List.of());
  }
}
