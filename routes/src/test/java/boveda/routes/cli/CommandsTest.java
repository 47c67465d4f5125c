package boveda.routes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.reports.Reports;
import boveda.routes.Cli;
import boveda.routes.home.GatewaySettings;
import boveda.routes.home.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final Path MARKET = Cli.ROOT.resolve("samples/market");

  @TempDir static Path played;
  @TempDir Path folder;

  @BeforeAll
  static void replay() {
    Cli.output(
        "replay",
        Cli.SCENARIOS.resolve("stamp-duty"),
        "--out",
        played.resolve("out"),
        "--home",
        played.resolve("home"));
  }

  @Test
  void theReadmeShowsTheDemosRealOutput() {
    assertThat(Cli.read(Cli.ROOT.resolve("README.md"))).contains(Cli.output("demo"));
  }

  @Test
  void theManualListsEverySettingWithItsDefaultAndEveryReport() {
    String settings = Cli.read(Cli.ROOT.resolve("docs/settings.md"));
    String interfaces = Cli.read(Cli.ROOT.resolve("docs/interfaces.md"));

    assertThat(
            GatewaySettings.ALL.stream()
                .map(
                    setting ->
                        "| `"
                            + setting.key()
                            + "` | "
                            + (setting.fallback().isEmpty() ? "" : "`" + setting.fallback() + "`"))
                .filter(row -> !settings.contains(row)))
        .isEmpty();
    assertThat(
            Reports.ALL.stream()
                .map(report -> "| `" + report.name() + "` |")
                .filter(row -> !interfaces.contains(row)))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nonsense",
        "init",
        "report home nonsense",
        "serve home --clock noon",
        "replay scenario",
        "operate home nonsense"
      })
  void wrongUsageExitsWithTwo(String line) {
    assertThat(Cli.run((Object[]) line.split(" ")))
        .extracting(Cli::exit, Cli::out)
        .containsExactly(2, "");
  }

  @Test
  void initNamesEachFaultOfTheMarketAndCreatesNothing() throws IOException {
    Path market = Files.createDirectory(folder.resolve("market"));
    for (Path file : Cli.files(MARKET)) {
      Files.writeString(
          market.resolve(file.getFileName()), Cli.read(file).replace("100000", "many"));
    }
    Cli cli = Cli.run("init", folder.resolve("home"), "--market", market);

    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.err()).contains("positions.csv", "line 2", "many");
    assertThat(folder.resolve("home")).doesNotExist();
  }

  @Test
  void initNeverOverwritesAHomeAndServeNamesABadSetting() {
    Cli.output("init", folder, "--market", MARKET);

    assertThat(Cli.run("init", folder, "--market", MARKET).err()).contains("already a Boveda home");
    assertThat(
            Cli.run("serve", folder, "--set", "day.close=19:00", "--set", "cycle.interval=soon")
                .err())
        .contains(
            "day.close=19:00: there is no such setting",
            "cycle.interval=soon: expected a duration");
    assertThat(Cli.run("verify", folder.resolve("nowhere")).err()).contains("is not a Boveda home");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "UPDATE posting SET amount = amount + 1 WHERE id = 8 | entry 4 (postings 7 to 8",
        "DELETE FROM posting WHERE entry = 2 | posting 3 is missing",
        "UPDATE net_posting SET account = '140020001' WHERE id = 2 | booking 1,",
        "UPDATE balance SET amount = 1 WHERE account = '140030001' | in 140030001: the balance is 1 and",
        "UPDATE instruction SET settled_titles = 999 WHERE reference = 'CED-1' | instruction CED-1 of 14001",
        "DELETE FROM held_position | in 140020030: 400 are frozen",
        "UPDATE balance SET amount = amount - 1 WHERE account = 'omnibus' | members hold 20000, and the omnibus account 20001",
        "DELETE FROM outbox WHERE party = '14001' AND number = 2 | messages for 14001"
      })
  void verifyNamesThePlaceOfTampering(String tampering, String place) throws IOException {
    Files.copy(played.resolve("home/boveda.db"), folder.resolve("boveda.db"));
    Cli.output("verify", folder);
    Home.at(folder).database().visit(snapshot -> snapshot.sql().execute(tampering));
    Cli cli = Cli.run("verify", folder);

    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.out()).contains(place);
  }
}
