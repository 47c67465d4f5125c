package boveda.messages.json;

import static boveda.messages.Samples.DEPOSIT;
import static boveda.messages.Samples.one;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import boveda.messages.Samples;
import boveda.messages.reading.Problem;
import boveda.messages.reading.Reading;
import boveda.settlement.day.ExtendDay;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Malformed;
import boveda.settlement.model.Money;
import boveda.settlement.trust.FundTrust;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFormatTest {
  @Test
  void aLineThatIsCutAnywhereNeverBlocksTheNext() {
    for (int length = 1; length < DEPOSIT.length(); length++) {
      assertThat(Samples.read(DEPOSIT.substring(0, length) + "\n" + DEPOSIT))
          .extracting(Reading::line, Reading::ok)
          .containsExactly(tuple(1, false), tuple(2, true));
    }
  }

  @Test
  void objectsMayBePrettyPrintedJoinedOrInAList() {
    String pretty = DEPOSIT.replace("{", " {\r\n  ").replace(",", ",\r\n  ");
    assertThat(Samples.read("[\n" + pretty + ",\n" + pretty + "\n]\n" + DEPOSIT + DEPOSIT))
        .hasSize(4)
        .allMatch(Reading::ok);
    assertThat(Samples.read("// " + DEPOSIT + "\n" + DEPOSIT))
        .extracting(Reading::ok)
        .containsExactly(false, true);
  }

  @Test
  void sizeAndNestingAreLimited() {
    String deep = DEPOSIT.replace("}", ",\"x\":" + "[".repeat(100) + "]".repeat(100) + "}");
    String large = DEPOSIT.replace("K77", "K".repeat(1_000_000));
    assertThat(Samples.read(deep + "\n" + large + "\n" + DEPOSIT))
        .extracting(Samples::problems)
        .satisfiesExactly(
            first -> assertThat(first).contains("nesting depth", "(64)"),
            second -> assertThat(second).contains("limit of 1000000"),
            third -> assertThat(third).isEmpty());
  }

  @Test
  void aCommandIsBoundToItsRecord() {
    assertThat(
            Samples.command(
                one(
                    "{\"type\":\"extend-day\",\"reference\":\"E1\",\"by\":\"desk\",\"cutOff\":\"16:45\"}")))
        .isEqualTo(new ExtendDay("E1", "desk", LocalTime.of(16, 45), null));
    FundTrust euros = new FundTrust("F1", new Money(Money.currency("EUR"), 1000));
    assertThat(JsonCommands.write(euros))
        .isEqualTo("{\"type\":\"fund-trust\",\"reference\":\"F1\",\"amount\":\"EUR 10.00\"}");
    assertThat(Samples.command(one(JsonCommands.write(euros)))).isEqualTo(euros);
  }

  @Test
  void allOfACommandsProblemsAreLocated() {
    Reading reading =
        one(
            """
        {"type": "put-account", "reference": "A1",
         "account": {"id": "123", "kind": "own"},
         "colour": "red"}
        """);
    assertThat(reading.problems())
        .extracting(Problem::line, Problem::column, Problem::endColumn, Problem::field)
        .containsExactly(
            tuple(1, 1, 1, "by"), tuple(2, 20, 24, "account.id"), tuple(3, 12, 16, "colour"));
    Malformed malformed = (Malformed) reading.submission().command();
    assertThat(malformed.kind()).isEqualTo(Command.Kind.OTHER);
    assertThat(malformed.reference()).isEqualTo("A1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"put-account\",\"reference\":\"A\",\"by\":\"d\",\"account\":{\"id\":\"070150030\",\"kind\":\"own\"} | transit accounts",
        "\"leave-trust\",\"reference\":\"123456789012345678901234567890123456\" | 1 to 35",
        "\"leave-trust\",\"reference\":\"a\\nb\" | one line",
        "\"retry-input\",\"reference\":\"A\",\"by\":\"d\",\"input\":1.5 | whole number",
        "\"drop-ledger\" | confirm-deposit"
      })
  void aFaultIsNamed(String keys, String cause) {
    assertThat(Samples.problems(one("{\"type\":" + keys + "}"))).contains(cause);
  }

  @Test
  void theManualHasAValidSampleOfEveryCommand() throws IOException {
    String manual = Files.readString(Path.of(System.getProperty("boveda.root"), "docs", "json.md"));
    String inbound = manual.substring(0, manual.indexOf("## Notices"));
    Set<String> types = new HashSet<>();
    for (String sample : inbound.lines().filter(line -> line.startsWith("{\"type\"")).toList()) {
      Reading reading = one(sample);
      assertThat(JsonCommands.write(Samples.command(reading))).isEqualTo(sample);
      types.add(reading.type());
    }
    assertThat(types).containsExactlyInAnyOrderElementsOf(JsonCommands.types());
    assertThat(inbound.lines().filter(line -> line.startsWith("{\"tipo\":\"aviso")))
        .isNotEmpty()
        .allMatch(line -> one(line).ok());
  }
}
