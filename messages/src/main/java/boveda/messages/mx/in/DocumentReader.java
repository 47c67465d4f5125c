package boveda.messages.mx.in;

import static java.util.Objects.requireNonNull;

import boveda.messages.fields.FieldTable;
import boveda.messages.mx.binding.Definition;
import boveda.messages.mx.binding.JaxbBinding;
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
import boveda.settlement.model.Code;
import boveda.settlement.model.Reason;
import boveda.settlement.model.Standard;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns one XML message into a reading. All threads share it. */
public final class DocumentReader {
  static final List<BodyReader> READERS =
      List.of(
          new InstructionReader(),
          new RepoReader(),
          new CancellationReader(),
          new ModificationReader(),
          new PaymentReader(),
          new ElectionReader(),
          new ElectionCancellationReader());

  /** The custodian sends these only if it is asked for ISO 20022, so they are not warmed up. */
  private static final List<BodyReader> CUSTODIAN_READERS =
      List.of(new CashEntriesReader(), new PaymentStatusReader(), new PaymentReturnReader());

  /** Requests are few, and nothing settles on them, so they are not warmed up either. */
  private static final List<BodyReader> QUERY_READERS =
      List.of(
          new StatementQueryReader(),
          new StatusQueryReader(),
          new CashQueryReader(),
          new ResendQueryReader());

  private static final List<BodyReader> ALL_READERS =
      Stream.of(READERS, CUSTODIAN_READERS, QUERY_READERS).flatMap(List::stream).toList();

  /** SWIFT's own tools write the second form. */
  private static final Pattern NAMESPACE =
      Pattern.compile(
          "(?:urn:iso:std:iso:20022:tech|urn:swift):xsd:([a-z]{4}\\.[0-9]{3}\\.[0-9]{3}\\.[0-9]{2})");

  private final Map<String, Version> versions = new LinkedHashMap<>();
  private final @Nullable Schemas schemas;

  private record Version(Definition definition, BodyReader reader) {}

  /** With a folder of official schemas, messages are validated against them too. */
  public DocumentReader(@Nullable Path schemas) {
    this.schemas = schemas == null ? null : new Schemas(schemas);
    for (BodyReader reader : ALL_READERS) {
      reader.definitions().forEach(each -> versions.put(each.id(), new Version(each, reader)));
    }
  }

  /** Every version of every message that is read. */
  public static List<Definition> definitions() {
    return READERS.stream().flatMap(reader -> reader.definitions().stream()).toList();
  }

  /** Every version of every request that is read, with its table of fields. */
  public static Map<Definition, FieldTable> queryDefinitions() {
    Map<Definition, FieldTable> tables = new LinkedHashMap<>();
    QUERY_READERS.forEach(
        reader ->
            reader
                .definitions()
                .forEach(version -> tables.put(version, requireNonNull(reader.table()))));
    return tables;
  }

  public static List<Definition> headerDefinitions() {
    return AppHeader.DEFINITIONS;
  }

  /** The elements that the Documents it reads start with. */
  public Set<String> bodies() {
    return versions.values().stream()
        .map(each -> each.definition().root())
        .collect(Collectors.toSet());
  }

  /** Whether any version of a message such as {@code sese.023} is read. */
  public boolean reads(String name) {
    return versions.keySet().stream().anyMatch(id -> id.startsWith(name));
  }

  /** Prepares every header and the newest version of each message. */
  public void warmUp() {
    List<Definition> common = new ArrayList<>(AppHeader.DEFINITIONS);
    for (BodyReader reader : READERS) {
      common.add(reader.definitions().get(reader.definitions().size() - 1));
    }
    common.forEach(definition -> JaxbBinding.of(definition).warmUp());
  }

  public Reading read(XmlMessage message) {
    Element document = message.document();
    String id = document == null ? "" : definitionId(document);
    String type = id.isEmpty() ? Reading.UNKNOWN : id.substring(0, 8);
    if (message.fault() != null) {
      return unreadable(message, type, message.fault());
    }
    if (document == null) {
      return unreadable(
          message, type, Problem.at(message.line(), "expected an ISO 20022 Document"));
    }
    if (!document.name().equals("Document")) {
      return unreadable(message, type, at(document, "", "expected inside a Document"));
    }
    Version version = versions.get(id);
    if (version == null) {
      return unreadable(message, type, at(document, document.namespace(), whyNotRead(id)));
    }
    String root = version.definition().root();
    Element body = document.child(root);
    if (body == null || !body.namespace().equals(document.namespace())) {
      String cause = "expected " + root + " in the namespace " + document.namespace();
      return unreadable(message, type, at(document, "", cause));
    }
    return read(message, document, body, version);
  }

