package boveda.adapters.security;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import org.apache.sshd.common.NamedResource;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.util.security.SecurityUtils;

/** The key by which SFTP clients know the gateway, kept as an OpenSSH private key. */
public record HostKey(KeyPair pair) {
  public SshKey publicKey() {
    return new SshKey(pair.getPublic());
  }

  /** ECDSA, because some banks' transfer software still lacks Ed25519. */
  static void create(Path file) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(
          KeyUtils.generateKeyPair(KeyPairProvider.ECDSA_SHA2_NISTP256, 256), "boveda", null, text);
    } catch (GeneralSecurityException e) {
      throw new IOException("no host key can be made: " + e.getMessage(), e);
    }
    PrivateFiles.replace(file, text.toString(US_ASCII));
  }

  static HostKey read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new HostKey(
          SecurityUtils.loadKeyPairIdentities(null, NamedResource.ofName("host key"), in, null)
              .iterator()
              .next());
    } catch (IOException | GeneralSecurityException | RuntimeException e) {
      throw new IOException(file + " is not an OpenSSH private key without a passphrase", e);
    }
  }
}
