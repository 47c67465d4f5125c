package boveda.messages.alliance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.messages.reading.Source;
import boveda.settlement.model.Digits;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The 31 bytes before each DataPDU of a file: 0x1F, six digits that count the signature and the
 * DataPDU, and 24 bytes of signature, which are zeros if there is none.
 */
public final class FilePrefix {
  public static final char MARK = 0x1F;
  public static final int LENGTH = 31;
  static final int SIGNATURE_LENGTH = 24;
  static final int LONGEST = 999_999;
  static final Pattern FORM = Pattern.compile("\\x1F([0-9]{6})(\\x00{24}|[A-Za-z0-9+/]{22}==)");
  public static final String UNSIGNED = "\0".repeat(SIGNATURE_LENGTH);

  private static final int TAIL_BYTES = 1024;
  private static final Pattern WHOLE_END = Pattern.compile("DataPDU\\s*+>[\\s\\x00\\x1A]*+$");

  private FilePrefix() {}

  /** Whether the bytes start like a prefix. A gzip file starts with 0x1F too, but no digit. */
  public static boolean starts(Source source) throws IOException {
    try (InputStream in = source.open()) {
      return in.read() == MARK && Character.isDigit(in.read());
    }
  }

  /** Whether a file of prefixed DataPDUs stops before the end of its last. */
  public static boolean endsMidMessage(Source source) throws IOException {
    try (InputStream in = source.open()) {
      in.skipNBytes(Math.max(0, source.size() - TAIL_BYTES));
      return !WHOLE_END.matcher(new String(in.readNBytes(TAIL_BYTES), ISO_8859_1)).find();
    }
  }

  /** The signature in the prefix that the text starts with, if it has a signed one. */
  public static Optional<String> signatureIn(String text) {
    Matcher prefix = FORM.matcher(text);
    return prefix.lookingAt() && !prefix.group(2).equals(UNSIGNED)
        ? Optional.of(prefix.group(2))
        : Optional.empty();
  }

  /** A DataPDU that {@link #fits}, behind its prefix. */
  public static String before(String pdu, String signature) {
    return MARK + Digits.padded(SIGNATURE_LENGTH + pdu.getBytes(UTF_8).length, 6) + signature + pdu;
  }

  /** Whether the prefix can count this DataPDU. */
  public static boolean fits(String pdu) {
    return SIGNATURE_LENGTH + pdu.getBytes(UTF_8).length <= LONGEST;
  }
}