  private Reading read(XmlMessage message, Element document, Element body, Version version) {
    Definition definition = version.definition();
    ElementFindings findings = new ElementFindings(version.reader().codes());
    AppHeader header = header(message.header(), definition, findings);
    checkHoldsOnly(document, body, findings);
    Summary summary = new Summary();
    Node root = StructureCheck.checkAndBind(body, definition, findings);
    BodyReader.Content content = version.reader().read(root, header.messageId(), summary);
    boolean copy = version.reader().isCopy(root) || header.copy();
    FieldTable table = version.reader().table();
    if (table != null) {
      ElementClassifier.apply(table, body, findings);
    }
    if (schemas != null) {
      schemas.validate(document, definition, findings);
    }
    boolean booksTheRest = table == null && content.command() != null;
    List<Problem> problems = booksTheRest ? List.of() : findings.problems();
    List<Problem> unread = booksTheRest ? findings.problems() : List.of();
    Command command =
        problems.isEmpty()
            ? requireNonNull(content.command(), "a message without problems has a command")
            : refusal(message, version.reader().kind(), content, problems);
    Header submissionHeader =
        new Header(
            Standard.MX,
            header.sender(),
            header.receiver(),
            copy,
            DocumentFingerprint.of(document));
    return new Reading(
        definition.name(),
        message.line(),
        message.text(),
        new Submission(
            submissionHeader,
            command,
            unread.stream().map(Problem::describeWithoutPlace).toList(),
            List.of()),
        problems,
        Stream.concat(findings.passedOver().stream(), unread.stream()).toList(),
        summary);
  }

  private AppHeader header(@Nullable Element header, Definition message, ElementFindings findings) {
    if (header == null) {
      return AppHeader.NONE;
    }
    String id = definitionId(header);
    for (Definition definition : AppHeader.DEFINITIONS) {
      if (definition.id().equals(id)) {
        Node root = StructureCheck.checkAndBind(header, definition, findings);
        AppHeader read = AppHeader.read(root, message.name());
        ElementClassifier.apply(FieldTable.HEADER, header, findings);
        if (schemas != null) {
          schemas.validate(header, definition, findings);
        }
        return read;
      }
    }
    findings.reject(
        header, "expected the namespace " + Definition.NAMESPACE + "head.001.001.01 to 04");
    return new AppHeader(AppHeader.messageIdOf(header), null, null, false);
  }

  static void checkHoldsOnly(Element document, Element body, ElementFindings findings) {
    if (!document.text().isBlank()) {
      findings.report(document, "expected elements, not a value");
    }
    for (Element child : document.children()) {
      if (!child.equals(body) && !child.isSignature()) {
        findings.reject(child, "a Document holds one " + body.name() + " and nothing else");
      }
    }
  }

  private static Command refusal(
      XmlMessage message, Command.Kind kind, BodyReader.Content content, List<Problem> problems) {
    if (content.reference() == null && content.target() == null) {
      return unreadable(message, problems);
    }
    List<Reason> reasons = problems.stream().map(Problem::reason).toList();
    return new Malformed(kind, content.reference(), content.target(), reasons);
  }

  private static Reading unreadable(XmlMessage message, String type, Problem problem) {
    Header header = Header.of(Standard.MX, Fingerprint.of(message.text()));
    Submission submission = new Submission(header, unreadable(message, List.of(problem)));
    return new Reading(
        type,
        message.line(),
        message.text(),
        submission,
        List.of(problem),
        List.of(),
        new Summary());
  }

  private static Unreadable unreadable(XmlMessage message, List<Problem> problems) {
    return new Unreadable(
        AppHeader.messageIdOf(message.header()),
        null,
        Math.max(1, problems.get(0).line() - message.line() + 1),
        problems.stream().limit(3).map(Problem::describe).collect(Collectors.joining("; ")));
  }

  private String whyNotRead(String id) {
    if (id.isEmpty()) {
      return "expected a namespace such as " + Definition.NAMESPACE + "sese.023.001.12";
    }
    List<String> names = new ArrayList<>();
    for (BodyReader reader : ALL_READERS) {
      List<Definition> read = reader.definitions();
      if (id.startsWith(read.get(0).name())) {
        return "only " + read.get(0).id() + " to " + read.get(read.size() - 1).id() + " are read";
      }
      names.add(read.get(0).name());
    }
    return id.substring(0, 8) + " is not taken here; expected " + String.join(", ", names);
  }

  /** Such as {@code sese.023.001.12}; empty if the namespace is not one of ISO 20022's. */
  static String definitionId(Element element) {
    Matcher namespace = NAMESPACE.matcher(element.namespace());
    return namespace.matches() ? namespace.group(1) : "";
  }

  private static Problem at(Element element, String value, String cause) {
    return element.tagPlace().problem(element.name(), value, cause, Code.NARR);
  }
}
