package boveda.settlement.desk;

import boveda.settlement.model.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request or a report from a party. {@code engine.Commands} names its handler. */
public interface Command {
  /** The sender's own reference, which takes effect once; null where the message has none. */
  @Nullable String reference();

  /** The reference that release 0.1.0 derived for this message, where that was another. */
  default @Nullable String formerReference() {
    return null;
  }

  default Kind kind() {
    return Kind.OTHER;
  }

  /** The reference of the earlier instruction that this command acts on, if it acts on one. */
  default @Nullable String target() {
    return null;
  }

  /** Whether a repeat is processed again, which is allowed only where that is harmless. */
  default boolean isRepeatable() {
    return false;
  }

  /**
   * The notice that refuses it, for a command whose refusal must say more than its kind and
   * references.
   */
  default Notice refusal(List<Reason> reasons) {
    return new Refused(kind(), reference(), target(), reasons);
  }

  /** What sort of request a command is, which decides the message that refuses it. */
  enum Kind {
    INSTRUCTION,
    /** An instruction that opens a repo, which ISO 20022 refuses in a message of its own. */
    REPO,
    CANCELLATION,
    MODIFICATION,
    PAYMENT,
    ELECTION,
    /** A request for a statement of securities, or for a status. */
    SECURITIES_QUERY,
    CASH_QUERY,
    RESEND_QUERY,
    OTHER
  }
}
