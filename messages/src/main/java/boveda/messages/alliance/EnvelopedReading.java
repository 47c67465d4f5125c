package boveda.messages.alliance;

import boveda.messages.mx.xml.Element;
import boveda.messages.mx.xml.XmlMessage;
import boveda.messages.reading.Fingerprint;
import boveda.messages.reading.Problem;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Summary;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Header;
import boveda.settlement.desk.Malformed;
import boveda.settlement.desk.Submission;
import boveda.settlement.desk.Unreadable;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Reason;
import boveda.settlement.model.Standard;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins what a DataPDU's header says to the reading of the message in its Body. */
final class EnvelopedReading {
  private static final Pattern TYPE =
      Pattern.compile("fin\\.([0-9]{3})|([a-z]{4}\\.[0-9]{3})(?![0-9])");

  /** What a NAK or an admi.007 can quote. */
  private static final Pattern QUOTABLE = Pattern.compile("[ -~]{1,35}");

  private final XmlMessage xml;
  private final MessageHeader envelope;

  EnvelopedReading(XmlMessage xml, MessageHeader envelope) {
    this.xml = xml;
    this.envelope = envelope;
  }

  /** The fingerprint stays the message's own, so a repeat is known in any envelope or none. */
  Reading around(Reading inner, UnaryOperator<Problem> place) {
    Submission read = inner.submission();
    Header own = read.header();
    Header header =
        new Header(
            own.standard(),
            envelope.agreed("Sender", envelope.sender(), named(own.sender())),
            envelope.agreed("Receiver", envelope.receiver(), named(own.receiver())),
            own.copy(),
            own.fingerprint());
    List<Problem> problems = new ArrayList<>(envelope.problems());
    checkType(inner.type(), problems);
    Command command = commandOf(read.command(), problems);
    inner.problems().forEach(problem -> problems.add(place.apply(problem)));
    List<Problem> passedOver = new ArrayList<>(envelope.passedOver());
    Element reference = envelope.element("SenderReference");
    if (reference != null
        && !reference.value().equals(command.reference())
        && !reference.value().equals(inner.summary().values().get(Summary.Field.REFERENCE))) {
      passedOver.add(
          MessageHeader.problem(
              reference, "it is kept with the message, whose own reference the answers quote"));
    }
    inner.passedOver().forEach(field -> passedOver.add(place.apply(field)));
    return new Reading(
        inner.type(),
        xml.line(),
        xml.text(),
        new Submission(header, command, read.unread(), read.fileLines()),
        List.copyOf(problems),
        List.copyOf(passedOver),
        inner.summary());
  }

  Reading unreadable(Standard standard, Problem problem) {
    return new Reading(
        Reading.UNKNOWN,
        xml.line(),
        xml.text(),
        new Submission(Header.of(standard, Fingerprint.of(xml.text())), refusal(problem)),
        List.of(problem),
        List.of(),
        new Summary());
  }

  private Command commandOf(Command read, List<Problem> faults) {
    if (read instanceof Unreadable unreadable) {
      String quoted = senderReference();
      return new Unreadable(
          quoted == null ? unreadable.related() : quoted,
          unreadable.code(),
          unreadable.line(),
          unreadable.detail());
    } else if (faults.isEmpty()) {
      return read;
    } else if (read.reference() == null && read.target() == null) {
      return refusal(faults.get(0));
    }
    List<Reason> own = read instanceof Malformed malformed ? malformed.reasons() : List.of();
    return new Malformed(
        read.kind(),
        read.reference(),
        read.target(),
        Stream.concat(faults.stream().map(Problem::reason), own.stream()).toList());
  }

  private Unreadable refusal(Problem problem) {
    return new Unreadable(
        senderReference(), null, Math.max(1, problem.line() - xml.line() + 1), problem.describe());
  }

  private @Nullable String senderReference() {
    String reference = envelope.value("SenderReference");
    return QUOTABLE.matcher(reference).matches() ? reference : null;
  }

  private void checkType(String found, List<Problem> problems) {
    Element identifier = envelope.element("MessageIdentifier");
    if (identifier == null || found.equals(Reading.UNKNOWN)) {
      return;
    }
    Matcher stated = TYPE.matcher(identifier.value());
    if (stated.lookingAt()
        && !found.equals(stated.group(1) == null ? stated.group(2) : "MT" + stated.group(1))) {
      problems.add(MessageHeader.problem(identifier, "the Body holds " + found));
    }
  }

  private static @Nullable Bic named(@Nullable Bic bic) {
    return PduBody.UNNAMED.equals(bic) ? null : bic;
  }
}
