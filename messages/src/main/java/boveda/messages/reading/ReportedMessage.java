package boveda.messages.reading;

import boveda.settlement.desk.Header;
import boveda.settlement.desk.Submission;
import boveda.settlement.model.Standard;
import boveda.settlement.transmission.TransmissionReport;
import boveda.settlement.transmission.TransmissionStatus;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects what a report of any format says of a message of ours, and builds its reading. */
public final class ReportedMessage {
  private static final int LONGEST_REFERENCE = 100;
  private static final int LONGEST_ERROR = 200;
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{C}\\p{Z}]++");

  private final TransmissionStatus status;
  private final Set<String> quoted = new LinkedHashSet<>();
  private @Nullable String networkReference;
  private String error = "";

  public ReportedMessage(TransmissionStatus status) {
    this.status = status;
  }

  /** Adds a reference that may be the message's, unless it is empty. */
  public ReportedMessage quoting(String reference) {
    if (!reference.isEmpty()) {
      quoted.add(oneLine(reference, LONGEST_REFERENCE));
    }
    return this;
  }

  public ReportedMessage knownToTheNetworkAs(String reference) {
    networkReference = reference.isEmpty() ? null : oneLine(reference, LONGEST_REFERENCE);
    return this;
  }

  public ReportedMessage failedWith(String cause) {
    error = oneLine(cause, LONGEST_ERROR);
    return this;
  }

  /** Its header names nobody, as the parties in a report are those of the message reported on. */
  public Reading reading(String type, @Nullable Standard standard, int line, String text) {
    TransmissionReport report =
        new TransmissionReport(List.copyOf(quoted), networkReference, status, error);
    return new Reading(
        type,
        line,
        text,
        new Submission(Header.of(standard, Fingerprint.of(report.toString())), report),
        List.of(),
        List.of(),
        new Summary()
            .put(Summary.Field.REFERENCE, quoted.stream().findFirst().orElse(networkReference)));
  }

  private static String oneLine(String text, int longest) {
    String start = text.substring(0, Math.min(text.length(), longest));
    return BLANKS.matcher(start).replaceAll(" ");
  }
}
