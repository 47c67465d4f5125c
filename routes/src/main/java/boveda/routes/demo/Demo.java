package boveda.routes.demo;

import static java.util.Objects.requireNonNull;

import boveda.adapters.admin.AdminPort;
import boveda.adapters.audit.Audit;
import boveda.adapters.simulators.Simulator;
import boveda.adapters.simulators.SimulatorFeed;
import boveda.adapters.simulators.Simulators;
import boveda.adapters.store.Database;
import boveda.routes.gateway.Clocks;
import boveda.routes.gateway.Gateway;
import boveda.routes.gateway.Pipeline;
import boveda.routes.home.GatewaySettings;
import boveda.routes.home.Home;
import boveda.routes.replay.Scenario;
import boveda.routes.writer.Writer;
import boveda.settlement.ledger.Balance;
import boveda.settlement.market.Member;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Steps a gateway's clock through a scenario, a minute at a time, and waits until it is idle after
 * each step.
 */
public final class Demo implements AutoCloseable {
  private static final Duration TIMEOUT = Duration.ofSeconds(60);
  private static final int MINUTES_AFTER_LAST_EVENT = 2;

  private final Scenario scenario;
  private final PrintWriter out;
  private final Settings settings;
  private final Home home;
  private final Database database;
  private final AtomicReference<Supplier<LocalDateTime>> clock = new AtomicReference<>();
  private final Gateway gateway;
  private final List<Simulator> simulators;
  private final Wording wording;
  private final Narrator narrator;

  /** Starts a gateway for the scenario in a new home. */
  public Demo(Scenario scenario, Path homeFolder, int port, PrintWriter out) throws IOException {
    this.scenario = scenario;
    this.out = out;
    settings =
        scenario
            .settings()
            .with(GatewaySettings.BROKER_PORT.key(), Integer.toString(port))
            .with(AdminPort.PORT.key(), "0")
            .with(GatewaySettings.LULL_MILLIS.key(), "10")
            .with(GatewaySettings.QUIET.key(), "50ms");
    home = Home.create(homeFolder, scenario.market(), settings);
    Writer.Parts parts = Pipeline.partsOf(home, settings);
    database = parts.database();
    LocalDateTime start = scenario.events().get(0).at();
    clock.set(() -> start);
    gateway = Gateway.start(home, parts, this::now);
    simulators = Simulators.named(List.of("spei", "euroclear"), settings);
    wording = database.read(Wording::new);
    narrator = new Narrator(out, wording);
  }

  public Gateway gateway() {
    return gateway;
  }

  public Home home() {
    return home;
  }

  public Settings settings() {
    return settings;
  }

  public LocalDateTime now() {
    return requireNonNull(clock.get()).get();
  }

  /** Plays the scenario's files. */
  public void play() throws IOException {
    out.println(
        "A day at the depository, "
            + now().toLocalDate()
            + ". The broker, drop folders and database are real;");
    out.println(
        "SPEI and Euroclear are simulated. Encino sends files, the others use queues, and nobody has cash yet.\n");
    LocalDateTime end =
        scenario
            .events()
            .get(scenario.events().size() - 1)
            .at()
            .plusMinutes(MINUTES_AFTER_LAST_EVENT);
    try (Members members = new Members(home, gateway.broker().port())) {
      for (LocalDateTime minute = now(); !minute.isAfter(end); minute = minute.plusMinutes(1)) {
        moveTo(minute);
        for (Scenario.Event event : scenario.events()) {
          if (event.at().equals(minute)) {
            members.send(event);
            awaitIdle();
          }
        }
      }
    }
  }

  /** Closes the day, and shows what the members hold and were sent. Returns the audit's faults. */
  public List<String> closeTheDay() throws IOException {
    LocalDateTime close = now().toLocalDate().atTime(settings.get(Rules.CLOSES));
    narrator.line(
        close, "close", "", "cancels what is unsettled, sweeps the pesos and sends the statements");
    moveTo(close);
    out.println();
    try (Members members = new Members(home, gateway.broker().port())) {
      for (Member member : database.read(snapshot -> snapshot.all(Member.class))) {
        out.println(member.name() + " holds " + holdings(member.id()));
        out.println(
            "  and got "
                + members.collect(Party.of(member.id())).entrySet().stream()
                    .map(count -> count.getValue() + " " + count.getKey())
                    .collect(Collectors.joining(", ")));
      }
    }
    return database.read(Audit::faults);
  }

  /** Moves the clock without printing, and waits until all that falls due is done. */
  void skipTo(LocalDateTime time) {
    clock.set(() -> time);
    gateway.pipeline().writer().catchUp();
  }

  /** Sends a file by the party's channel without printing, and waits until it is processed. */
  void send(Party party, Path file) throws IOException {
    try (Members members = new Members(home, gateway.broker().port())) {
      members.send(new Scenario.Event(now(), party, String.valueOf(file.getFileName()), file));
    }
    awaitGateway();
  }

  /** Lets the clock run on from here, with the simulators answering by themselves. */
  public void keepRunning() {
    clock.set(Clocks.from(now()));
    simulators.forEach(gateway::simulate);
  }

  @Override
  public void close() throws IOException {
    gateway.close();
  }

  private String holdings(MemberId member) {
    return database.read(snapshot -> snapshot.all(Balance.class)).stream()
        .filter(balance -> balance.key().account().code().startsWith(member.value()))
        .sorted(Comparator.comparing(balance -> balance.key().asset().isCash()))
        .map(
            balance ->
                balance.key().asset().isCash()
                    ? Wording.money(balance.key().asset().money(balance.amount()))
                    : wording.titles(balance.amount(), balance.key().asset().isin()))
        .collect(Collectors.joining(", "));
  }

  private void moveTo(LocalDateTime time) throws IOException {
    skipTo(time);
    awaitIdle();
  }

  /** Waits until the gateway is idle and the simulators have no more answers. */
  private void awaitIdle() throws IOException {
    do {
      awaitGateway();
      database.visit(snapshot -> narrator.tell(snapshot, now()));
    } while (runSimulators());
  }

  private void awaitGateway() throws IOException {
    if (!gateway.awaitIdle(TIMEOUT)) {
      throw new IOException("the gateway is still busy after " + TIMEOUT.toSeconds() + " s");
    }
  }

  private boolean runSimulators() throws IOException {
    boolean answered = false;
    for (Simulator simulator : simulators) {
      try (SimulatorFeed feed = gateway.feedOf(simulator)) {
        for (Optional<SimulatorFeed.Messages> messages = feed.takeNow();
            messages.isPresent();
            messages = feed.takeNow()) {
          feed.acknowledge(messages.get());
          answered = true;
        }
      }
    }
    return answered;
  }
}
