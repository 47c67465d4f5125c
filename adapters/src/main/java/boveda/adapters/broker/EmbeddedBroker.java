package boveda.adapters.broker;

import boveda.adapters.security.Keyring;
import boveda.adapters.security.Secrets;
import boveda.adapters.security.Tls;
import boveda.settlement.model.Party;
import jakarta.jms.ConnectionFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.ActiveMQSecurityException;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.activemq.artemis.api.core.client.ClientSessionFactory;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.remoting.impl.netty.NettyAcceptorFactory;
import org.apache.activemq.artemis.core.remoting.impl.netty.TransportConstants;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.ActiveMQServers;
import org.apache.activemq.artemis.core.server.JournalType;
import org.apache.activemq.artemis.core.server.Queue;
import org.apache.activemq.artemis.core.server.ServerSession;
import org.apache.activemq.artemis.core.settings.impl.AddressFullMessagePolicy;
import org.apache.activemq.artemis.core.settings.impl.AddressSettings;
import org.apache.activemq.artemis.core.settings.impl.PageFullMessagePolicy;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.apache.activemq.artemis.spi.core.protocol.RemotingConnection;
import org.jspecify.annotations.Nullable;

/**
 * An Artemis broker in this process, with a durable journal and one TCP port for CORE, AMQP and
 * STOMP.
 */
public final class EmbeddedBroker implements Broker {
  private static final AtomicInteger INSTANCES = new AtomicInteger();
  private static final int MEGABYTE = 1024 * 1024;
  private static final int JOURNAL_FILES = 24;
  private static final int COUNT_TIMEOUT_SECONDS = 5;

  private final ActiveMQServer server;
  private final ActiveMQConnectionFactory connections;
  private final int port;
  private final QueueAuthoriser authoriser;
  private final ClientSessionFactory sessions;
  private final String address;

  /**
   * Where and how the broker runs.
   *
   * @param port 0 for any free one
   * @param backlogBytes how much may wait in one party's inbound queue before its sends fail
   * @param largestBody the largest body that the gateway reads
   * @param syncSpacing the least time between syncs of the journal; zero gives each commit its own
   * @param tls null for a port without it
   */
  public record Options(
      Path folder,
      String host,
      int port,
      long backlogBytes,
      long largestBody,
      Duration syncSpacing,
      Keyring keyring,
      @Nullable Tls tls) {
    Options onPort(int other) {
      return new Options(folder, host, other, backlogBytes, largestBody, syncSpacing, keyring, tls);
    }
  }

  private EmbeddedBroker(
      ActiveMQServer server,
      QueueAuthoriser authoriser,
      String inProcess,
      Options options,
      int port)
      throws Exception {
    this.authoriser = authoriser;
    this.server = server;
    this.port = port;
    connections =
        new ActiveMQConnectionFactory(
            inProcess + "?consumerWindowSize=262144&producerWindowSize=-1");
    sessions = connections.getServerLocator().createSessionFactory();
    address = "tcp://" + options.host() + ":" + port + (options.tls() == null ? "" : " with TLS");
  }

  /** Starts with the queues of these parties in place, so that no early client misses its own. */
  public static EmbeddedBroker start(Options options, Collection<Party> parties)
      throws IOException {
    int port = freePort(options);
    String inProcess = "vm://" + INSTANCES.incrementAndGet();
    try {
      Configuration configuration =
          configuration(options)
              .addAcceptorConfiguration("gateway", inProcess)
              .addAcceptorConfiguration(acceptor(options, port));
      configuration.addQueueConfiguration(Queues.definitionOf(Queues.DEAD_LETTERS));
      parties.forEach(party -> queuesOf(party).forEach(configuration::addQueueConfiguration));
      QueueAuthoriser authoriser = new QueueAuthoriser(options.keyring());
      ActiveMQServer server = ActiveMQServers.newActiveMQServer(configuration, null, authoriser);
      server.registerBrokerPlugin(
          new BacklogLimit(server, options.backlogBytes(), options.largestBody()));
      try {
        server.start();
        if (!server.isActive()) {
          throw new IOException("see the log above");
        }
        WriteFailureGuard.install(server);
        FrameLimit.install(server, options.largestBody());
        return new EmbeddedBroker(server, authoriser, inProcess, options, port);
      } catch (Exception e) {
        server.stop();
        throw e;
      }
    } catch (Exception e) {
      throw new IOException("the broker did not start: " + e.getMessage(), e);
    }
  }

  /** Artemis stops itself when it cannot write, as on a full disk. */
  boolean hasStopped() {
    return server.getState() != ActiveMQServer.SERVER_STATE.STARTED;
  }

  @Override
  public ClientSession session() throws ActiveMQException {
    return sessions.createTransactedSession();
  }

  /** Looks first without a round trip, as the sender asks for every party of every batch. */
  @Override
  public void declare(ClientSession session, String queue) throws ActiveMQException {
    if (server.locateQueue(queue) == null) {
      Queues.declare(session, queue);
    }
  }

  @Override
  public String address() {
    return address;
  }

  @Override
  public int port() {
    return port;
  }

  @Override
  public ConnectionFactory connections() {
    return connections;
  }

  /**
   * A send is confirmed before the queue's own thread has counted it, so the count is read on that
   * thread. {@code flushExecutor} is not enough: it ignores a task that has not started.
   */
  @Override
  public boolean isEmpty(Party party) {
    Queue queue = server.locateQueue(Queues.in(party));
    return queue == null
        || CompletableFuture.supplyAsync(() -> queue.getMessageCount() == 0, queue.getExecutor())
            .completeOnTimeout(false, COUNT_TIMEOUT_SECONDS, TimeUnit.SECONDS)
            .join();
  }

