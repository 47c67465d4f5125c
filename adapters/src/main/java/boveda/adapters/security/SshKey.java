package boveda.adapters.security;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;

/** An SSH public key. */
public record SshKey(PublicKey key) {
  private static final int LEAST_RSA_BITS = 2048;
  private static final Pattern ANY_TYPE = Pattern.compile("(?:^|\\s)(?:ssh|ecdsa|sk)-\\S+ AAAA");
  private static final Pattern TAKEN_TYPE =
      Pattern.compile("(?:ssh-ed25519|ssh-rsa|ecdsa-sha2-nistp(?:256|384|521)) .*");

  /**
   * Reads a file such as {@code id_ed25519.pub}. Empty if it holds no SSH key of any kind.
   *
   * @throws IOException with a sentence for the operator, if it holds one that cannot be trusted
   */
  public static Optional<SshKey> read(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), ISO_8859_1);
    if (text.contains("BEGIN OPENSSH PRIVATE KEY")) {
      throw new IOException(file + " is a private key; register the .pub file that goes with it");
    }
    if (text.contains("BEGIN SSH2 PUBLIC KEY")) {
      throw new IOException(file + " is not in OpenSSH's format; convert it with: ssh-keygen -i");
    }
    List<String> lines =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.startsWith("#") && ANY_TYPE.matcher(line).find())
            .toList();
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    if (lines.size() > 1) {
      throw new IOException(file + " holds " + lines.size() + " keys; register one at a time");
    }
    if (!TAKEN_TYPE.matcher(lines.get(0)).matches()) {
      throw new IOException(file + ": expected an Ed25519, ECDSA or RSA key, with no options");
    }
    SshKey found = parse(file, lines.get(0));
    if (found.key.getAlgorithm().equals("RSA") && KeyUtils.getKeySize(found.key) < LEAST_RSA_BITS) {
      throw new IOException(file + ": an RSA key needs " + LEAST_RSA_BITS + " bits or more");
    }
    return Optional.of(found);
  }

  /** Its type and Base64, as in an {@code authorized_keys} or {@code known_hosts} file. */
  public String text() {
    return PublicKeyEntry.toString(key);
  }

  /** As {@code ssh-keygen -l} prints it. */
  public String fingerprint() {
    return KeyUtils.getFingerPrint(key);
  }

  private static SshKey parse(Path file, String line) throws IOException {
    try {
      return new SshKey(
          PublicKeyEntry.parsePublicKeyEntry(line)
              .resolvePublicKey(null, null, PublicKeyEntryResolver.FAILING));
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      throw new IOException(file + " is not a valid OpenSSH public key", e);
    }
  }
}
