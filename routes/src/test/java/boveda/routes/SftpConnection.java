package boveda.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.stream.StreamSupport;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.client.config.hosts.HostConfigEntryResolver;
import org.apache.sshd.client.session.ClientSession;
import org.apache.sshd.common.keyprovider.KeyIdentityProvider;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.sftp.client.SftpClient;
import org.apache.sshd.sftp.client.SftpClientFactory;

/**
 * A party's SFTP connection from this process, for what a command-line client cannot be made to do.
 */
public record SftpConnection(ClientSession session, SftpClient sftp) implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final SshClient CLIENT = client();

  public static SftpConnection open(int port, String party, String password) throws IOException {
    ClientSession session = CLIENT.connect(party, "127.0.0.1", port).verify(PATIENCE).getSession();
    try {
      session.addPasswordIdentity(password);
      session.auth().verify(PATIENCE);
      return new SftpConnection(session, SftpClientFactory.instance().createSftpClient(session));
    } catch (IOException | RuntimeException e) {
      session.close(true);
      throw e;
    }
  }

  /** Returns once the server has confirmed the close. */
  public void put(String path, byte[] content) throws IOException {
    try (OutputStream out = sftp.write(path)) {
      out.write(content);
    }
  }

  public void put(String path, String text) throws IOException {
    put(path, text.getBytes(UTF_8));
  }

  public String get(String path) throws IOException {
    try (InputStream in = sftp.read(path)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  public List<String> list(String folder) throws IOException {
    return StreamSupport.stream(sftp.readEntries(folder).spliterator(), false)
        .map(SftpClient.DirEntry::getFilename)
        .filter(name -> !name.equals(".") && !name.equals(".."))
        .toList();
  }

  /** Drops the connection, without closing any file. */
  @Override
  public void close() {
    session.close(true);
  }

  private static SshClient client() {
    SshClient client = SshClient.setUpDefaultClient();
    client.setHostConfigEntryResolver(HostConfigEntryResolver.EMPTY);
    client.setKeyIdentityProvider(KeyIdentityProvider.EMPTY_KEYS_PROVIDER);
    CoreModuleProperties.TCP_NODELAY.set(client, true);
    client.start();
    return client;
  }
}
