package boveda.routes.crash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import boveda.adapters.portal.messages.PartyOutbox;
import boveda.routes.Cli;
import boveda.routes.Served;
import boveda.routes.gateway.Gateway;
import boveda.routes.gateway.Pipeline;
import boveda.routes.home.Home;
import boveda.routes.portal.PortalWriter;
import boveda.routes.writer.Writer;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.Queue;
import jakarta.jms.QueueBrowser;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;

/**
 * One home, whose real {@code serve} process is started, loaded and killed once a round. The seed
 * fixes each kill point, but not how far the other threads have got.
 */
final class CrashRounds {
  private static final Duration TIMEOUT = Duration.ofSeconds(90);
  private static final LocalTime OPENS = LocalTime.of(8, 0);
  private static final LocalTime CLOSES = LocalTime.of(8, 30);
  private static final int PACE_MILLIS = 25;

  /** A short day with quick cycles. Files are signed all the same. */
  private static final Settings SETTINGS =
      new Settings(
          Map.of(
              "day.cut-off",
              CLOSES.toString(),
              "day.closes",
              CLOSES.toString(),
              "trust.funded-by",
              CLOSES.toString(),
              "cycle.interval",
              "1s",
              "folders.quiet",
              "20ms",
              "signatures",
              "optional",
              "portal.password-rounds",
              "1000",
              "broker.port",
              "0"));

  private final Path folder;
  private final Home home;
  private final Random random;
  private final Parties parties;
  private final Tally tally;
  private LocalDate day = LocalDate.of(2026, 3, 2);
  private Duration lastStart = Duration.ofSeconds(3);
  private int rounds;

  CrashRounds(Path folder, long seed, Tally tally) throws IOException {
    this.folder = folder;
    this.tally = tally;
    random = new Random(seed);
    home = Home.create(folder.resolve("home"), Cli.ROOT.resolve("samples/market"), SETTINGS);
    parties = new Parties(home, new Random(random.nextLong()), tally);
  }

  /** At most four kill points may be in a close, because all days must fall in one week. */
  void run(List<KillPoint> killPoints) throws Exception {
    for (KillPoint killPoint : killPoints) {
      round(killPoint);
      // Not in every round: verify recovers the database's log, which the gateway's own start must
      // be tested on.
      if (random.nextInt(4) == 0) {
        Cli.output("verify", home.root());
      }
    }
    finishTheDay();
    new OutcomeCheck(home, parties, tally).check();
  }

  private void round(KillPoint killPoint) throws Exception {
    Breakpoint breakpoint =
        killPoint.methods.isEmpty()
            ? null
            : new Breakpoint(
                killPoint.methods.get(random.nextInt(killPoint.methods.size())),
                1 + random.nextInt(killPoint.calls));
    double share = random.nextDouble();
    // The gateway reads its clock about a third of the way into a start, so some closes fall due
    // before it is ready.
    LocalDateTime clock =
        killPoint == KillPoint.MID_CLOSE
            ? day.atTime(CLOSES).minus(times(lastStart, 0.5 + share))
            : day.atTime(OPENS);
    parties.sendAndCollect(day);
    List<String> options = breakpoint == null ? List.of() : List.of(breakpoint.option());
    // The SFTP server lengthens a start. Uploads of earlier rounds must be taken without it too.
    boolean sftp = killPoint == KillPoint.MID_UPLOAD || rounds++ % 2 == 0;
    try (Served served =
        Served.start(
            home.root(),
            folder.resolve("logs"),
            options,
            "--clock",
            clock.toString(),
            "--set",
            "sftp.port=" + (sftp ? "0" : ""))) {
      CompletableFuture<Void> killed =
          CompletableFuture.runAsync(
              () -> kill(served, killPoint, breakpoint, share),
              task -> new Thread(task, "killer").start());
      load(served, killed);
      killed.join();
      boolean ready = served.isReady();
      KillPoint hit = killPoint == KillPoint.STARTING && ready ? KillPoint.UNDER_LOAD : killPoint;
      tally.add("kills: " + hit, 1);
      tally.add("kills before it was ready", ready ? 0 : 1);
      assertThat(served.process().output()).doesNotContain(" ERROR ", "boveda: ");
    }
    if (killPoint == KillPoint.MID_CLOSE) {
      day = day.plusDays(1);
    }
  }

  private void kill(Served served, KillPoint killPoint, Breakpoint breakpoint, double share) {
    try {
      if (breakpoint != null) {
        await(killPoint.name())
            .atMost(TIMEOUT)
            .pollInterval(Duration.ofMillis(5))
            .until(breakpoint::isHit);
        // The other threads get the time to send or acknowledge what they should not.
        Thread.sleep((long) (200 * share));
      } else if (killPoint == KillPoint.STARTING) {
        Thread.sleep(times(lastStart, 0.3 + 0.7 * share).toMillis());
      } else {
        served.awaitReady();
        Thread.sleep((long) (2000 * share));
      }
      assertThat(served.process().isAlive()).as(served.process().output()).isTrue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      served.process().kill();
    }
  }

  private void load(Served served, CompletableFuture<Void> killed) throws Exception {
    long start = System.nanoTime();
    while (!served.isReady() && !killed.isDone()) {
      Thread.sleep(PACE_MILLIS);
    }
    if (!served.isReady()) {
      return;
    }
    lastStart = Duration.ofNanos(System.nanoTime() - start);
    try (ActiveMQConnectionFactory broker = new ActiveMQConnectionFactory(served.queues())) {
      parties.connect(broker, served);
      while (!killed.isDone()) {
        parties.sendAndCollect(day);
        Thread.sleep(PACE_MILLIS);
      }
      parties.disconnect();
    }
  }

  /**
   * Recovers for the last time, takes all that waits, closes the day and hands out every message.
   */
  private void finishTheDay() throws Exception {
    AtomicReference<LocalDateTime> clock =
        new AtomicReference<>(day.atTime(CLOSES).minusMinutes(1));
    Writer.Parts parts = Pipeline.partsOf(home, SETTINGS);
    try (Gateway gateway = Gateway.start(home, parts, clock::get)) {
      assertThat(gateway.awaitIdle(TIMEOUT)).as("all input is taken").isTrue();
      clock.set(day.atTime(CLOSES));
      gateway.pipeline().writer().catchUp();
      assertThat(gateway.awaitIdle(TIMEOUT)).as("all output is sent").isTrue();
      try (JMSContext context =
          gateway.broker().connections().createContext(JMSContext.SESSION_TRANSACTED)) {
        for (Party party :
            Stream.of(
                    Parties.SENDERS.stream().map(Party::of),
                    Party.AUTHORITIES.stream(),
                    Stream.of(Party.OPERATOR))
                .flatMap(each -> each)
                .toList()) {
          collectAll(context, party);
        }
      }
      parties.received.collectFiles();
      parties.http.collectTheRest(
          new PartyOutbox(
              PortalWriter.contextOf(
                  home, parts, gateway.pipeline().writer(), clock::get, InstantSource.system())));
    }
  }

  /** A receive that does not wait can find nothing while the broker still has more to deliver. */
  private void collectAll(JMSContext context, Party party) throws JMSException {
    Queue queue = context.createQueue("boveda.out." + party);
    JMSConsumer consumer = context.createConsumer(queue);
    boolean more;
    do {
      try (QueueBrowser undelivered = context.createBrowser(queue)) {
        more = undelivered.getEnumeration().hasMoreElements();
      }
      parties.received.collect(party.name(), consumer);
    } while (more);
  }

  private static Duration times(Duration duration, double factor) {
    return Duration.ofMillis((long) (duration.toMillis() * factor));
  }
}
