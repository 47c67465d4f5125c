package boveda.settlement.transmission;

import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import java.util.Objects;

/** The exceptions about a message's transmission, each with the commands that finish it. */
final class TransmissionTexts {
  private static final String THEN_RESOLVE = "; then resolve-exception";

  private TransmissionTexts() {}

  /** How every exception about one message begins. */
  static String start(Transmission message) {
    String reference = message.key().reference();
    String subject = message.subject();
    String what =
        switch (message.kind()) {
          case ORDER -> "the order " + reference;
          case REALIGNMENT -> "the realignment " + reference;
          case CANCELLATION -> "the cancellation " + reference + " of order " + subject;
          case MODIFICATION -> "the modification " + reference + " of order " + subject;
          case PAYMENT -> "the payment " + reference;
          case ELECTION -> "the election " + reference;
          case ELECTION_CANCELLATION -> "the cancellation " + reference + " of election " + subject;
          case NOTICE -> "the message " + reference;
        };
    return what + " to " + message.key().party() + " ";
  }

  static String outcome(TransmissionStatus status, String error) {
    String what =
        switch (status) {
          case SENT -> "was reported on";
          case ACKED -> "got an ACK";
          case NAKED -> "got a NAK";
          case TIMED_OUT -> "got neither an ACK nor a NAK in time";
          case DELIVERED -> "was delivered";
          case UNDELIVERED -> "was not delivered";
          case OVERDUE -> "is overdue for delivery";
        };
    return error.isEmpty() ? what : what + " (" + error + ")";
  }

  static String failure(Transmission message, TransmissionStatus status, String error) {
    return start(message)
        + outcome(status, error)
        + (status.isInDoubt() ? "; ask whether it arrived, and if not " : "; ")
        + remedy(message)
        + THEN_RESOLVE;
  }

  static String contradiction(Transmission message, TransmissionStatus status, String error) {
    return start(message)
        + outcome(status, error)
        + ", though another report has it as "
        + Words.of(message.status())
        + "; ask whether it arrived, and only if not "
        + lastResort(message)
        + THEN_RESOLVE;
  }

  static String lateSuccess(Transmission message) {
    return start(message)
        + "got through after it had failed; "
        + (message.kind() == Transmission.Kind.PAYMENT
            ? "if its cash was given back meanwhile, take that back with book-correction"
            : "it is cancelled here, so have the custodian cancel it, or use book-correction if it"
                + " settles")
        + THEN_RESOLVE;
  }

  static String unmatchedStart(Party sender, String name) {
    return "a report from " + sender + " says that " + name + " ";
  }

  static String unmatched(Party sender, TransmissionReport report) {
    String name =
        report.quoted().isEmpty()
            ? Objects.requireNonNullElse(report.networkReference(), "a message it does not name")
            : report.quoted().get(0);
    return unmatchedStart(sender, name)
        + outcome(report.status(), report.error())
        + ", which matches no message that it was sent; ask it which message is meant"
        + THEN_RESOLVE;
  }

  private static String remedy(Transmission message) {
    return message.letter() == null
        ? lastResort(message)
        : "use resend-order message=" + message.key().reference() + ", or " + lastResort(message);
  }

  private static String lastResort(Transmission message) {
    return switch (message.kind()) {
      case ORDER -> "give it up with end-order folio=" + message.subject() + " and a reason";
      case REALIGNMENT -> "have the custodian do it by hand, and confirm-realignment";
      case CANCELLATION -> "have the custodian cancel by hand, and end-order if the order is open";
      case PAYMENT -> "give the member its cash back with book-correction";
      case MODIFICATION, ELECTION, ELECTION_CANCELLATION -> "give it to the custodian by hand";
      case NOTICE ->
          "have "
              + message.key().party()
              + " ask for its message "
              + message.number()
              + " with resend";
    };
  }
}
