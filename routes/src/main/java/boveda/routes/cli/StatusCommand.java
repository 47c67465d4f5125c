package boveda.routes.cli;

import boveda.adapters.admin.ChannelState;
import boveda.adapters.admin.HealthFile;
import boveda.adapters.admin.HealthReport;
import boveda.adapters.portal.read.DaySummary;
import boveda.adapters.portal.read.Facts;
import boveda.adapters.portal.read.HealthDetails;
import boveda.adapters.portal.read.OperationLists;
import boveda.adapters.portal.web.Texts;
import boveda.adapters.store.postgres.Lease;
import boveda.adapters.views.Column;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.routes.home.Home;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "status",
    description =
        "Shows the day, health, channels, queues and exceptions. Exits with 0 while the gateway runs and is healthy.")
final class StatusCommand implements Callable<Integer> {
  private static final int EXCEPTIONS_SHOWN = 10;
  private static final int LOOKS_FOR_FIRST_REPORT = 30;
  private static final int PAUSE_MILLIS = 100;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "HOME", description = "A folder that init made.")
  private Path root;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Home home = Home.at(root);
    Settings settings = home.settings(Map.of());
    HealthReport health = healthOf(home);
    PrintWriter out = spec.commandLine().getOut();
    out.println("Health: " + health.status());
    health.problems().forEach(problem -> out.println("  problem: " + problem));
    health.warnings().forEach(warning -> out.println("  warning: " + warning));
    home.database()
        .visit(
            snapshot -> {
              PartyReader reader =
                  new PartyReader(snapshot, Party.OPERATOR, Instant.now().getEpochSecond());
              printDay(out, reader, settings);
              printChannels(out, reader, health);
              printExceptions(out, reader);
            });
    return health.status().isHealthy() ? 0 : 1;
  }

  private static HealthReport healthOf(Home home) throws IOException, InterruptedException {
    if (!home.isServed()) {
      return HealthReport.down("no gateway is running on " + home.root());
    }
    HealthFile file = new HealthFile(home.root());
    for (int look = 0; look < LOOKS_FOR_FIRST_REPORT; look++) {
      Optional<HealthReport> report = file.read(Instant.now());
      if (report.isPresent()) {
        return report.get();
      }
      Thread.sleep(PAUSE_MILLIS);
    }
    return HealthReport.down(
        home.lease().flatMap(Lease::holder).orElse("another process")
            + " has the books, and has left no report in this home: it is starting, or serves from another");
  }

  private static void printDay(PrintWriter out, PartyReader reader, Settings settings) {
    if (reader.day().isEmpty()) {
      out.println("Day: none has begun");
      return;
    }
    Facts day = DaySummary.dayOf(reader, settings);
    out.println(
        "Day: %s, %s; cut-off %s, close %s"
            .formatted(
                day.get("date"),
                day.get("phase").replace("day-", ""),
                day.get("cutOff"),
                day.get("close")));
  }

  private static void printChannels(PrintWriter out, PartyReader reader, HealthReport health) {
    ChannelState channels = health.channels();
    HealthDetails details = HealthDetails.of(reader, health);
    out.println("\nChannels and queues");
    printTable(out, details.queues());
    out.println("Dead letters: " + Objects.toString(channels.deadLetters(), "not known"));
    if (!channels.certificates().isEmpty()) {
      out.println(
          "Next certificate to end: " + channels.certificates().get(0).describe(Instant.now()));
    }
  }

  private static void printExceptions(PrintWriter out, PartyReader reader) {
    Facts counts = DaySummary.operatorCounts(reader);
    out.println();
    counts
        .columns()
        .forEach(
            one -> out.println(Texts.ENGLISH.field(one.name()) + ": " + counts.get(one.name())));
    ListPage open = reader.page(OperationLists.OPEN_EXCEPTIONS, Map.of(), EXCEPTIONS_SHOWN);
    for (ListPage.Item item : open.items()) {
      out.println(
          "  exception %s, %s: %s"
              .formatted(item.get("exception"), item.get("subject"), item.get("detail")));
    }
    if (open.next() != null) {
      out.println("  The exceptions report has the rest.");
    }
  }

  private static void printTable(PrintWriter out, ListPage page) {
    List<List<String>> columns = page.shown().stream().map(one -> cells(one, page)).toList();
    for (int line = 0; line <= page.items().size(); line++) {
      int index = line;
      out.println(
          columns.stream()
              .map(cells -> cells.get(index))
              .collect(Collectors.joining("  ", "  ", ""))
              .stripTrailing());
    }
  }

  /** A column's heading and values, padded to one width. */
  private static List<String> cells(Column column, ListPage page) {
    List<String> cells = new ArrayList<>(List.of(column.heading()));
    page.items().forEach(item -> cells.add(item.nonEmpty().getOrDefault(column.name(), "-")));
    int width = cells.stream().mapToInt(String::length).max().orElseThrow();
    String format = "%" + (column.isFigure() ? "" : "-") + width + "s";
    return cells.stream().map(format::formatted).toList();
  }
}
