package boveda.adapters.sftp;

import boveda.adapters.dropfolder.UploadSpool;
import boveda.adapters.security.HostKey;
import boveda.adapters.security.Keyring;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.sshd.common.file.virtualfs.VirtualFileSystemFactory;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.session.SessionContext;
import org.apache.sshd.core.CoreModuleProperties;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.password.UserAuthPasswordFactory;
import org.apache.sshd.server.auth.pubkey.UserAuthPublicKeyFactory;
import org.apache.sshd.server.channel.ChannelSessionFactory;
import org.apache.sshd.server.forward.RejectAllForwardingFilter;
import org.apache.sshd.sftp.SftpModuleProperties;
import org.apache.sshd.sftp.common.SftpConstants;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running SSH server. It offers SFTP alone: no shell, no commands and no forwarding. */
public final class SftpServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SftpServer.class);
  private static final Duration LOGIN_TIME = Duration.ofSeconds(30);
  private static final int MOST_CHANNELS = 10;
  private static final int MOST_OPEN_FILES = 64;

  /**
   * How much a party may upload.
   *
   * @param backlogBytes of all that waits to be read, drafts and unfinished uploads included
   */
  public record Limits(long fileBytes, long backlogBytes) {}

  private final SshServer server = SshServer.setUpDefaultServer();
  private final Map<String, PartyFiles> parties = new ConcurrentHashMap<>();
  private final Map<Party, UploadSpool> spools;
  private final Limits limits;
  private final HostKey hostKey;

  private SftpServer(Keyring keyring, Map<Party, UploadSpool> spools, Limits limits)
      throws IOException {
    this.spools = spools;
    this.limits = limits;
    hostKey = keyring.hostKey();
    SftpLogins logins = new SftpLogins(keyring, this::filesOf);
    server.setKeyPairProvider(KeyPairProvider.wrap(hostKey.pair()));
    server.setUserAuthFactories(
        List.of(UserAuthPublicKeyFactory.INSTANCE, UserAuthPasswordFactory.INSTANCE));
    server.setPasswordAuthenticator(logins::admits);
    server.setPublickeyAuthenticator(logins::admits);
    server.setChannelFactories(List.of(ChannelSessionFactory.INSTANCE));
    server.setForwardingFilter(RejectAllForwardingFilter.INSTANCE);
    server.setSubsystemFactories(List.of(new PartySessions()));
    server.setFileSystemFactory(
        new VirtualFileSystemFactory() {
          @Override
          public Path getUserHomeDir(SessionContext session) throws IOException {
            return PartySessions.filesOf((Session) session).folder().create().root().toRealPath();
          }
        });
  }

  /**
   * Returns once the server takes connections; empty if it has no port.
   *
   * @param spools a live view of the parties that may log in
   */
  public static Optional<SftpServer> start(
      Settings settings, Keyring keyring, Map<Party, UploadSpool> spools, Limits limits)
      throws IOException {
    Optional<Integer> port = settings.get(SftpSettings.PORT);
    if (port.isEmpty()) {
      return Optional.empty();
    }
    SftpServer sftp = new SftpServer(keyring, spools, limits);
    sftp.listen(settings, port.get());
    return Optional.of(sftp);
  }

  public int port() {
    return server.getPort();
  }

  /** Such as {@code sftp://127.0.0.1:2222}. */
  public String address() {
    String host = server.getHost();
    return "sftp://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port();
  }

  /** The host key's, for members to compare at their first connection. */
  public String fingerprint() {
    return hostKey.publicKey().fingerprint();
  }

  /** How many connections each party has logged in. A party with none is left out. */
  public Map<Party, Long> sessions() {
    return server.getActiveSessions().stream()
        .flatMap(session -> SftpLogins.filesOf(session).stream())
        .collect(Collectors.groupingBy(PartyFiles::party, Collectors.counting()));
  }

  /** Closes the connections whose password or key is revoked. Their open uploads are discarded. */
  public void disconnectRevoked() throws IOException {
    for (Session session : server.getActiveSessions()) {
      if (SftpLogins.isRevoked(session)) {
        LOG.info("An SFTP connection of {} is closed: its login is revoked", session.getUsername());
        session.close(true);
      }
    }
  }

  @Override
  public void close() throws IOException {
    server.stop(true);
  }

  private void listen(Settings settings, int port) throws IOException {
    server.setHost(settings.get(SftpSettings.HOST));
    server.setPort(port);
    CoreModuleProperties.SERVER_IDENTIFICATION.set(server, "Boveda");
    CoreModuleProperties.AUTH_TIMEOUT.set(server, LOGIN_TIME);
    CoreModuleProperties.IDLE_TIMEOUT.set(server, settings.get(SftpSettings.IDLE));
    CoreModuleProperties.MAX_CONCURRENT_SESSIONS.set(server, settings.get(SftpSettings.SESSIONS));
    CoreModuleProperties.MAX_CONCURRENT_CHANNELS.set(server, MOST_CHANNELS);
    CoreModuleProperties.TCP_NODELAY.set(server, true);
    SftpModuleProperties.SFTP_VERSION.set(server, SftpConstants.SFTP_V3);
    SftpModuleProperties.MAX_OPEN_HANDLES_PER_SESSION.set(server, MOST_OPEN_FILES);
    SftpModuleProperties.CLIENT_EXTENSIONS.set(server, "");
    SftpModuleProperties.OPENSSH_EXTENSIONS.set(
        server,
        PartySession.EXTENSIONS.stream()
            .sorted()
            .map(extension -> extension + "=1")
            .collect(Collectors.joining(",")));
    try {
      server.start();
    } catch (IOException | UnresolvedAddressException e) {
      server.close(true);
      throw new IOException(
          "the SFTP server cannot listen on "
              + server.getHost()
              + ":"
              + port
              + "; is the port in use? Choose another with sftp.port",
          e);
    }
  }

  private Optional<PartyFiles> filesOf(String user) {
    return spools.entrySet().stream()
        .filter(spool -> spool.getKey().name().equals(user))
        .findFirst()
        .map(
            spool ->
                parties.computeIfAbsent(
                    user, name -> new PartyFiles(spool.getKey(), spool.getValue(), limits)));
  }
}
