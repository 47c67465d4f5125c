package boveda.routes.gateway;

import boveda.adapters.admin.AdminPort;
import boveda.adapters.admin.HealthReport;
import boveda.adapters.broker.Broker;
import boveda.adapters.broker.EmbeddedBroker;
import boveda.adapters.broker.ExternalBroker;
import boveda.adapters.broker.SupervisedBroker;
import boveda.adapters.security.Keyring;
import boveda.adapters.security.Signatures;
import boveda.adapters.security.Tls;
import boveda.adapters.sftp.SftpServer;
import boveda.adapters.simulators.Simulator;
import boveda.adapters.simulators.SimulatorFeed;
import boveda.adapters.store.postgres.PostgresSettings;
import boveda.routes.bridge.OperatorRoutes;
import boveda.routes.home.GatewaySettings;
import boveda.routes.home.Home;
import boveda.routes.home.UserError;
import boveda.routes.writer.Writer;
import boveda.settlement.market.Member;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running gateway: a home's pipeline, on a broker, the drop folders and the operator's routes.
 */
public final class Gateway implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Gateway.class);

  private final Home home;
  private final Writer.Parts parts;
  private final Supplier<LocalDateTime> clock;
  private final Closeable lock;
  private final Broker broker;
  private final Keyring keyring;
  private final Pipeline pipeline;
  private final PartyChannels channels;
  private final HealthMonitor health;
  private final AtomicBoolean closed = new AtomicBoolean();
  private volatile @Nullable OperatorRoutes operatorRoutes;
  private volatile @Nullable SftpServer sftp;

  private Gateway(
      Home home, Writer.Parts parts, Supplier<LocalDateTime> clock, Closeable lock, Broker broker) {
    this.home = home;
    this.parts = parts;
    this.clock = clock;
    this.lock = lock;
    this.broker = broker;
    keyring = home.keyring();
    Signatures signatures =
        new Signatures(keyring, GatewaySettings.requireSignatures(parts.settings()));
    pipeline = new Pipeline(parts, clock, signatures::verify);
    channels = new PartyChannels(home, parts, clock, broker, pipeline);
    health =
        new HealthMonitor(
            home,
            this::sftp,
            pipeline,
            parts,
            clock,
            broker,
            channels.parties(),
            this::otherWarnings);
  }

  /** Returns once the gateway takes input on every channel. */
  public static Gateway start(Home home, Writer.Parts parts, Supplier<LocalDateTime> clock)
      throws IOException {
    Closeable lock = home.lock().orElseThrow(() -> alreadyRunningOn(home));
    Settings settings = parts.settings();
    List<Party> parties =
        parts
            .database()
            .read(
                snapshot ->
                    Stream.concat(
                            snapshot.all(Member.class).stream()
                                .map(member -> Party.of(member.id())),
                            Party.SERVICES.stream())
                        .toList());
    warmUp(parts);
    Broker broker;
    try {
      broker = brokerOf(home, settings, parties);
    } catch (IOException e) {
      lock.close();
      throw e;
    }
    Gateway gateway = new Gateway(home, parts, clock, lock, broker);
    try {
      gateway.open(parties);
    } catch (IOException | RuntimeException e) {
      gateway.close();
      throw e;
    }
    return gateway;
  }

  public static UserError alreadyRunningOn(Home home) {
    return new UserError("another gateway is running on " + home.root());
  }

  public Broker broker() {
    return broker;
  }

  public Pipeline pipeline() {
    return pipeline;
  }

  /** Empty unless {@code sftp.port} is set. */
  public Optional<SftpServer> sftp() {
    return Optional.ofNullable(sftp);
  }

  /** How many SFTP connections the party has logged in. */
  public long sftpSessionsOf(Party party) {
    return sftp().map(server -> server.sessions().getOrDefault(party, 0L)).orElse(0L);
  }

  public boolean isOnHold() {
    return parts.onHold();
  }

  /** Waits until all input is taken and all output sent, and says whether that happened in time. */
  public boolean awaitIdle(Duration limit) {
    return pipeline.await(() -> channels.areEmpty() && pipeline.isDrained(), limit);
  }

  /** Runs a simulator on its party's queues. */
  public void simulate(Simulator simulator) {
    LOG.warn("{} is SIMULATED: nothing sent to it leaves this process", simulator.party());
    pipeline.simulate(simulator.party(), () -> feedOf(simulator));
  }

  /** Connects a simulator, with a key that the home holds for its party. */
  public SimulatorFeed feedOf(Simulator simulator) throws IOException {
    return new SimulatorFeed(
        broker.connections(), simulator, keyring.heldFor(simulator.party(), "simulator"), clock);
  }

  /** Has {@code /health} fail for as long as the check names a problem. */
  public void addHealthCheck(Supplier<Optional<String>> check) {
    health.add(check);
  }

  /** Its health now. The queues and certificates are in it once its admin port is open. */
  public HealthReport health() {
    return HealthReport.of(health);
  }

  /** Opens the admin port, which its caller closes. */
  public AdminPort openAdminPort() throws IOException {
    return showOn(AdminPort.open(parts.settings(), parts.database(), health));
  }

  /** Shows this gateway's health and metrics on an admin port. It can have only one. */
  AdminPort showOn(AdminPort admin) {
    health.start();
    pipeline.stepTimers().bindTo(admin.registry());
    return admin.showing(health);
  }

  @Override
  public synchronized void close() throws IOException {
    if (closed.compareAndSet(false, true)) {
      OperatorRoutes routes = operatorRoutes;
      SftpServer uploads = sftp;
      try (lock;
          broker;
          pipeline;
          health;
          routes;
          uploads) {
        channels.close();
      }
    }
  }

  /** The operator's routes are read first, so that a bad one stops the start before any input. */
  private void open(List<Party> parties) throws IOException {
    channels.connectAll(parties);
    pipeline.follow(keyring, exchange -> disconnectRevoked());
    Optional<OperatorRoutes> routes =
        isOnHold() ? Optional.empty() : OperatorRoutes.load(home, channels, pipeline.stepTimers());
    operatorRoutes = routes.orElse(null);
    sftp = channels.openSftp(keyring).orElse(null);
    pipeline.start(channels::senderOf);
    routes.ifPresent(OperatorRoutes::start);
  }

  private void disconnectRevoked() throws IOException {
    SftpServer server = sftp;
    if (server != null) {
      server.disconnectRevoked();
    }
    broker.disconnectRevoked();
  }

  private List<String> otherWarnings() {
    OperatorRoutes routes = operatorRoutes;
    return Stream.concat(
            routes == null ? Stream.empty() : routes.warnings().stream(),
            keyring.depositoryKey().warning().stream())
        .toList();
  }

  private static Broker brokerOf(Home home, Settings settings, List<Party> parties)
      throws IOException {
    if (!settings.get(ExternalBroker.URL).isEmpty()) {
      return ExternalBroker.connect(settings);
    }
    return embeddedBroker(home, settings, parties);
  }

  /** Starts the home's own broker. */
  public static Broker embeddedBroker(Home home, Settings settings, List<Party> parties)
      throws IOException {
    EmbeddedBroker.Options options =
        new EmbeddedBroker.Options(
            home.broker(),
            settings.get(GatewaySettings.BROKER_HOST),
            settings.get(GatewaySettings.BROKER_PORT),
            settings.get(GatewaySettings.BACKLOG_BYTES),
            settings.get(GatewaySettings.QUEUE_MESSAGE_BYTES),
            Duration.of(settings.get(GatewaySettings.SYNC_MICROS), ChronoUnit.MICROS),
            home.keyring(),
            Tls.forListener(settings, GatewaySettings.BROKER_HOST).orElse(null));
    List<Party> all = Stream.concat(parties.stream(), Party.AUTHORITIES.stream()).toList();
    // On SQLite, the lock on the books is the home's, and covers the journal.
    return new SupervisedBroker(
        options,
        all,
        PostgresSettings.areSet(settings) ? home::lockFolder : () -> Optional.of(() -> {}));
  }

  /** Binding ISO 20022's classes takes a while, which is better spent while the broker starts. */
  static void warmUp(Writer.Parts parts) {
    Thread thread =
        new Thread(
            () -> {
              parts.inbound().warmUp();
              parts.outbound().warmUp();
            },
            "warm-up");
    thread.setDaemon(true);
    thread.start();
  }
}
