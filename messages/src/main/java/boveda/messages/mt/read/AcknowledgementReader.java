package boveda.messages.mt.read;

import boveda.messages.mt.frame.FinBlock;
import boveda.messages.mt.frame.FinHeaders;
import boveda.messages.mt.frame.Frame;
import boveda.messages.reading.Reading;
import boveda.messages.reading.ReportedMessage;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Standard;
import boveda.settlement.transmission.TransmissionStatus;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the network's ACK or NAK of a message that the depository sent. */
public final class AcknowledgementReader {
  private static final Pattern VERDICT = Pattern.compile("\\{451:([01])}");
  private static final Pattern ERROR = Pattern.compile("\\{405:([A-Z0-9]{3})([^{}]{0,20})}");
  private static final Pattern USER_REFERENCE = Pattern.compile("\\{108:([^{}]{1,16})}");
  private static final Pattern REFERENCE =
      Pattern.compile("(?m)^:(?:20C::SEME//|20:)([^\\r\\n]{1,35})");

  private final Bic depository;

  public AcknowledgementReader(Bic depository) {
    this.depository = depository;
  }

  /**
   * Empty unless the frame reports on a message of ours. A party's own message may follow an ACK
   * too, and is then read as that message.
   */
  public Optional<Reading> read(Frame frame) {
    List<FinBlock> blocks = frame.blocks();
    if (frame.oversized()
        || blocks.size() < 2
        || !blocks.get(0).content().startsWith("F21")
        || blocks.get(1).name() != '4'
        || !blocks.get(1).closed()) {
      return Optional.empty();
    }
    String body = blocks.get(1).content();
    String verdict = firstIn(body, VERDICT);
    String userReference = firstIn(body, USER_REFERENCE);
    boolean refused = verdict.equals("1");
    boolean alone = blocks.stream().skip(1).noneMatch(block -> block.name() == '1');
    FinHeaders original = new FinHeaders(frame);
    boolean ours =
        alone
            ? refused || !userReference.isEmpty()
            : isDepository(original.sender()) && !isDepository(original.receiver());
    if (verdict.isEmpty() || !ours) {
      return Optional.empty();
    }
    FinBlock text = original.text();
    return Optional.of(
        new ReportedMessage(refused ? TransmissionStatus.NAKED : TransmissionStatus.ACKED)
            .quoting(text == null ? "" : referenceIn(text.content()))
            .quoting(userReference)
            .failedWith(refused ? errorIn(body) : "")
            .reading(refused ? "NAK" : "ACK", Standard.MT, frame.line(), frame.text()));
  }

  /** The sender's reference in a text block; empty if it has none. */
  public static String referenceIn(String textBlock) {
    return firstIn(textBlock, REFERENCE).strip();
  }

  /** A NAK's error code, with the line or field at fault; empty if the text holds none. */
  public static String errorIn(String nak) {
    Matcher error = ERROR.matcher(nak);
    if (!error.find()) {
      return "";
    }
    return error.group(1) + (error.group(2).isEmpty() ? "" : " at " + error.group(2));
  }

  private boolean isDepository(@Nullable Bic bic) {
    return bic != null && bic.sameInstitution(depository);
  }

  private static String firstIn(String text, Pattern pattern) {
    Matcher found = pattern.matcher(text);
    return found.find() ? found.group(1) : "";
  }
}
