package boveda.routes.portal;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.users.Role;
import boveda.routes.Cli;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Asks by command, API and page about the sample scenario, while a gateway serves its books. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WhatIfTest {
  private static final Path SAMPLE = Cli.SCENARIOS.resolve("member-default");

  private ServedPortal served;
  private Path home;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    home = folder.resolve("home");
    Cli.output(
        "replay",
        SAMPLE,
        "--out",
        folder.resolve("out"),
        "--home",
        home,
        "--until",
        "2026-03-02T10:01");
    served =
        new ServedPortal(
            home, "2026-03-02T10:01", Settings.DEFAULTS.with("portal.what-ifs-per-hour", "2"));
  }

  @AfterAll
  void stop() {
    served.close();
  }

  private static String expected(String name) {
    return Cli.read(SAMPLE.resolve("expected-at-1001").resolve(name + ".csv"));
  }

  @Test
  void theCommandGivesTheWorkedFiguresAndChangesNothing() {
    List<String> reports = List.of("instructions", "postings", "outputs", "changes", "cycles");
    List<String> before = reports.stream().map(served::report).toList();

    assertThat(Cli.output("what-if", home, "--default", "14001")).isEqualTo(expected("default"));
    assertThat(Cli.output("what-if", home, "--default")).isEqualTo(expected("ranking"));
    assertThat(Cli.output("what-if", home, "--deposit", "14002=500"))
        .isEqualTo(expected("deposit"));
    assertThat(Cli.output("what-if", home, "--default", "14001", "--table", "titles"))
        .isEqualTo("account,isin,titles_to_cure\n140030001,MX0MUE000015,600\n");
    assertThat(reports.stream().map(served::report)).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "--default 14009, 1, there is no member 14009",
    "--default cedro, 2, five digits",
    "--default --shock 1, 2, Give one of",
    "--default --only BI, 2, --only goes with --shock",
    "--default --table cash, 2, --table is one of ranking",
    "--deposit 14002, 2, a member and pesos"
  })
  void badArgumentsAreExplained(String arguments, int exit, String text) {
    Cli run =
        Cli.run(
            Stream.concat(Stream.of("what-if", home), Stream.of(arguments.split(" "))).toArray());
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.err()).contains(text);
  }

  @Test
  void theOperatorAsksByApiAndPage() throws IOException {
    Client desk = served.user("desk", "operator", Role.VIEWER);

    assertThat(desk.api("what-if/default").get("ranking").findValuesAsText("member"))
        .containsExactly("14001", "14004", "14003", "14002");
    assertThat(desk.api("what-if/default?member=14001").at("/summary/0/cashToCure").asText())
        .isEqualTo("2000.00");
    assertThat(desk.get("/what-if?member=").body()).contains("href=\"/what-if?member=14004\"");
    assertThat(desk.get("/what-if?member=14001").body())
        .contains("What only titles can cure", "FRE-2", "9,100.00");
    assertThat(desk.get("/api/v1/what-if/default?member=14009").statusCode()).isEqualTo(400);
    assertThat(desk.get("/api/v1/what-if/default?membre=14001").statusCode()).isEqualTo(400);
  }

  @Test
  void aMemberAsksOnlyOfItselfAndOnlySoOften() throws IOException {
    Client ceiba = served.user("ceiba", "14002", Role.VIEWER);

    assertThat(ceiba.get("/api/v1/what-if/default?member=14001").statusCode()).isEqualTo(403);
    assertThat(ceiba.get("/what-if?member=14001").body()).doesNotContain("FRE-2", "CED-1");
    assertThat(ceiba.get("/api/v1/what-if/deposit?amount=-5").body()).contains("negative");
    assertThat(ceiba.get("/what-if?amount=1.000").statusCode()).isEqualTo(400);
    assertThat(ceiba.api("what-if/deposit?amount=500").at("/summary/0/valueWithDeposit").asText())
        .isEqualTo("11500.00");
    assertThat(ceiba.get("/what-if?amount=1,000.00").body())
        .contains("CEI-5", "12,000.00")
        .doesNotContain("CED-5", "In part");
    assertThat(ceiba.api("what-if/deposit?amount=1").get("error").asText())
        .isEqualTo("what-if-limit");
    assertThat(ceiba.get("/what-if?amount=1").statusCode()).isEqualTo(429);
  }
}
