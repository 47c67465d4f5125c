package boveda.adapters.security;

import boveda.settlement.settings.Setting;
import boveda.settlement.settings.Settings;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** The server's key and certificate, which the broker and the portal share. */
public final class Tls {
  public static final Setting<String> KEYSTORE =
      Setting.text(
          "tls.keystore",
          "",
          "A PKCS#12 file with the server's key; the broker and the portal then speak only TLS");
  public static final Setting<String> PASSWORD_FILE =
      Setting.text("tls.password-file", "", "A file whose first line is the keystore's password");
  public static final Setting<Boolean> ALLOW_PLAINTEXT =
      Setting.flag("tls.allow-plaintext", false, "Lets a port listen beyond loopback without TLS");
  public static final List<Setting<?>> SETTINGS = List.of(KEYSTORE, PASSWORD_FILE, ALLOW_PLAINTEXT);

  private final Path keystore;
  private final String password;
  private final SSLContext context;

  private Tls(Path keystore, String password, SSLContext context) {
    this.keystore = keystore;
    this.password = password;
    this.context = context;
  }

  /**
   * The TLS of a listener on the address that the setting gives; empty where it may do without.
   *
   * @throws IOException with a sentence for the operator, if it may not or the keystore is unusable
   */
  public static Optional<Tls> forListener(Settings settings, Setting<String> host)
      throws IOException {
    if (settings.get(KEYSTORE).isEmpty()) {
      requirePlaintextAllowed(settings, host);
      return Optional.empty();
    }
    Path keystore = Path.of(settings.get(KEYSTORE));
    String password = passwordOf(settings);
    byte[] stored = Files.readAllBytes(keystore);
    try {
      return Optional.of(new Tls(keystore, password, load(stored, password.toCharArray())));
    } catch (IOException | GeneralSecurityException e) {
      throw new IOException(
          KEYSTORE.key()
              + "="
              + keystore
              + " cannot be used ("
              + e.getMessage()
              + "); expected a PKCS#12 file whose password is in "
              + PASSWORD_FILE.key(),
          e);
    }
  }

  /**
   * When the server's certificate ends. Empty without a usable keystore, which a listener reports.
   */
  static Optional<Instant> certificateEnd(Settings settings) {
    if (settings.get(KEYSTORE).isEmpty()) {
      return Optional.empty();
    }
    try {
      KeyStore store =
          KeyStore.getInstance(
              new File(settings.get(KEYSTORE)), passwordOf(settings).toCharArray());
      List<Instant> ends = new ArrayList<>();
      for (String alias : Collections.list(store.aliases())) {
        if (store.isKeyEntry(alias) && store.getCertificate(alias) instanceof X509Certificate own) {
          ends.add(own.getNotAfter().toInstant());
        }
      }
      return ends.stream().min(Comparator.naturalOrder());
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static String passwordOf(Settings settings) throws IOException {
    String file = settings.get(PASSWORD_FILE);
    return file.isEmpty() ? "" : Files.readString(Path.of(file)).lines().findFirst().orElse("");
  }

  /** For a library that loads the keystore itself. */
  public Path keystore() {
    return keystore;
  }

  public String password() {
    return password;
  }

  public SSLContext context() {
    return context;
  }

  private static void requirePlaintextAllowed(Settings settings, Setting<String> host)
      throws IOException {
    if (!settings.get(ALLOW_PLAINTEXT)
        && !InetAddress.getByName(settings.get(host)).isLoopbackAddress()) {
      throw new IOException(
          host.key()
              + "="
              + settings.get(host)
              + " would listen beyond loopback without TLS; set "
              + KEYSTORE.key()
              + ", or "
              + ALLOW_PLAINTEXT.key()
              + "=true if the network is protected otherwise");
    }
  }

  private static SSLContext load(byte[] stored, char[] password)
      throws IOException, GeneralSecurityException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(new ByteArrayInputStream(stored), password);
    boolean hasKey = false;
    for (String alias : Collections.list(store.aliases())) {
      hasKey |= store.isKeyEntry(alias);
    }
    if (!hasKey) {
      throw new IOException("it holds no private key");
    }
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, password);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }
}
