package boveda.messages;

import static java.util.Objects.requireNonNull;

import boveda.messages.alliance.AllianceFormat;
import boveda.messages.alliance.DataPdu;
import boveda.messages.json.JsonFormat;
import boveda.messages.json.JsonFrame;
import boveda.messages.json.NoticeReader;
import boveda.messages.mt.frame.FinHeaders;
import boveda.messages.mt.frame.Frame;
import boveda.messages.mt.validation.FinValidator;
import boveda.messages.mt.validation.NakValidator;
import boveda.messages.mx.validation.DocumentValidator;
import boveda.messages.mx.xml.Element;
import boveda.messages.mx.xml.XmlMessage;
import boveda.messages.reading.Limits;
import boveda.messages.reading.Problem;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Source;
import boveda.messages.reading.Summary;
import boveda.messages.reading.Text;
import boveda.messages.spei.SpeiOrders;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Submission;
import boveda.settlement.desk.Unreadable;
import boveda.settlement.model.Bic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Validates messages in either direction. What is addressed to the depository gets the gateway's
 * verdict. What the depository sends, or a type that only it sends, is held to the whole standard.
 */
public final class MessageCheck {
  private static final int MAX_PROBLEMS = 100;

  /** Members' messages are read strictly. These are read only as far as they are used. */
  private static final Set<String> CUSTODIAN_TYPES =
      Set.of(
          "535", "536", "537", "544", "545", "546", "547", "548", "564", "566", "567", "568", "900",
          "910", "950");

  private final Formats formats;
  private final Bic depository;
  private final Lazy<DocumentValidator> documents;
  private final Lazy<JsonFormat> sentJson;

  /** The schemas are a folder of official XSD files, against which ISO 20022 is also validated. */
  public MessageCheck(Limits limits, Bic depository, Bic euroclear, @Nullable Path schemas) {
    this.depository = depository;
    formats = Formats.of(new Inbound(limits, depository, euroclear, schemas));
    documents = new Lazy<>(() -> new DocumentValidator(schemas));
    sentJson =
        new Lazy<>(() -> new JsonFormat(limits, List.of(new SpeiOrders(), new NoticeReader())));
  }

  /** Gives a verdict for each message in order, and always at least one. */
  public void check(Source source, Consumer<Checked> verdicts) throws IOException {
    try (SplitInput<?> input = formats.split(source)) {
      checkAll(input, verdicts);
    }
  }

  private <M> void checkAll(SplitInput<M> input, Consumer<Checked> verdicts) throws IOException {
    for (M message = input.next(); message != null; message = input.next()) {
      Checked checked = check(message, input.read(message));
      if (input.admit(checked.reading())) {
        verdicts.accept(checked);
      }
    }
    input.remainder().map(MessageCheck::inbound).ifPresent(verdicts);
  }

  private Checked check(Object message, Reading reading) {
    if (message instanceof DataPdu pdu) {
      return AllianceFormat.messageIn(pdu)
          .map(body -> enveloped(pdu, body, reading))
          .orElseGet(() -> inbound(reading));
    } else if (message instanceof Frame frame && !frame.oversized()) {
      return fin(frame, reading);
    } else if (message instanceof XmlMessage xml && !reading.type().equals(Reading.UNKNOWN)) {
      return iso20022(xml, reading);
    } else if (message instanceof JsonFrame json && isUnread(reading)) {
      Reading sent = sentJson.get().read(json);
      return isUnread(sent) ? inbound(reading) : new Checked(sent, true, List.of());
    }
    return inbound(reading);
  }

  /** The message in a DataPDU is checked as it would be alone. */
  private Checked enveloped(DataPdu pdu, Object body, Reading reading) {
    Checked checked = check(body, reading);
    if (!(body instanceof Frame)) {
      return checked;
    }
    List<Problem> placed =
        (checked.outbound() ? checked.reading().problems() : checked.warnings())
            .stream().map(problem -> AllianceFormat.placed(pdu, problem)).toList();
    return checked.outbound()
        ? outbound(reading, reading.type(), placed)
        : new Checked(reading, false, placed);
  }

  private Checked fin(Frame frame, Reading reading) {
    if (NakValidator.isNak(frame)) {
      return outbound(reading, "NAK", NakValidator.problems(frame));
    } else if (!reading.type().startsWith("MT")) {
      return inbound(reading);
    }
    String type = reading.type().substring("MT".length());
    FinHeaders headers = new FinHeaders(frame);
    boolean onlySent = FinValidator.knows(type) && isUnreadType(reading);
    if (!isDepository(headers.receiver()) && (isDepository(headers.sender()) || onlySent)) {
      return outbound(reading, reading.type(), FinValidator.problems(frame, type));
    }
    return reading.ok() && CUSTODIAN_TYPES.contains(type)
        ? new Checked(reading, false, ordered(FinValidator.problems(frame, type)))
        : inbound(reading);
  }

  private Checked iso20022(XmlMessage message, Reading reading) {
    String type = reading.type();
    boolean onlySent = DocumentValidator.knows(type) && !formats.iso20022().reads(type);
    Element header = message.header();
    if (names(header, "To") || !(onlySent || names(header, "Fr"))) {
      return inbound(reading);
    }
    return byTheStandard(message, reading);
  }

  /** The problems of one message of a known type, whoever it is addressed to. */
  List<Problem> byTheStandard(String type, String text) {
    try (SplitInput<?> input = formats.split(Text.of("", text))) {
      Object message = requireNonNull(input.next());
      return message instanceof Frame frame
          ? FinValidator.problems(frame, type.substring("MT".length()))
          : documents.get().problems((XmlMessage) message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Checked byTheStandard(XmlMessage message, Reading reading) {
    Element header = message.header();
    Element id = header == null ? null : header.child("BizMsgIdr");
    if (id != null && !reading.summary().values().containsKey(Summary.Field.REFERENCE)) {
      reading.summary().put(Summary.Field.REFERENCE, id.value());
    }
    return outbound(reading, reading.type(), documents.get().problems(message));
  }

  /** Whether a party of the header is the depository. */
  private boolean names(@Nullable Element header, String party) {
    Element element = header;
    for (String name : List.of(party, "FIId", "FinInstnId", "BICFI")) {
      element = element == null ? null : element.child(name);
    }
    return element != null && element.value().startsWith(depository.institution());
  }

  private boolean isDepository(@Nullable Bic bic) {
    return bic != null && bic.sameInstitution(depository);
  }

  private static boolean isUnread(Reading reading) {
    return reading.submission().command() instanceof Unreadable;
  }

  private static boolean isUnreadType(Reading reading) {
    return reading.submission().command() instanceof Unreadable unreadable
        && "H30".equals(unreadable.code());
  }

  private static Checked inbound(Reading reading) {
    return new Checked(reading, false, List.of());
  }

  /** The depository books none of its own messages, so the submission is a refusal. */
  private static Checked outbound(Reading read, String type, List<Problem> found) {
    List<Problem> problems = ordered(found);
    Submission refusal =
        new Submission(
            read.submission().header(), Problem.refusal(Command.Kind.OTHER, null, problems));
    return new Checked(
        new Reading(type, read.line(), read.text(), refusal, problems, List.of(), read.summary()),
        true,
        List.of());
  }

  private static List<Problem> ordered(List<Problem> problems) {
    return problems.stream()
        .distinct()
        .sorted(Comparator.comparingInt(Problem::line))
        .limit(MAX_PROBLEMS)
        .toList();
  }
}
