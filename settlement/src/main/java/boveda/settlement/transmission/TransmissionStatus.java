package boveda.settlement.transmission;

/** How far a message has got. The network takes it first, and then delivers it. */
public enum TransmissionStatus {
  /** Nothing is known of it but that it was written. A report with this status changes nothing. */
  SENT,
  ACKED,
  /** A NAK, or a refusal by the interface in front of the network. */
  NAKED,
  /** The interface had no answer from the network, so it may or may not have gone. */
  TIMED_OUT,
  DELIVERED,
  /** The network took it, and gave up delivering it. */
  UNDELIVERED,
  /** The network took it, and has not delivered it in time. */
  OVERDUE;

  boolean isSuccess() {
    return this == ACKED || this == DELIVERED;
  }

  boolean isFailure() {
    return this == NAKED || this == UNDELIVERED;
  }

  boolean isInDoubt() {
    return this == TIMED_OUT || this == OVERDUE;
  }

  /** The step of the journey that it is about. News of an earlier step never undoes a later one. */
  int step() {
    return switch (this) {
      case SENT -> 0;
      case ACKED, NAKED, TIMED_OUT -> 1;
      case DELIVERED, UNDELIVERED, OVERDUE -> 2;
    };
  }
}
