package boveda.messages.alliance;

import static boveda.settlement.transmission.TransmissionStatus.ACKED;
import static boveda.settlement.transmission.TransmissionStatus.DELIVERED;
import static boveda.settlement.transmission.TransmissionStatus.NAKED;
import static boveda.settlement.transmission.TransmissionStatus.OVERDUE;
import static boveda.settlement.transmission.TransmissionStatus.SENT;
import static boveda.settlement.transmission.TransmissionStatus.TIMED_OUT;
import static boveda.settlement.transmission.TransmissionStatus.UNDELIVERED;
import static java.util.Map.entry;

import boveda.messages.mt.read.AcknowledgementReader;
import boveda.messages.mx.xml.Element;
import boveda.messages.reading.Problem;
import boveda.messages.reading.ReportedMessage;
import boveda.settlement.model.Code;
import boveda.settlement.transmission.TransmissionStatus;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads Alliance's reports on a message. A report's Body is only searched for a reference. */
final class ReportReader {
  static final Set<String> REPORTS =
      Set.of(
          "TransmissionReport",
          "DeliveryReport",
          "DeliveryNotification",
          "HistoryReport",
          "MessageStatus");

  private static final Map<String, TransmissionStatus> NETWORK =
      Map.ofEntries(
          entry("NetworkAcked", ACKED),
          entry("NetworkNacked", NAKED),
          entry("NetworkRejectedLocally", NAKED),
          entry("NetworkAborted", NAKED),
          entry("NetworkTimedOut", TIMED_OUT),
          entry("NetworkWaitingAck", SENT),
          entry("Network_N_A", SENT));

  private static final Map<String, TransmissionStatus> RECEIVER =
      Map.ofEntries(
          entry("RcvDelivered", DELIVERED),
          entry("RcvAcked", DELIVERED),
          entry("RcvAborted", UNDELIVERED),
          entry("RcvDelayedNak", UNDELIVERED),
          entry("RcvNacked", UNDELIVERED),
          entry("RcvOverdue", OVERDUE),
          entry("RcvFCPReleased", SENT),
          entry("RcvUnknown", SENT));

  /** Whether the interface took a message, which says nothing yet of the network. */
  private static final Map<String, TransmissionStatus> INTERFACE =
      Map.of("true", SENT, "1", SENT, "false", NAKED, "0", NAKED);

  private ReportReader() {}

  /** Null if there is a problem. */
  static @Nullable ReportedMessage read(
      Element report, @Nullable Element body, List<Problem> problems) {
    TransmissionStatus status =
        switch (report.name()) {
          case "TransmissionReport" -> status(report, "NetworkDeliveryStatus", NETWORK, problems);
          case "MessageStatus" -> status(report, "IsSuccess", INTERFACE, problems);
          case "HistoryReport" -> SENT;
          default -> status(report, "ReceiverDeliveryStatus", RECEIVER, problems);
        };
    if (status == null) {
      return null;
    }
    ReportedMessage reported =
        new ReportedMessage(status)
            .quoting(DataPdu.valueAt(report, "SenderReference"))
            .quoting(DataPdu.valueAt(report, "Message/SenderReference"))
            .quoting(DataPdu.valueAt(report, "Message/InterfaceInfo/UserReference"))
            .knownToTheNetworkAs(DataPdu.valueAt(report, "ReconciliationInfo"));
    // A notification's Body is the network's own message, not ours.
    if (body != null && !report.name().equals("DeliveryNotification")) {
      String fin = PduBody.decoded(body);
      reported
          .quoting(valueOf(body, "BizMsgIdr"))
          .quoting(fin == null ? "" : AcknowledgementReader.referenceIn(fin));
    }
    return Set.of(SENT, ACKED, DELIVERED).contains(status)
        ? reported
        : reported.failedWith(error(report));
  }

  private static @Nullable TransmissionStatus status(
      Element report, String name, Map<String, TransmissionStatus> known, List<Problem> problems) {
    Element element = report.child(name);
    TransmissionStatus status = element == null ? null : known.get(element.value());
    if (status == null) {
      problems.add(
          (element == null ? report.tagPlace() : element.place())
              .problem(
                  name,
                  element == null ? "" : element.value(),
                  "expected one of " + String.join(", ", new TreeSet<>(known.keySet())),
                  Code.NARR));
    }
    return status;
  }

  /** FIN's code from the NAK, SWIFTNet's from its status, or the interface's; else the status. */
  private static String error(Element report) {
    Element interventions = report.child("Interventions");
    String texts =
        interventions == null ? "" : allText(interventions, new StringBuilder()).toString();
    List<String> found =
        List.of(
                AcknowledgementReader.errorIn(texts),
                valueOf(interventions, "Code"),
                valueOf(interventions, "Text"),
                DataPdu.valueAt(report, "ErrorCode"),
                DataPdu.valueAt(report, "ErrorText"))
            .stream()
            .filter(part -> !part.isEmpty() && !part.contains("{405:"))
            .toList();
    if (!found.isEmpty()) {
      return String.join(": ", found);
    }
    String contents = valueOf(interventions, "Contents");
    String status =
        DataPdu.valueAt(report, "NetworkDeliveryStatus")
            + DataPdu.valueAt(report, "ReceiverDeliveryStatus");
    return (status.isEmpty() ? "refused by the interface" : status)
        + (contents.isEmpty() ? "" : ": " + contents);
  }

  private static StringBuilder allText(Element element, StringBuilder text) {
    text.append(element.value());
    element.children().forEach(child -> allText(child, text));
    return text;
  }

  private static String valueOf(@Nullable Element within, String name) {
    Element element = DataPdu.first(within, name);
    return element == null ? "" : element.value();
  }
}
