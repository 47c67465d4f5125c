package boveda.routes.portal;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.users.Role;
import boveda.routes.Cli;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sample scenarios' expected reports have the finished fails. These are the other cases. */
class FailsTest {
  @TempDir private Path folder;

  @Test
  void anOrderAbroadAgesWhileItIsOpenAndOnlyItsMemberSeesIt() throws IOException {
    Path home = folder.resolve("home");
    Cli.output(
        "replay",
        Cli.SCENARIOS.resolve("fails"),
        "--out",
        folder.resolve("out"),
        "--home",
        home,
        "--until",
        "2026-03-02T12:00");
    try (ServedPortal served = new ServedPortal(home, "2026-03-02T12:00")) {
      Client encino = served.user("encino", "14003", Role.VIEWER);
      Client cedro = served.user("cedro", "14001", Role.VIEWER);
      assertThat(encino.api("fails").get("items")).isEmpty();

      served.at("2026-04-01T09:00");

      assertThat(served.report("fails"))
          .endsWith(
              "\n2026-03-02,14003,ENC-1,abroad,own-hold,deliver,DE000MUE0030,10000,EUR,250000.00,30,true\n");
      JsonNode month = encino.api("fails-by-month?month=2026-03").at("/items/0");
      assertThat(
              Stream.of("fails", "value", "meanAge", "stillOpen")
                  .map(key -> month.get(key).asText()))
          .containsExactly("1", "250000.00", "30.0", "1");
      assertThat(encino.get("/fail-charts").body())
          .contains("2026-03", "2026-04", "250,000.00", "Own hold")
          .doesNotContain("by-member");
      assertThat(encino.get("/fail-charts?month=2026-02").body()).contains("Nothing failed");
      assertThat(encino.get("/fail-charts?month=2026-13").statusCode()).isEqualTo(400);
      assertThat(encino.get("/api/v1/fails-by-month?month=2026-13").statusCode()).isEqualTo(400);
      assertThat(cedro.api("fails-by-month").get("items")).isEmpty();
      assertThat(cedro.get("/fail-charts").body()).doesNotContain("250,000.00");
      assertThat(served.user("desk", "operator", Role.VIEWER).get("/fail-charts").body())
          .contains("by-member", "14003");
    }
  }

  @ParameterizedTest
  @CsvSource({"PREA,CYCL,false,own-hold", "NEWM,PREA,true,suspension"})
  void aHoldAbroadIsTheCauseWhateverTheCustodianCallsIt(
      String function, String reason, boolean suspended, String cause) throws IOException {
    Path sample = Cli.SCENARIOS.resolve("fails");
    Path scenario = folder.resolve("scenario");
    Path inbox = Files.createDirectories(scenario.resolve("inbox"));
    Files.createSymbolicLink(scenario.resolve("market"), sample.resolve("market").toAbsolutePath());
    Map<String, String> codes =
        Map.of(
            "2026-03-02T0800_14003_sale-on-hold.fin",
            function,
            "2026-03-02T0810_euroclear_failing.fin",
            reason);
    for (Map.Entry<String, String> file : codes.entrySet()) {
      Files.writeString(
          inbox.resolve(file.getKey()),
          Files.readString(sample.resolve("inbox").resolve(file.getKey()))
              .replace("PREA", file.getValue()));
    }
    if (suspended) {
      Files.writeString(
          inbox.resolve("2026-03-02T0805_operator_suspension.json"),
          """
          {"type":"suspend-member","reference":"S1","by":"desk","member":"14003","reason":"insolvent"}""");
    }
    Cli.output("replay", scenario, "--out", folder.resolve("out"), "--until", "2026-03-03T12:00");

    assertThat(Files.readString(folder.resolve("out/fails.csv")))
        .contains(",ENC-1,abroad," + cause + ",");
  }

  @Test
  void atHomeTheCloseDecidesAndACancellationIsNoFail() throws IOException {
    try (ServedPortal served = new ServedPortal(folder, "2026-03-02T09:00")) {
      Client cedro = served.user("cedro", "14001", Role.CLERK);
      Client ceiba = served.user("ceiba", "14002", Role.CLERK);
      cedro.command("domestic-instruction", ServedPortal.trade("SALE", "deliver"));
      ceiba.command(
          "domestic-instruction", ServedPortal.trade("PURCHASE", "receive", "amount", "98020.00"));
      cedro.command(
          "domestic-instruction",
          ServedPortal.trade("ALONE", "deliver", "payment", "free", "amount", ""));
      cedro.command(
          "domestic-instruction", ServedPortal.trade("DROPPED", "deliver", "titles", "7"));
      cedro.command("cancel", Map.of("reference", "X", "instruction", "DROPPED"));
      served.at("2026-03-02T09:05");
      cedro.command("hold", Map.of("reference", "H", "instruction", "SALE"));
      assertThat(served.report("fails").lines()).hasSize(1);

      served.at("2026-03-02T18:30");

      assertThat(served.report("fails-by-month").lines().skip(1))
          .containsExactly(
              "2026-03,14001,home,own-hold,MXN,1,98000.00,0,0.0,0,0",
              "2026-03,14001,home,unmatched,,1,,0,0.0,0,0",
              "2026-03,14002,home,counterparty-hold,MXN,1,98000.00,0,0.0,0,0");
    }
  }
}
