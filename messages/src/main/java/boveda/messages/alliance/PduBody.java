package boveda.messages.alliance;

import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.messages.mt.frame.FinSplitter;
import boveda.messages.mt.frame.Frame;
import boveda.messages.mx.xml.Element;
import boveda.messages.mx.xml.XmlMessage;
import boveda.messages.reading.Problem;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Code;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the FIN or ISO 20022 message out of a DataPDU's Body. */
final class PduBody {
  /** Stands in block 1 or 2 for a party that the header leaves out. */
  static final Bic UNNAMED = Bic.of("XXXXMXX0");

  private static final Pattern FIN_TYPE =
      Pattern.compile("fin\\.([0-9]{3})(?:\\.([A-Z0-9]{1,8}))?");
  private static final Pattern BLANKS = Pattern.compile("\\s++");

  private PduBody() {}

  /** The header's Format decides or, where it has none, the Body's content. */
  static boolean isFin(MessageHeader header, @Nullable Element body) {
    String format = header.value("Format");
    return format.isEmpty() ? body != null && body.children().isEmpty() : format.equals("MT");
  }

  /** The Base64 text, decoded; null if it is not Base64. */
  static @Nullable String decoded(Element body) {
    try {
      return new String(
          Base64.getDecoder().decode(BLANKS.matcher(body.text()).replaceAll("")), UTF_8);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** Block 4 under the blocks that the header stands for; null if there is a problem. */
  static @Nullable Frame fin(MessageHeader header, Element body, List<Problem> problems) {
    String content = body.children().isEmpty() ? decoded(body) : null;
    if (content == null || content.isBlank()) {
      problems.add(at(body, "expected the content of block 4 in Base64"));
      return null;
    }
    String text = content.strip();
    if (!text.startsWith("{1:")) {
      Matcher type = FIN_TYPE.matcher(header.value("MessageIdentifier"));
      if (!type.matches()) {
        problems.add(at(body, "a FIN message needs a MessageIdentifier such as fin.540"));
        return null;
      }
      text = headers(header, type) + textBlock(text);
    }
    try {
      FinSplitter splitter = new FinSplitter(new StringReader(text), text.length());
      Frame frame = splitter.next();
      if (splitter.next() == null) {
        return frame;
      }
      problems.add(at(body, "a Body holds one message and nothing else"));
      return null;
    } catch (IOException e) {
      throw new UncheckedIOException("a string cannot fail to be read", e);
    }
  }

  /** The AppHdr and the Document; null if there is a problem. */
  static @Nullable XmlMessage iso20022(XmlMessage pdu, Element body, List<Problem> problems) {
    // AnyXML has one root around the two.
    boolean wrapped =
        body.children().size() == 1 && body.children().get(0).child("Document") != null;
    Element parent = wrapped ? body.children().get(0) : body;
    Element header = parent.child("AppHdr");
    Element document = parent.child("Document");
    List<Element> others = new ArrayList<>(parent.children());
    others.removeIf(child -> child.equals(header) || child.equals(document));
    if (document == null || !others.isEmpty() || !parent.value().isEmpty()) {
      problems.add(
          at(
              others.isEmpty() ? body : others.get(0),
              "a Body holds one Document, its AppHdr, and nothing else"));
      return null;
    }
    return new XmlMessage(pdu.line(), pdu.text(), header, document, null);
  }

  /** A problem of the decoded text is shown at the Body, with its line in the message. */
  static Problem placed(Problem problem, Element body) {
    String field =
        "line "
            + problem.line()
            + " of Body"
            + (problem.field().isEmpty() ? "" : ", ")
            + problem.field();
    return body.tagPlace().problem(field, problem.value(), problem.cause(), problem.code());
  }

  private static String headers(MessageHeader header, Matcher type) {
    String user =
        header.value("NetworkInfo/FINNetworkInfo/FINUserHeader")
            + (type.group(2) == null ? "" : "{119:" + type.group(2) + "}");
    return "{1:F01"
        + terminal(header.sender(), 'A')
        + "0000000000}{2:I"
        + type.group(1)
        + terminal(header.receiver(), 'X')
        + "N}"
        + (user.isEmpty() ? "" : "{3:" + user + "}");
  }

  /** Some senders keep the block's braces or its final hyphen. */
  private static String textBlock(String content) {
    if (content.startsWith("{4:")) {
      return content;
    }
    return "{4:\r\n" + content + (content.endsWith("\n-") ? "}" : "\r\n-}");
  }

  static String terminal(@Nullable Bic named, char code) {
    Bic bic = named == null ? UNNAMED : named;
    return bic.institution() + code + bic.branch();
  }

  private static Problem at(Element element, String cause) {
    return element.tagPlace().problem(element.name(), "", cause, Code.NARR);
  }
}
