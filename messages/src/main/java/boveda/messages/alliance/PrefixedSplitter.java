package boveda.messages.alliance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.messages.mx.xml.XmlMessage;
import boveda.messages.mx.xml.XmlSplitter;
import boveda.messages.reading.Limits;
import boveda.messages.reading.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a file of prefixed DataPDUs. XML cannot hold 0x1F, so each is cut at the next such byte and
 * its stated length is only checked. A wrong length then costs one DataPDU, not those behind it.
 */
final class PrefixedSplitter {
  /** The longest DataPDU with its prefix, and room for padding behind it. */
  private static final int MOST_KEPT = FilePrefix.LONGEST + 4096;

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final InputStream in;
  private final Limits limits;
  private final byte[] buffer = new byte[8192];
  private int next;
  private int filled;
  private int line = 1;
  private boolean cut;

  PrefixedSplitter(InputStream in, Limits limits) {
    this.in = in;
    this.limits = limits;
  }

  /** Null at the end. */
  @Nullable DataPdu next() throws IOException {
    int firstLine = line;
    byte[] piece = upToNextMark();
    if (piece.length == 0) {
      return null;
    }
    String start = new String(piece, 0, Math.min(piece.length, FilePrefix.LENGTH), ISO_8859_1);
    Matcher prefix = FilePrefix.FORM.matcher(start);
    if (!prefix.matches()) {
      return refused(
          piece,
          firstLine,
          "expected a prefix of 0x1F, six digits, and 24 bytes that are zeros or Base64");
    }
    int stated = Integer.parseInt(prefix.group(1));
    int end = FilePrefix.LENGTH - FilePrefix.SIGNATURE_LENGTH + stated;
    if (cut || end <= FilePrefix.LENGTH || end > piece.length || !isPadding(piece, end)) {
      int found = piece.length - FilePrefix.LENGTH + FilePrefix.SIGNATURE_LENGTH;
      return refused(
          piece,
          firstLine,
          "the prefix counts "
              + stated
              + " bytes, but its signature and its DataPDU have "
              + (cut ? "more" : Integer.toString(found)));
    }
    byte[] content = Arrays.copyOfRange(piece, FilePrefix.LENGTH, end);
    String text = new String(content, UTF_8);
    if (!Arrays.equals(content, text.getBytes(UTF_8))) {
      return refused(piece, firstLine, "a DataPDU behind a prefix must be in UTF-8");
    }
    return parsed(prefix.group(2).equals(FilePrefix.UNSIGNED) ? "" : start, text, firstLine);
  }

  private DataPdu parsed(String signedPrefix, String text, int firstLine) throws IOException {
    String xml = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    XmlSplitter splitter = splitterOf(xml, firstLine);
    XmlMessage only = splitter.next();
    String kept = signedPrefix.isEmpty() ? xml : signedPrefix + text;
    if (only == null
        || (only.fault() == null && (!DataPdu.isOne(only) || splitter.next() != null))) {
      Problem fault = Problem.at(firstLine, "expected one DataPDU behind each prefix");
      return new DataPdu(new XmlMessage(firstLine, kept, null, null, fault));
    }
    return new DataPdu(new XmlMessage(firstLine, kept, null, only.document(), only.fault()));
  }

  /** What can be parsed of it is kept, so that its refusal can quote its reference. */
  private DataPdu refused(byte[] piece, int firstLine, String cause) throws IOException {
    String text = new String(piece, 0, Math.min(piece.length, limits.messageChars()), UTF_8);
    int markup = text.indexOf('<');
    XmlMessage xml = markup < 0 ? null : splitterOf(text.substring(markup), firstLine).next();
    return new DataPdu(
        new XmlMessage(
            firstLine,
            text,
            null,
            xml == null ? null : xml.document(),
            Problem.at(firstLine, cause)));
  }

  private XmlSplitter splitterOf(String xml, int firstLine) {
    return new XmlSplitter(new StringReader(xml), limits, Set.of(), firstLine);
  }

  private static boolean isPadding(byte[] piece, int from) {
    for (int i = from; i < piece.length; i++) {
      if (" \t\r\n\0\32".indexOf(piece[i]) < 0) {
        return false;
      }
    }
    return true;
  }

  private byte[] upToNextMark() throws IOException {
    ByteArrayOutputStream piece = new ByteArrayOutputStream();
    cut = false;
    while (hasMore() && (piece.size() == 0 || buffer[next] != FilePrefix.MARK)) {
      int from = next;
      do {
        line += buffer[next++] == '\n' ? 1 : 0;
      } while (next < filled && buffer[next] != FilePrefix.MARK);
      int kept = Math.min(next - from, MOST_KEPT - piece.size());
      cut |= kept < next - from;
      piece.write(buffer, from, kept);
    }
    return piece.toByteArray();
  }

  private boolean hasMore() throws IOException {
    if (next == filled) {
      next = 0;
      filled = in.readNBytes(buffer, 0, buffer.length);
    }
    return next < filled;
  }
}
