package boveda.routes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.routes.Cli;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** It replaces the process's standard input, so nothing else may run meanwhile. */
@Isolated
class ToolsTest {
  private static final Path SALE = Cli.sample("missed-messages", "sale.fin");

  @Test
  void checkReadsStandardInput() {
    InputStream before = System.in;
    System.setIn(
        new ByteArrayInputStream(
            Cli.read(Cli.sample("missed-messages", "holdings-and-cash.fin")).getBytes(UTF_8)));
    try {
      assertThat(Cli.output("check", "--json", "-").lines())
          .satisfiesExactly(
              line -> assertThat(line).contains("\"file\":\"-\"", "MT549", "CED-Q3"),
              line -> assertThat(line).contains("MT920", "CED-Q4"));
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void convertGoesOnPastAFileThatItCannotTake() {
    Cli cli =
        Cli.run(
            "convert",
            "--to",
            "mt",
            SALE,
            "missing.fin",
            Cli.sample("missed-messages", "purchase.xml"));

    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.out().split("\\$\r\n", -1))
        .satisfiesExactly(
            first -> assertThat(first).contains("I543"),
            second -> assertThat(second).contains("I541"));
    assertThat(cli.err()).contains("missing.fin: there is no such file");
  }

  @Test
  void helpShowsACommandsUsage() {
    assertThat(Cli.output("help", "convert")).isEqualTo(Cli.output("convert", "--help"));
    assertThat(Cli.output("help", "user", "add")).isEqualTo(Cli.output("user", "add", "--help"));
    assertThat(Cli.output("help")).isEqualTo(Cli.output("--help"));
    assertThat(Cli.run("help", "nonsense").exit()).isEqualTo(2);
  }
}
