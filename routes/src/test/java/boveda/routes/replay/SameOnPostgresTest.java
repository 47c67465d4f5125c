package boveda.routes.replay;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.audit.Audit;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.read.DaySummary;
import boveda.adapters.portal.read.HoldingLists;
import boveda.adapters.portal.read.InstructionDetails;
import boveda.adapters.portal.read.ListReader;
import boveda.adapters.portal.read.Listing;
import boveda.adapters.portal.read.MarketSummary;
import boveda.adapters.portal.read.OwnDay;
import boveda.adapters.portal.read.TradeLists;
import boveda.adapters.portal.web.SiteMap;
import boveda.adapters.store.Database;
import boveda.adapters.store.Postgres;
import boveda.adapters.terminal.ProgressLine;
import boveda.adapters.views.Column;
import boveda.adapters.views.Filter;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.adapters.views.ViewQuery;
import boveda.routes.Cli;
import boveda.routes.gateway.Pipeline;
import boveda.routes.home.GatewaySettings;
import boveda.routes.home.Home;
import boveda.routes.portal.PortalWriter;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A scenario leaves the same messages, reports and pages in PostgreSQL as in SQLite. */
class SameOnPostgresTest {
  @TempDir private Path folder;

  /** {@code -Dboveda.scenarios=all} tries every one. */
  static List<String> scenarios() throws IOException {
    return "all".equals(System.getProperty("boveda.scenarios"))
        ? ScenariosTest.scenarios()
        : List.of("repo-call-returned", "fails", "missed-messages");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("scenarios")
  void givesTheSameBytesAndPages(String name) throws IOException {
    assertSame(Scenario.read(Cli.SCENARIOS.resolve(name)));
  }

  @Test
  void textThatPostgresCannotTakeStopsNothing() throws IOException {
    String sale = Cli.read(Cli.sample("across-standards", "sale.fin"));
    String endless =
        new Random(1)
            .ints(5000, 'a', 'z')
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    Scenario usual = Scenario.read(Cli.SCENARIOS.resolve("across-standards"));
    List<Scenario.Event> events =
        List.of(
            event("14001", "nul", sale.replace("CED-1", "CED\0-1")),
            event("14001", "long", sale.replace("CED-1", endless)),
            event("14001", "a\0b", "{\"type\":\"\\u0000\",\"reference\":\"\\ud800\"}"),
            event(
                "prices",
                endless + ".csv",
                "FECHA,ISIN,PRECIO SUCIO\n2026-03-02,MX0MUE000015,9.80\n"),
            event("14001", "sound", sale));

    assertSame(new Scenario(usual.market(), usual.settings(), events));

    assertThat(Cli.read(folder.resolve("postgres/inputs.csv")).lines().skip(1))
        .hasSameSizeAs(events)
        .last()
        .asString()
        .contains("CED-1,accepted");
  }

  private Scenario.Event event(String party, String name, String text) throws IOException {
    Path file = Files.writeString(Files.createTempFile(folder, "event", ""), text);
    return new Scenario.Event(LocalDateTime.parse("2026-03-02T09:00"), Party.of(party), name, file);
  }

  private void assertSame(Scenario scenario) throws IOException {
    Settings onServer =
        scenario.settings().with("database.url", Postgres.shared().migratedDatabase());
    Path expected = folder.resolve("sqlite");
    Path actual = folder.resolve("postgres");

    Home file = Replay.run(scenario, folder.resolve("a"), expected, null, ProgressLine.SILENT);
    Home server =
        Replay.run(
            new Scenario(scenario.market(), onServer, scenario.events()),
            folder.resolve("b"),
            actual,
            null,
            ProgressLine.SILENT);

    try (Database database = server.database()) {
      assertThat(server.databaseFile()).doesNotExist();
      assertThat(database.<List<String>>read(Audit::faults)).isEmpty();
      assertThat(Cli.files(actual))
          .hasSameSizeAs(Cli.files(expected))
          .allSatisfy(
              out ->
                  assertThat(out).hasSameBinaryContentAs(expected.resolve(actual.relativize(out))));
      for (String party : List.of("operator", "14001")) {
        assertThat(pages(server, onServer, party))
            .containsExactlyElementsOf(pages(file, scenario.settings(), party));
      }
    }
  }

  private static List<Object> pages(Home home, Settings settings, String party) {
    PortalContext context =
        PortalWriter.contextOf(
            home,
            Pipeline.partsOf(home, settings),
            null,
            LocalDateTime::now,
            InstantSource.system());
    return context.readAs(
        Party.of(party),
        reader -> {
          List<Object> pages = new ArrayList<>(List.of(DaySummary.of(reader, settings)));
          SiteMap.LISTINGS.stream()
              .filter(listing -> listing.audience().includes(reader.party()))
              .forEach(listing -> pages.addAll(pages(reader, listing)));
          pages.add(
              new ListReader(reader, context, false).page(HoldingLists.MOVEMENTS, Map.of(), 10));
          if (!reader.party().isMember()) {
            pages.add(MarketSummary.of(reader, settings));
          } else {
            pages.add(OwnDay.of(reader, LocalDateTime.parse("2026-03-02T18:00")));
            pages.add(HoldingLists.balances(reader, Map.of("from", "2026-03-02")));
            for (ListPage.Item item :
                reader.page(TradeLists.INSTRUCTIONS.view(), Map.of(), 10).items()) {
              pages.add(
                  InstructionDetails.of(
                      reader,
                      new Folio(Long.parseLong(item.get("folio"))),
                      settings,
                      GatewaySettings.inbound(settings)));
            }
          }
          return pages;
        });
  }

  /** The whole list two rows at a time, and its first page under each filter. */
  private static List<ListPage> pages(PartyReader reader, Listing listing) {
    List<ListPage> pages = new ArrayList<>();
    for (String after = ""; after != null; after = pages.get(pages.size() - 1).next()) {
      pages.add(reader.page(listing.view(), Map.of(ViewQuery.AFTER, after), 2));
    }
    for (Filter filter : listing.view().filters()) {
      List<String> typed =
          switch (filter.kind()) {
            case MONTH -> List.of("2026-03");
            case TEXT -> List.of("e", "E", "\\", "!", "a\0b");
            case SEARCH -> List.of("ceiba", "2", "!", "a\0b");
            case NUMBER -> List.of("1");
            case DATE -> List.of("2026-03-03");
            case CHOICE -> filter.choices();
          };
      typed.forEach(
          value -> pages.add(reader.page(listing.view(), Map.of(filter.name(), value), 10)));
    }
    // The databases may order texts differently, so only figures are sorted.
    for (Column column : pages.get(0).columns()) {
      if (column.isFigure() && column.isSortable() && pages.get(0).next() != null) {
        Map<String, String> sorted = new HashMap<>(Map.of(ViewQuery.SORT, "-" + column.name()));
        sorted.put(ViewQuery.AFTER, reader.page(listing.view(), sorted, 1).next());
        pages.add(reader.page(listing.view(), sorted, 10));
      }
    }
    return pages;
  }
}
