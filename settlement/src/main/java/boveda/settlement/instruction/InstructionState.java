package boveda.settlement.instruction;

import boveda.settlement.model.Code;
import boveda.settlement.model.Reason;
import org.jspecify.annotations.Nullable;

/**
 * An instruction's status, and the reason for it.
 *
 * @param finished nothing more will happen to it; a partly settled one can be finished
 */
public record InstructionState(Status status, @Nullable Reason reason, boolean finished) {
  public static InstructionState open(Status status, @Nullable Reason reason) {
    return new InstructionState(status, reason, false);
  }

  public boolean waitsForLink() {
    return isFor(Code.LINK) || isFor(Code.INBC);
  }

  public boolean isFor(Code code) {
    return reason != null && reason.is(code);
  }

  /** Whether the owner need not be told of the difference. A link's text says whom it waits for. */
  boolean saysSameAs(InstructionState other) {
    if (waitsForLink()) {
      return equals(other);
    }
    return status == other.status
        && finished == other.finished
        && (reason == null
            ? other.reason == null
            : other.reason != null && reason.code().equals(other.reason.code()));
  }
}
