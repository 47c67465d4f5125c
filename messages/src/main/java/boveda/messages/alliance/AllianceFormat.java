package boveda.messages.alliance;

import boveda.messages.mt.FinFormat;
import boveda.messages.mt.frame.Frame;
import boveda.messages.mx.XmlFormat;
import boveda.messages.mx.xml.Element;
import boveda.messages.mx.xml.XmlMessage;
import boveda.messages.reading.Format;
import boveda.messages.reading.Limits;
import boveda.messages.reading.MessageStream;
import boveda.messages.reading.Problem;
import boveda.messages.reading.Reading;
import boveda.messages.reading.ReportedMessage;
import boveda.messages.reading.Source;
import boveda.messages.reading.Text;
import boveda.settlement.model.Code;
import boveda.settlement.model.Standard;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads DataPDUs. It cuts only those behind a prefix: the others are XML, and are cut as that. The
 * message in a Body is read by its own format, so that it is the same in an envelope or out of it.
 */
public final class AllianceFormat implements Format<DataPdu> {
  private static final Set<String> PARTS = Set.of("Revision", "Header", "Body", "LAU");
  private static final Set<String> FORMATS = Set.of("", "MT", "MX", "AnyXML");

  private final Limits limits;
  private final Supplier<FinFormat> fin;
  private final Supplier<XmlFormat> iso20022;

  /** A format is asked for only when a Body needs it. */
  public AllianceFormat(Limits limits, Supplier<FinFormat> fin, Supplier<XmlFormat> iso20022) {
    this.limits = limits;
    this.fin = fin;
    this.iso20022 = iso20022;
  }

  @Override
  public boolean recognises(String start) {
    return !start.isEmpty() && start.charAt(0) == FilePrefix.MARK;
  }

  @Override
  public MessageStream<DataPdu> split(Text text) throws IOException {
    return split(
        Source.of(text.name(), text.start(Integer.MAX_VALUE).getBytes(StandardCharsets.UTF_8)));
  }

  /** A prefix counts and signs bytes, so a file of them is cut before it is decoded. */
  public MessageStream<DataPdu> split(Source source) throws IOException {
    InputStream bytes = source.open();
    return new MessageStream<>(new PrefixedSplitter(bytes, limits)::next, bytes);
  }

  @Override
  public Reading read(DataPdu pdu) {
    XmlMessage xml = pdu.xml();
    Element body = DataPdu.at(xml.document(), "Body");
    List<Problem> problems = structureProblems(xml);
    Element report = reportIn(xml.document());
    if (report != null) {
      ReportedMessage reported =
          problems.isEmpty() ? ReportReader.read(report, body, problems) : null;
      return reported == null
          ? Reading.unreadable(null, xml.line(), xml.text(), problems.get(0))
          : reported.reading(report.name(), null, xml.line(), xml.text());
    }
    MessageHeader header = headerOf(xml);
    EnvelopedReading result = new EnvelopedReading(xml, header);
    Object message = problems.isEmpty() ? messageIn(xml, header, problems) : null;
    if (message instanceof Frame frame) {
      return result.around(fin.get().read(frame), problem -> placed(pdu, problem));
    } else if (message instanceof XmlMessage document) {
      return result.around(iso20022.get().read(document), problem -> problem);
    }
    return result.unreadable(
        PduBody.isFin(header, body) ? Standard.MT : Standard.MX, problems.get(0));
  }

  /** The {@link Frame} or {@link XmlMessage} that a sound DataPDU carries. A report has none. */
  public static Optional<Object> messageIn(DataPdu pdu) {
    XmlMessage xml = pdu.xml();
    MessageHeader header = headerOf(xml);
    List<Problem> problems = structureProblems(xml);
    return problems.isEmpty() && header.problems().isEmpty() && reportIn(xml.document()) == null
        ? Optional.ofNullable(messageIn(xml, header, problems))
        : Optional.empty();
  }

  /** Moves a problem of a FIN Body's decoded text to its place in the DataPDU. */
  public static Problem placed(DataPdu pdu, Problem problem) {
    Element body = DataPdu.at(pdu.xml().document(), "Body");
    return body == null ? problem : PduBody.placed(problem, body);
  }

  private static @Nullable Object messageIn(
      XmlMessage xml, MessageHeader header, List<Problem> problems) {
    Element body = DataPdu.at(xml.document(), "Body");
    Element format = header.element("Format");
    if (format != null && !FORMATS.contains(format.value())) {
      problems.add(MessageHeader.problem(format, "expected MT, MX or AnyXML"));
      return null;
    } else if (body == null) {
      problems.add(Problem.at(xml.line(), "the DataPDU has no Body"));
      return null;
    }
    return PduBody.isFin(header, body)
        ? PduBody.fin(header, body, problems)
        : PduBody.iso20022(xml, body, problems);
  }

  private static MessageHeader headerOf(XmlMessage xml) {
    return new MessageHeader(DataPdu.at(xml.document(), "Header/Message"));
  }

  private static @Nullable Element reportIn(@Nullable Element pdu) {
    Element header = DataPdu.at(pdu, "Header");
    return header == null
        ? null
        : header.children().stream()
            .filter(child -> ReportReader.REPORTS.contains(child.name()))
            .findFirst()
            .orElse(null);
  }

  /** Anything unknown is refused, as it could be a report that would pass for its Body. */
  private static List<Problem> structureProblems(XmlMessage xml) {
    List<Problem> problems = new ArrayList<>();
    Element pdu = xml.document();
    Problem fault = xml.fault();
    if (fault != null || pdu == null) {
      problems.add(fault != null ? fault : Problem.at(xml.line(), "expected a DataPDU"));
      return problems;
    }
    Set<String> seen = new HashSet<>();
    pdu.children().stream()
        .filter(part -> !PARTS.contains(part.name()) || !seen.add(part.name()))
        .findFirst()
        .ifPresent(
            part -> problems.add(at(part, "expected Revision, Header, Body and LAU, once each")));
    Element header = pdu.child("Header");
    if (header != null
        && (header.children().size() != 1
            || (header.child("Message") == null && reportIn(pdu) == null))) {
      problems.add(at(header, "expected one Message, or one report on a message"));
    }
    return problems;
  }

  private static Problem at(Element element, String cause) {
    return element.tagPlace().problem(element.name(), "", cause, Code.NARR);
  }
}
