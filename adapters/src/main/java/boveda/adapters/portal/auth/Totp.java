package boveda.adapters.portal.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.adapters.portal.context.SecureTokens;
import boveda.settlement.model.Digits;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * One-time codes as in RFC 6238: six digits, HMAC-SHA1, a step of 30 seconds. A seed is in base 32.
 */
public final class Totp {
  private static final String BASE_32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
  private static final int STEP_SECONDS = 30;

  private Totp() {}

  /** A random seed of 160 bits. */
  static String newSeed() {
    StringBuilder seed = new StringBuilder();
    for (byte random : SecureTokens.bytes(32)) {
      seed.append(BASE_32.charAt(random & 31));
    }
    return seed.toString();
  }

  /** What an authenticator reads from a QR code. */
  static String uri(String user, String seed) {
    return "otpauth://totp/Boveda:" + user + "?secret=" + seed + "&issuer=Boveda";
  }

  /** The code that an authenticator shows at this moment. */
  public static String code(String seed, Instant at) {
    return code(seed, at.getEpochSecond() / STEP_SECONDS);
  }

  /** The time step of the code: the current one or, to allow for clock drift, one next to it. */
  static OptionalLong stepOf(String typed, String seed, long epochSecond) {
    long now = epochSecond / STEP_SECONDS;
    byte[] code = typed.replace(" ", "").getBytes(UTF_8);
    return LongStream.of(now + 1, now, now - 1)
        .filter(step -> MessageDigest.isEqual(code(seed, step).getBytes(UTF_8), code))
        .findFirst();
  }

  private static String code(String seed, long step) {
    try {
      Mac mac = Mac.getInstance("HmacSHA1");
      mac.init(new SecretKeySpec(decoded(seed), "HmacSHA1"));
      byte[] hash = mac.doFinal(ByteBuffer.allocate(Long.BYTES).putLong(step).array());
      int number = ByteBuffer.wrap(hash).getInt(hash[hash.length - 1] & 15) & Integer.MAX_VALUE;
      return Digits.padded(number % 1_000_000, 6);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java platform has HmacSHA1", e);
    }
  }

  private static byte[] decoded(String seed) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int buffer = 0;
    int bits = 0;
    for (int i = 0; i < seed.length(); i++) {
      buffer = (buffer << 5) | BASE_32.indexOf(seed.charAt(i));
      bits += 5;
      if (bits >= 8) {
        bits -= 8;
        bytes.write(buffer >> bits);
      }
    }
    return bytes.toByteArray();
  }
}
