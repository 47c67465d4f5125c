package boveda.routes.gateway;

import boveda.adapters.admin.ChannelState;
import boveda.adapters.admin.GatewayHealth;
import boveda.adapters.admin.HealthFile;
import boveda.adapters.admin.HealthReport;
import boveda.adapters.broker.Broker;
import boveda.adapters.broker.UnreadQueues;
import boveda.adapters.security.CertificateExpiries;
import boveda.adapters.security.CertificateExpiries.Expiry;
import boveda.adapters.sftp.SftpServer;
import boveda.adapters.store.Database;
import boveda.adapters.store.Snapshot;
import boveda.adapters.store.backend.StoreFailure;
import boveda.adapters.store.postgres.Lease;
import boveda.routes.home.Home;
import boveda.routes.writer.Writer;
import boveda.settlement.market.PartyOptions;
import boveda.settlement.model.Party;
import boveda.settlement.restore.OrderHold;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A gateway's health: its routes' failures, and the faults that make no route fail, such as a queue
 * that is not read or an input that is parked. It checks on its own thread, so that {@code /health}
 * never waits.
 */
final class HealthMonitor implements GatewayHealth, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(HealthMonitor.class);
  private static final int PAUSE_MILLIS = 1000;
  private static final Duration CLOCK_TOLERANCE = Duration.ofMinutes(1);
  private static final String HELD = "SELECT COUNT(*) FROM held_order WHERE open = 1";
  private static final String PARKED =
      "SELECT COUNT(*) FROM exception WHERE open = 1 AND subject = 'parked'";

  private final Pipeline pipeline;
  private final Supplier<LocalDateTime> clock;
  private final List<Supplier<Optional<String>>> checks = new CopyOnWriteArrayList<>();
  private final Supplier<List<String>> otherWarnings;
  private final Database database;
  private final boolean onHold;
  private final UnreadQueues unreadQueues;
  private final CertificateExpiries expiries;
  private final HealthFile file;
  private final Supplier<Optional<SftpServer>> sftp;
  private final Collection<Party> parties;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "health-monitor"));
  private volatile List<String> brokerProblem = List.of();
  private volatile UnreadQueues.Findings queues = UnreadQueues.Findings.NONE;
  private volatile List<Expiry> certificates = List.of();
  private volatile List<String> certificateWarnings = List.of();
  private volatile List<String> clockProblem = List.of();
  private volatile List<String> books = List.of();
  private volatile List<Party> withoutQueue = List.of();

  /** The parties may grow while it runs. */
  HealthMonitor(
      Home home,
      Supplier<Optional<SftpServer>> sftp,
      Pipeline pipeline,
      Writer.Parts parts,
      Supplier<LocalDateTime> clock,
      Broker broker,
      Collection<Party> parties,
      Supplier<List<String>> otherWarnings) {
    this.otherWarnings = otherWarnings;
    this.sftp = sftp;
    this.pipeline = pipeline;
    this.clock = clock;
    this.parties = parties;
    database = parts.database();
    onHold = parts.onHold();
    expiries = new CertificateExpiries(home.keyring(), parts.settings());
    file = new HealthFile(home.root());
    unreadQueues = new UnreadQueues(broker, parts.settings().get(UnreadQueues.UNREAD));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It ends only with the executor.
  void start() {
    thread.scheduleWithFixedDelay(this::check, 0, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
  }

  void add(Supplier<Optional<String>> check) {
    checks.add(check);
  }

  @Override
  public List<String> problems() {
    List<String> lease = database.lease().flatMap(Lease::problem).stream().toList();
    List<String> added = checks.stream().flatMap(check -> check.get().stream()).toList();
    return Stream.of(lease, brokerProblem, pipeline.problems(), clockProblem, added)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<String> warnings() {
    return Stream.of(
            pipeline.warnings(), otherWarnings.get(), queues.warnings(), books, certificateWarnings)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public ChannelState channels() {
    UnreadQueues.Findings seen = queues;
    return new ChannelState(seen.parties(), seen.deadLetters(), sftpSessions(), certificates);
  }

  @Override
  public boolean isOnHold() {
    return onHold;
  }

  @Override
  public long commits() {
    return pipeline.writer().commits();
  }

  @Override
  public long failedCommits() {
    return pipeline.writer().failedCommits();
  }

  @Override
  public void close() throws IOException {
    thread.shutdown();
    file.close();
  }

  private Map<String, Long> sftpSessions() {
    Map<String, Long> counts = new TreeMap<>();
    sftp.get()
        .map(SftpServer::sessions)
        .ifPresent(
            open ->
                parties.forEach(party -> counts.put(party.name(), open.getOrDefault(party, 0L))));
    return counts;
  }

  private void check() {
    try {
      queues = unreadQueues.look(parties, withoutQueue);
      brokerProblem = List.of();
    } catch (ActiveMQException | RuntimeException e) {
      queues = UnreadQueues.Findings.NONE;
      brokerProblem = List.of("the broker is lost: " + e.getMessage());
    }
    try {
      clockProblem = booksAhead();
      withoutQueue =
          database
              .read(snapshot -> snapshot.list(PartyOptions.class, "WHERE channel <> 'queue'"))
              .stream()
              .map(PartyOptions::party)
              .toList();
      books =
          Stream.concat(
                  database.read(HealthMonitor::warningsOf).stream(), database.warnings().stream())
              .toList();
    } catch (StoreFailure e) {
      LOG.debug("The books were not checked: {}", e.getMessage());
    }
    checkCertificates();
    try {
      file.write(HealthReport.of(this));
    } catch (IOException | RuntimeException e) {
      LOG.debug("The health report was not written: {}", e.getMessage());
    }
  }

  private void checkCertificates() {
    Instant now = Instant.now();
    try {
      certificates = expiries.at(now);
      certificateWarnings =
          certificates.stream().filter(Expiry::soon).map(one -> one.describe(now)).toList();
    } catch (IOException e) {
      certificateWarnings = List.of("the keyring cannot be read: " + e.getMessage());
    }
  }

  private List<String> booksAhead() {
    LocalDateTime reached = Clocks.reached(database);
    LocalDateTime now = clock.get();
    return reached.isAfter(now.plus(CLOCK_TOLERANCE))
        ? List.of(
            "the books are ahead of the clock: it is "
                + now
                + ", and no cycle or close runs until "
                + reached)
        : List.of();
  }

  private static List<String> warningsOf(Snapshot books) {
    List<String> warnings = new ArrayList<>();
    long parked = books.sql().select(PARKED).mapTo(Long.class).one();
    if (parked > 0) {
      warnings.add("inputs are parked: " + parked + "; see the exceptions report");
    }
    if (!books.all(OrderHold.class).isEmpty()) {
      warnings.add(
          "orders to SPEI and the custodian are held after a restore: "
              + books.sql().select(HELD).mapTo(Long.class).one()
              + "; see the held-orders report, and then end-order-hold");
    }
    return warnings;
  }
}
