package boveda.messages;

import boveda.messages.reading.Reading;
import boveda.messages.writing.Written;
import boveda.settlement.model.Bic;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One message in the other standard.
 *
 * @param reading the message as it came, with its place, and its problems if it is invalid
 * @param message null if it was not converted
 * @param warnings a sentence for each field that was not carried, or was changed
 * @param error why it was not converted; null if it was
 */
public record Conversion(
    Reading reading, @Nullable Written message, List<String> warnings, @Nullable String error) {
  /**
   * What a conversion uses where its input is silent.
   *
   * @param sender for input without a header; null for an ISO 20022 Document with no header
   * @param receiver the same; null for the depository, if the message is a member's
   * @param now the time in a header that is made
   */
  public record Defaults(@Nullable Bic sender, @Nullable Bic receiver, LocalDateTime now) {}

  static Conversion failed(Reading reading, String error) {
    return new Conversion(reading, null, List.of(), error);
  }
}