  @Override
  public Optional<Map<String, Integer>> logins() {
    Set<Object> connected = new HashSet<>();
    Map<String, Integer> logins = new HashMap<>();
    for (ServerSession session : server.getSessions()) {
      if (session.getUsername() != null && connected.add(session.getConnectionID())) {
        logins.merge(session.getUsername(), 1, Integer::sum);
      }
    }
    return Optional.of(logins);
  }

  @Override
  public void disconnectRevoked() {
    for (ServerSession session : server.getSessions()) {
      RemotingConnection connection = session.getRemotingConnection();
      if (authoriser.authenticate(session.getUsername(), session.getPassword(), connection, null)
          == null) {
        connection.fail(
            new ActiveMQSecurityException(
                "the login of " + session.getUsername() + " was revoked"));
        connection.getTransportConnection().forceClose();
      }
    }
  }

  @Override
  public void close() {
    connections.close();
    try {
      server.stop();
    } catch (Exception e) {
      throw new IllegalStateException("the broker did not stop", e);
    }
  }

  private static TransportConfiguration acceptor(Options options, int port) {
    Map<String, Object> parameters = new HashMap<>();
    parameters.put(TransportConstants.HOST_PROP_NAME, options.host());
    parameters.put(TransportConstants.PORT_PROP_NAME, port);
    parameters.put(TransportConstants.PROTOCOLS_PROP_NAME, "CORE,AMQP,STOMP");
    Tls tls = options.tls();
    if (tls != null) {
      parameters.put(TransportConstants.SSL_ENABLED_PROP_NAME, true);
      parameters.put(TransportConstants.KEYSTORE_TYPE_PROP_NAME, "PKCS12");
      parameters.put(
          TransportConstants.KEYSTORE_PATH_PROP_NAME, tls.keystore().toAbsolutePath().toString());
      parameters.put(TransportConstants.KEYSTORE_PASSWORD_PROP_NAME, tls.password());
    }
    return new TransportConfiguration(
        NettyAcceptorFactory.class.getName(),
        parameters,
        "members",
        Map.of("anycastPrefix", "/queue/"));
  }

  private static Configuration configuration(Options options) {
    Configuration configuration =
        new ConfigurationImpl()
            .setPersistenceEnabled(true)
            .setSecurityEnabled(true)
            // A cached answer would outlive a revocation.
            .setAuthenticationCacheSize(0)
            .setAuthorizationCacheSize(0)
            // The cluster's login passes every check, and its defaults are public.
            .setClusterUser(Secrets.password())
            .setClusterPassword(Secrets.password())
            .setJMXManagementEnabled(false)
            .setJournalType(JournalType.NIO)
            .setJournalBufferTimeout_NIO(Math.toIntExact(options.syncSpacing().toNanos()))
            // Journal files are reused, and are mostly freed before there are enough to compact.
            .setJournalPoolFiles(JOURNAL_FILES)
            .setJournalCompactMinFiles(JOURNAL_FILES)
            .setMaxDiskUsage(-1)
            .setGlobalMaxSize(Runtime.getRuntime().maxMemory() / 8)
            .addAddressSetting("#", addressSettings())
            .addAddressSetting(
                Queues.IN + "#",
                addressSettings()
                    .setPageLimitBytes(options.backlogBytes())
                    .setPageFullMessagePolicy(PageFullMessagePolicy.FAIL));
    configuration.registerBrokerPlugin(new Convertible(options.largestBody()));
    configuration.setBrokerInstance(options.folder().toFile());
    return configuration;
  }

  /**
   * No message is ever dropped, and one for a queue that does not exist is refused rather than
   * lost.
   */
  private static AddressSettings addressSettings() {
    return new AddressSettings()
        .setMaxDeliveryAttempts(-1)
        .setDeadLetterAddress(SimpleString.of(Queues.DEAD_LETTERS))
        .setExpiryAddress(SimpleString.of(Queues.DEAD_LETTERS))
        .setAutoCreateAddresses(false)
        .setAutoCreateQueues(false)
        .setDefaultAddressRoutingType(RoutingType.ANYCAST)
        .setDefaultQueueRoutingType(RoutingType.ANYCAST)
        .setAddressFullMessagePolicy(AddressFullMessagePolicy.PAGE)
        .setPageSizeBytes(MEGABYTE)
        .setMaxReadPageBytes(2 * MEGABYTE)
        .setMaxSizeBytes(8L * MEGABYTE);
  }

  private static List<QueueConfiguration> queuesOf(Party party) {
    return Party.AUTHORITIES.contains(party)
        ? List.of(Queues.definitionOf(Queues.out(party)))
        : List.of(Queues.definitionOf(Queues.in(party)), Queues.definitionOf(Queues.out(party)));
  }

  /** Artemis only logs a port that is taken and runs on without it, so the port is tried first. */
  private static int freePort(Options options) throws IOException {
    try (ServerSocket probe =
        new ServerSocket(options.port(), 1, InetAddress.getByName(options.host()))) {
      return probe.getLocalPort();
    } catch (IOException e) {
      throw new IOException(
          "cannot listen on "
              + options.host()
              + ":"
              + options.port()
              + " ("
              + e.getMessage()
              + "); set broker.port to a free port",
          e);
    }
  }
}
