package boveda.routes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.routes.Cli;
import boveda.routes.home.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the books of a scenario as they stand at noon on its second day. */
class RepoCommandsTest {
  @TempDir static Path played;
  @TempDir Path folder;

  @BeforeAll
  static void replay() {
    Cli.output(
        "replay",
        Cli.SCENARIOS.resolve("repo-substitution"),
        "--out",
        played.resolve("out"),
        "--home",
        played.resolve("home"),
        "--until",
        "2026-03-03T12:00");
  }

  /** 10,202,040 - 1,000,000 x 9 - 21,000 x 9 x 0.98, against 10,202,040 - 10,000,000 - 205,800. */
  @Test
  void whatIfShocksYesterdaysPricesAndChangesNothing() {
    Path home = played.resolve("home");
    String margin = Cli.output("report", home, "margin");
    assertThat(Cli.output("what-if", home, "--shock", "-10", "--only", "bi"))
        .contains("\n2026-03-03,140020001,140010001,1016820.00,1016820.00,0.00,-3760.00,\n");
    assertThat(Cli.output("report", home, "margin")).isEqualTo(margin);
    assertThat(Cli.run("what-if", home, "--shock", "-101").exit()).isEqualTo(2);
    assertThat(Cli.run("what-if", home, "--shock", "-1", "--only", "ZZ").err())
        .contains("no registered security");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "UPDATE repo SET price = 1 | repo 1 is for 1000000 titles and 1 in cash",
        "UPDATE repo SET state = 'closed' | repo 1 is closed with 0 titles",
        "DELETE FROM repo | CED-R1 of 14001 (folio 1) opens a repo that is not kept",
        "UPDATE collateral_move SET quantity = 7 WHERE kind = 'release' | is settled for 7 of MXN",
        "DELETE FROM collateral_reused | 0 are shown as reused, and the postings give 5000",
        "DELETE FROM collateral_trust_movement WHERE amount < 0 | the trustee has reported 20000000",
        "UPDATE valuation_line SET exposure = 1 | valuation 1 of 2026-03-02 shows -20000000"
      })
  void verifyNamesThePlaceOfTampering(String tampering, String place) throws IOException {
    Files.copy(played.resolve("home/boveda.db"), folder.resolve("boveda.db"));
    Home.at(folder).database().visit(snapshot -> snapshot.sql().execute(tampering));
    Cli cli = Cli.run("verify", folder);

    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.out()).contains(place);
  }
}
