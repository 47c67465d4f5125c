package boveda.routes.replay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import boveda.adapters.channel.Delivery;
import boveda.adapters.channel.DeliveryBatch;
import boveda.adapters.reports.Reports;
import boveda.adapters.reports.StoredReport;
import boveda.adapters.store.Database;
import boveda.adapters.terminal.ProgressLine;
import boveda.routes.gateway.Pipeline;
import boveda.routes.home.Home;
import boveda.routes.home.UserError;
import boveda.routes.writer.Writer;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import boveda.settlement.records.Clock;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Plays a scenario into a new home, and writes out every message and report. */
public final class Replay {
  private static final Duration TIMEOUT = Duration.ofHours(1);

  private final Pipeline pipeline;
  private final AtomicReference<LocalDateTime> clock;
  private volatile List<Party> parties = List.of();

  private Replay(Writer.Parts parts, LocalDateTime start) {
    clock = new AtomicReference<>(start);
    pipeline = new Pipeline(parts, clock::get);
    pipeline.writer().afterCommit(committed -> parties = committed.parties());
  }

  /**
   * Runs the scenario.
   *
   * @param until null for the close of its last day
   */
  public static Home run(
      Scenario scenario,
      Path homeFolder,
      Path out,
      @Nullable LocalDateTime until,
      ProgressLine progress)
      throws IOException {
    List<Scenario.Event> events =
        scenario.events().stream()
            .filter(event -> until == null || !event.at().isAfter(until))
            .toList();
    Home home = Home.create(homeFolder, scenario.market(), scenario.settings());
    Writer.Parts parts = Pipeline.partsOf(home, scenario.settings());
    MessageFiles messageFiles = new MessageFiles(out.resolve("messages"));
    LocalDateTime first =
        events.isEmpty() ? requireNonNullElse(until, Clock.BEGINNING) : events.get(0).at();
    Replay replay = new Replay(parts, first.toLocalDate().atStartOfDay());
    try (Pipeline pipeline = replay.pipeline) {
      pipeline.startWithoutAnswering(channel -> messageFiles);
      progress.begin(
          "Replaying the inbox", events.stream().mapToLong(event -> event.source().size()).sum());
      for (Scenario.Event event : events) {
        replay.deliver(event);
        progress.advance(event.source().size());
      }
      progress.begin("Finishing the day");
      if (until != null) {
        replay.advanceTo(until);
      } else if (!events.isEmpty()) {
        replay.finishTheDay(scenario.settings());
      }
      if (!pipeline.drain(TIMEOUT)) {
        throw new IOException("the messages could not all be written to " + out);
      }
    }
    messageFiles.requireComplete();
    progress.begin("Writing the reports");
    writeReports(parts.database(), out);
    return home;
  }

  private void deliver(Scenario.Event event) {
    advanceTo(event.at());
    if (!parties.contains(event.party())) {
      throw new UserError(
          event.file() + ": " + event.party() + " is not a party that can send in this market");
    }
    pipeline.deliver(
        new DeliveryBatch(
            event.party(),
            Channel.QUEUE,
            List.of(Delivery.of(event.file().getFileName().toString(), event.source()))));
    pipeline.answerRequests();
  }

  /** An operator may have extended the day, so the books say when it ends. */
  private void finishTheDay(Settings settings) {
    LocalDateTime opening =
        requireNonNull(clock.get()).toLocalDate().atTime(settings.get(Rules.OPENS));
    advanceTo(opening);
    AtomicReference<Optional<LocalDateTime>> close = new AtomicReference<>(Optional.empty());
    pipeline.writer().commit(books -> close.set(books.engine().closesAt()));
    requireNonNull(close.get()).ifPresent(this::advanceTo);
  }

  private void advanceTo(LocalDateTime time) {
    if (time.isAfter(clock.get())) {
      clock.set(time);
      pipeline.writer().catchUp();
      pipeline.answerRequests();
    }
  }

  private static void writeReports(Database database, Path out) throws IOException {
    for (StoredReport report : Reports.ALL) {
      try (java.io.Writer file = Files.newBufferedWriter(out.resolve(report.name() + ".csv"))) {
        report.print(database, file);
      }
    }
  }
}
