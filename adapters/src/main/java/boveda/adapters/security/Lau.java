package boveda.adapters.security;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.messages.alliance.DataPduWriter;
import boveda.messages.alliance.FilePrefix;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Source;
import boveda.settlement.access.Credential;
import boveda.settlement.inbox.SignatureCheck;
import boveda.settlement.model.Party;
import boveda.settlement.model.Standard;
import java.io.IOException;
import java.io.InputStream;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * SWIFT's local authentication: an HMAC of one message. It is in the block S that ends a FIN
 * message, in the prefix of a DataPDU, or in a DataPDU's {@link XmlLau XML signature}.
 */
public final class Lau {
  private static final String HMAC = "HmacSHA256";
  private static final String BLOCK = "{S:";
  private static final String FIELD = "{MDG:";
  private static final Pattern LAST_BLOCK = Pattern.compile("\\{S:(?:\\{[^{}]*+\\})*+\\}\\s*+");
  private static final Pattern OWN_TRAILER =
      Pattern.compile("(?:\\{S:\\{MDG:[0-9A-F]{64}}}|\\{MDG:[0-9A-F]{64}}(?=}))(?=}?$)");
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
  private static final int TAIL_BYTES = 2048;
  private static final int PREFIX_BYTES = 16;

  private Lau() {}

  /** Whether a file seems to hold LAU signatures, and so has no other to wait for. */
  public static boolean endsSigned(Source source) throws IOException {
    try (InputStream in = source.open()) {
      if (FilePrefix.signatureIn(new String(in.readNBytes(FilePrefix.LENGTH), US_ASCII))
          .isPresent()) {
        return true;
      }
    }
    try (InputStream in = source.open()) {
      in.skipNBytes(Math.max(0, source.size() - TAIL_BYTES));
      String tail = new String(in.readNBytes(TAIL_BYTES), US_ASCII);
      return tail.contains(FIELD) || tail.contains("LAU>");
    }
  }

  /** The test of whether a key made the message's signature; empty if it has none. */
  public static Optional<Predicate<String>> signatureIn(Reading reading) {
    String text = reading.text();
    Optional<String> inPrefix = FilePrefix.signatureIn(text);
    if (inPrefix.isPresent()) {
      String pdu = text.substring(FilePrefix.LENGTH);
      return Optional.of(key -> Secrets.same(inPrefix.get(), forPrefix(pdu, key)));
    } else if (text.stripLeading().startsWith("<")) {
      return XmlLau.signatureIn(text.stripLeading());
    }
    return reading.submission().header().standard() == Standard.MT
        ? inTrailer(text)
        : Optional.empty();
  }

  /** Whether this is the LAU that goes beside a text with no place for one. */
  public static boolean isOf(byte[] content, String stated, String key) {
    return Secrets.same(stated.strip().toUpperCase(Locale.ROOT), hex(hmac(key, content)));
  }

  /** A FIN message or a DataPDU that the depository signed, as it was before. */
  public static String removedFrom(String signed) {
    if (DataPduWriter.wrote(signed)) {
      return XmlLau.removedFrom(signed);
    }
    return signed.startsWith("{1:") ? OWN_TRAILER.matcher(signed).replaceFirst("") : signed;
  }

  /** Empty if the message has no LAU signature. */
  static Optional<SignatureCheck> check(Reading reading, Party party, List<Credential> keys) {
    return signatureIn(reading).map(isBy -> proof(isBy, party, keys));
  }

  /** A NAK has a block S already, and the field joins it. */
  static String withTrailer(String fin, String key) {
    int block = fin.lastIndexOf(BLOCK);
    String field = FIELD + ofFin(block < 0 ? fin : fin.substring(0, block), key) + "}";
    return block < 0
        ? fin + BLOCK + field + "}"
        : fin.substring(0, fin.lastIndexOf('}')) + field + "}";
  }

  static String forPrefix(String pdu, String key) {
    return Base64.getEncoder()
        .encodeToString(Arrays.copyOf(hmac(key, pdu.getBytes(UTF_8)), PREFIX_BYTES));
  }

  static String of(String text, String key) {
    return hex(hmac(key, text.getBytes(UTF_8)));
  }

  static SecretKeySpec secret(String key) {
    return new SecretKeySpec(key.getBytes(US_ASCII), HMAC);
  }

  private static Optional<Predicate<String>> inTrailer(String message) {
    int block = message.lastIndexOf(BLOCK);
    int field = block < 0 ? -1 : message.indexOf(FIELD, block);
    if (field < 0 || !LAST_BLOCK.matcher(message).region(block, message.length()).matches()) {
      return Optional.empty();
    }
    String stated =
        message
            .substring(field + FIELD.length(), message.indexOf('}', field))
            .toUpperCase(Locale.ROOT);
    return Optional.of(key -> Secrets.same(stated, ofFin(message.substring(0, block), key)));
  }

  private static String ofFin(String blocks, String key) {
    return of(LINE_END.matcher(blocks.strip()).replaceAll("\r\n"), key);
  }

  private static SignatureCheck proof(Predicate<String> isBy, Party party, List<Credential> keys) {
    for (Credential key : keys) {
      if (isBy.test(key.material())) {
        return proof(
            key.id(),
            key.isActive() ? null : "the LAU signature is by " + key.id() + ", which was revoked");
      }
    }
    return proof(
        null,
        "the LAU signature does not match: the message was altered, or the key is not "
            + party
            + "'s");
  }

  private static SignatureCheck proof(@Nullable String credential, @Nullable String fault) {
    return new SignatureCheck(SignatureCheck.Method.LAU, credential, null, null, fault);
  }

  private static String hex(byte[] hmac) {
    return HexFormat.of().withUpperCase().formatHex(hmac);
  }

  private static byte[] hmac(String key, byte[] signed) {
    try {
      Mac mac = Mac.getInstance(HMAC);
      mac.init(secret(key));
      return mac.doFinal(signed);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JVM has " + HMAC, e);
    }
  }
}
