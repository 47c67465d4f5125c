package boveda.settlement.desk;

import boveda.settlement.model.Reason;
import org.jspecify.annotations.Nullable;

/** What became of one message. */
public record Outcome(Verdict verdict, @Nullable Reason reason) {
  /** The ways a message can end, or wait. */
  public enum Verdict {
    ACCEPTED,
    REJECTED,
    /** Seen before, and answered as before. */
    DUPLICATE,
    UNREADABLE,
    /** Outside its hours; judged at the next opening. */
    WAITING,
    /** A fault of ours; kept for the operator to retry. */
    PARKED
  }

  public static Outcome of(Verdict verdict) {
    return new Outcome(verdict, null);
  }
}
