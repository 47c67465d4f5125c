package boveda.settlement.transmission;

import boveda.settlement.desk.Command;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of a message that we sent: an ACK, a NAK, or one of Alliance's reports. It has no
 * reference of its own, gets no answer, and books nothing.
 *
 * @param quoted the references that may be our message's, the likeliest first
 * @param networkReference the network's own name for the message, which is all that a delivery
 *     notification quotes
 * @param error the error's code and text; empty if there is none
 */
public record TransmissionReport(
    List<String> quoted, @Nullable String networkReference, TransmissionStatus status, String error)
    implements Command {
  @Override
  public @Nullable String reference() {
    return null;
  }

  @Override
  public boolean isRepeatable() {
    return true;
  }
}
