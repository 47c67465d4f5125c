package boveda.routes.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class OptimiseCommandTest {
  private static final String TRADES =
      """
      trade,deliverer,receiver,isin,quantity,amount,partial,priority
      T1,120010001,120020001,US0378331005,300,1000.00,PART,
      T2,120020001,120030001,US0378331005,100,400.00,NPAR,
      T3,120020001,120030001,US0378331005,100,400.00,NPAR,1
      """;

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void writeQueue() throws IOException {
    Files.writeString(folder.resolve("trades.csv"), TRADES);
    Files.writeString(
        folder.resolve("positions.csv"), "account,isin,quantity\n120010001,US0378331005,100\n");
    Files.writeString(
        folder.resolve("cash.csv"), "member,currency,amount\n12003,MXN,800.00\n12003,USD,1.00\n");
  }

  private int optimise(Path queue) {
    return new CommandLine(new OptimiseCommand())
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(queue.toString());
  }

  @Test
  void printsWhatSettles() {
    assertThat(optimise(folder)).isZero();
    assertThat(out).hasToString("trade,quantity,amount\nT1,100,333.33\nT3,100,400.00\n");
    assertThat(err.toString())
        .matches(
            "Settled MXN 733.33 in [0-9.]+ s. Trades: 1 whole, 1 in part, 1 not at all.\n"
                + "That takes MXN 400.00 of cash, 45.5% less than the MXN 733.33 of gross settlement.\n");
  }

  @Test
  void linksAreKeptAndAFaultyOneIsLocated() throws IOException {
    Files.writeString(folder.resolve("links.csv"), "trade,link,target\nT3,AFTE,T9\n");
    assertThat(optimise(folder)).isEqualTo(1);
    assertThat(err.toString()).startsWith("links.csv, line 2, target 'T9'");

    // T1 cannot settle in full, so T3 waits.
    Files.writeString(folder.resolve("links.csv"), "trade,link,target\nT3,AFTE,T1\n");
    assertThat(optimise(folder)).isZero();
    assertThat(out.toString()).doesNotContain("T3");
  }

  @Test
  void anEmptyQueuePrintsOnlyTheHeader() throws IOException {
    Files.writeString(folder.resolve("trades.csv"), TRADES.lines().findFirst().orElseThrow());

    assertThat(optimise(folder)).isZero();
    assertThat(out).hasToString("trade,quantity,amount\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          trades.csv    | PART     | SOME     | line 2, partial 'SOME': expected PART or NPAR
          trades.csv    | ,300,    | ,0,      | line 2, quantity '0': a trade has at least one title
          trades.csv    | 1000.00  | -1000.00 | line 2, amount '-1000.00': it cannot be negative
          trades.csv    | 1000.00  | 1000.005 | line 2, amount '1000.005': MXN has 2 decimals
          trades.csv    | T3       | T1       | line 4, trade 'T1': T1 is already on line 2
          trades.csv    | NPAR,1   | NPAR,0   | line 4, priority '0': expected a number from 1
          trades.csv    | receiver | buyer    | line 1: the header lacks receiver
          positions.csv | 1005     | 1006     | line 2, isin 'US0378331006': the ISIN's check digit
          cash.csv      | USD      | MXN      | line 3, member '12003': MXN of member 12003 is already
          """)
  void badInputIsLocated(String file, String good, String bad, String problem) throws IOException {
    Path path = folder.resolve(file);
    Files.writeString(path, Files.readString(path).replace(good, bad));

    assertThat(optimise(folder)).isEqualTo(1);
    assertThat(out.toString()).isEmpty();
    assertThat(err.toString()).startsWith(file + ", " + problem).hasLineCount(1);
  }

  @Test
  void aMissingFileOrFolderIsNamed() throws IOException {
    Files.delete(folder.resolve("cash.csv"));

    assertThat(optimise(folder)).isEqualTo(1);
    assertThat(optimise(folder.resolve("absent"))).isEqualTo(1);
    assertThat(err.toString())
        .contains("cash.csv, line 1: the file is missing", "absent: there is no such folder");
  }
}
