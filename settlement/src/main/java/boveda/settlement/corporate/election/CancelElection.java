package boveda.settlement.corporate.election;

import static java.util.Objects.requireNonNullElse;

import boveda.settlement.desk.Command;
import boveda.settlement.desk.Notice;
import boveda.settlement.model.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member takes an election back.
 *
 * @param election the reference that it was made under
 */
public record CancelElection(
    String reference, String event, @Nullable String eventType, String election)
    implements Command {
  @Override
  public Kind kind() {
    return Kind.ELECTION;
  }

  @Override
  public String target() {
    return election;
  }

  @Override
  public Notice refusal(List<Reason> reasons) {
    return new ElectionStatus(
        reference,
        event,
        requireNonNullElse(eventType, "OTHR"),
        ElectionStatus.Stage.CANCELLATION_REJECTED,
        null,
        reasons);
  }
}
