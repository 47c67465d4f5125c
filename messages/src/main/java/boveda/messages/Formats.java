package boveda.messages;

import boveda.messages.alliance.AllianceFormat;
import boveda.messages.alliance.DataPdu;
import boveda.messages.alliance.FilePrefix;
import boveda.messages.filetransfer.LayoutFormat;
import boveda.messages.json.JsonCommands;
import boveda.messages.json.JsonFormat;
import boveda.messages.mt.FinFormat;
import boveda.messages.mx.XmlFormat;
import boveda.messages.mx.xml.XmlMessage;
import boveda.messages.prices.PriceFormat;
import boveda.messages.reading.DecodedText;
import boveda.messages.reading.Format;
import boveda.messages.reading.Limits;
import boveda.messages.reading.MessageStream;
import boveda.messages.reading.NotTextException;
import boveda.messages.reading.Problem;
import boveda.messages.reading.Source;
import boveda.messages.reading.Text;
import boveda.messages.spei.SpeiReader;
import boveda.settlement.model.Bic;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The inbound formats, and how content chooses among them. It is shared by all threads. */
public final class Formats {
  private static final int START = 8192;
  private static final int LINES_TRIED = 20;

  /**
   * A format, which is not loaded until some input may be in it.
   *
   * @param openers the characters that its text can start with; empty for any
   * @param endsMidMessage asked of a text's start and end
   */
  private record Candidate(
      String openers,
      Lazy<? extends Format<?>> format,
      BiPredicate<String, String> endsMidMessage) {
    boolean recognises(String start) {
      return (openers.isEmpty() || openers.indexOf(start.charAt(0)) >= 0)
          && format.get().recognises(start);
    }
  }

  private final Limits limits;
  private final Lazy<FinFormat> fin;
  private final Lazy<XmlFormat> iso20022;
  private final AllianceFormat alliance;
  private final Lazy<JsonFormat> json;
  private final Lazy<LayoutFormat> layout;
  private final Lazy<PriceFormat> prices;
  private final List<Candidate> candidates;

  Formats(Limits limits, Bic depository, Bic euroclear, @Nullable Path schemas) {
    this.limits = limits;
    fin = new Lazy<>(() -> new FinFormat(limits, depository));
    iso20022 = new Lazy<>(() -> new XmlFormat(limits, schemas));
    alliance = new AllianceFormat(limits, fin::get, iso20022::get);
    json = new Lazy<>(() -> new JsonFormat(limits, List.of(new SpeiReader(), new JsonCommands())));
    layout = new Lazy<>(() -> new LayoutFormat(depository, euroclear));
    prices = new Lazy<>(() -> new PriceFormat(limits));
    candidates =
        List.of(
            new Candidate("<", iso20022, TruncationCheck::midXml),
            new Candidate("{:$\1\3", fin, (start, end) -> TruncationCheck.midFin(end)),
            new Candidate("{[\36", json, TruncationCheck::midJson),
            new Candidate("", layout, (start, end) -> LayoutFormat.endsMidLine(end)),
            new Candidate("", prices, (start, end) -> TruncationCheck.midRow(end)));
  }

  /** The formats that an {@link Inbound} reads by, for a caller that takes each step itself. */
  public static Formats of(Inbound inbound) {
    return inbound.formats();
  }

  public FinFormat fin() {
    return fin.get();
  }

  public XmlFormat iso20022() {
    return iso20022.get();
  }

  public AllianceFormat alliance() {
    return alliance;
  }

  /** SPEI's messages and the JSON commands. */
  public JsonFormat json() {
    return json.get();
  }

  public LayoutFormat layout() {
    return layout.get();
  }

  public PriceFormat prices() {
    return prices.get();
  }

  /** Decodes the source, and starts to cut it by the format that it is in. */
  public SplitInput<?> split(Source source) throws IOException {
    if (source.size() > limits.fileBytes()) {
      return unreadable(
          "", "the input is larger than the limit of " + limits.fileBytes() + " bytes");
    }
    if (FilePrefix.starts(source)) {
      return new SplitInput<>(alliance.split(source), alliance::read, "");
    }
    try {
      return split(DecodedText.of(source));
    } catch (NotTextException e) {
      return SplitInput.unreadable("", e.problem());
    }
  }

  /** A stored message has kept its prefix if that was signed. */
  SplitInput<?> splitStored(String name, String text) throws IOException {
    Text stored = Text.of(name, text);
    return alliance.recognises(text) ? split(alliance, stored, "") : split(stored);
  }

  SplitInput<?> split(Text text) throws IOException {
    String start = start(text);
    Candidate candidate = recognise(start);
    if (candidate != null) {
      Format<?> format = candidate.format().get();
      return format instanceof XmlFormat xml
          ? splitXml(xml, text, start)
          : split(format, text, start);
    }
    String cause =
        start.isEmpty()
            ? "the input is empty"
            : "the format is not recognised; expected SWIFT FIN, ISO 20022 XML, JSON, a price vector"
                + " or lines of the 617-character layout";
    return unreadable(text.start(limits.messageChars()), cause);
  }

  boolean endsMidMessage(Source source) throws IOException {
    if (FilePrefix.starts(source)) {
      return FilePrefix.endsMidMessage(source);
    }
    try {
      DecodedText text = DecodedText.of(source);
      String start = start(text);
      if (start.isEmpty()) {
        return true;
      }
      Candidate candidate = recognise(start);
      return candidate == null
          ? TruncationCheck.midRow(text.end())
          : candidate.endsMidMessage().test(start, text.end());
    } catch (NotTextException e) {
      return false;
    }
  }

  private static <M> SplitInput<M> split(Format<M> format, Text text, String start)
      throws IOException {
    return new SplitInput<>(format.split(text), format::read, start);
  }

  /** A DataPDU may stand wherever a Document may, even in one file with them. */
  private SplitInput<Object> splitXml(XmlFormat format, Text text, String start)
      throws IOException {
    MessageStream<XmlMessage> messages = format.split(text);
    MessageStream.Splitter<Object> sorted =
        () -> {
          XmlMessage next = messages.next();
          return next != null && DataPdu.isOne(next) ? new DataPdu(next) : next;
        };
    return new SplitInput<>(
        new MessageStream<>(sorted, messages),
        message ->
            message instanceof DataPdu pdu ? alliance.read(pdu) : format.read((XmlMessage) message),
        start);
  }

  /** Looks past a first line that is in no format, so that it does not block those behind it. */
  private @Nullable Candidate recognise(String start) {
    String rest = start;
    for (int line = 0; line < LINES_TRIED && !rest.isEmpty(); line++) {
      for (Candidate candidate : candidates) {
        if (candidate.recognises(rest)) {
          return candidate;
        }
      }
      rest = rest.substring(rest.lines().findFirst().orElseThrow().length()).stripLeading();
    }
    return null;
  }

  /** The first characters after any blanks. */
  private static String start(Text text) throws IOException {
    try (Reader reader = text.open()) {
      StringBuilder start = new StringBuilder();
      char[] piece = new char[1024];
      for (int count = reader.read(piece);
          count >= 0 && start.length() < START;
          count = reader.read(piece)) {
        int from = 0;
        while (start.isEmpty()
            && from < count
            && (Character.isWhitespace(piece[from]) || piece[from] == 0xFEFF)) {
          from++;
        }
        start.append(piece, from, count - from);
      }
      return start.toString();
    }
  }

  private static SplitInput<?> unreadable(String text, String cause) {
    return SplitInput.unreadable(text, Problem.at(1, cause));
  }
}
