package boveda.routes.portal;

import static boveda.routes.portal.ServedPortal.trade;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.users.Role;
import boveda.routes.Cli;
import boveda.settlement.model.Party;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaptureTest {
  private static final String CEDRO = "902180000000140014";
  private static final String CEIBA = "902180000000140027";

  @TempDir private Path folder;
  private ServedPortal served;
  private Client cedro;
  private Client ceiba;

  private void start(String time) throws IOException {
    served = new ServedPortal(folder, time);
    cedro = served.user("cedro", "14001", Role.SUPERVISOR);
    ceiba = served.user("ceiba", "14002", Role.SUPERVISOR);
  }

  @AfterEach
  void stop() {
    served.close();
  }

  private static String firstError(JsonNode result) {
    return result.at("/faults/0/field").asText() + " " + result.at("/faults/0/code").asText();
  }

  @Test
  void anInstructionShowsItsShortfallPartsAndMessages() throws IOException {
    start("2026-03-02T09:00");
    served.deposit(CEIBA, "39200.00");
    assertThat(
            cedro
                .command("domestic-instruction", trade("CED-1", "deliver"))
                .get("outcome")
                .asText())
        .isEqualTo("accepted");
    String folio =
        ceiba
            .command("domestic-instruction", trade("CEI-1", "receive", "isin", "BI PAGARE 261203"))
            .get("folio")
            .asText();
    served.at("2026-03-02T09:03");

    // 39,200.00 pays for 4,000 titles at 9.80, and leaves 58,800.00 to find.
    JsonNode waiting = ceiba.api("instructions/" + folio);
    assertThat(waiting.at("/lack/short").asText()).isEqualTo("58800.00");
    assertThat(ceiba.api("today").at("/queue/cashToClear").asText()).isEqualTo("58800.00");
    assertThat(cedro.api("today").at("/queue/cashToClear").asText()).isEqualTo("0.00");

    served.deposit(CEIBA, "58800.00");
    served.at("2026-03-02T09:06");
    JsonNode settled = ceiba.api("instructions/" + folio);
    assertThat(settled.at("/instruction/status").asText()).isEqualTo("settled");
    assertThat(settled.get("parts").findValuesAsText("quantity")).containsExactly("4000", "6000");
    assertThat(settled.get("timeline").findValuesAsText("event"))
        .startsWith("accepted matched")
        .endsWith("settled");
    assertThat(settled.get("messages").findValuesAsText("type"))
        .startsWith("sese.023", "sese.024")
        .endsWith("sese.025");
    assertThat(ceiba.get("/instructions/" + folio).body()).contains("&lt;SctiesSttlmTxInstr&gt;");
    assertThat(served.messageTypesSentTo("14001"))
        .startsWith("MT548")
        .contains("MT547")
        .noneMatch(type -> type.startsWith("sese"));
    assertThat(served.report("changes"))
        .contains("cedro,CED-1,domestic-instruction of 14001,,captured");
    Cli.output("verify", folder);
  }

  @Test
  void anInstructionShowsItsNearMatchAndMissingTitles() throws IOException {
    start("2026-03-02T09:00");
    String folio =
        cedro
            .command(
                "domestic-instruction",
                trade("CED-1", "deliver", "titles", "100300", "partial", "false"))
            .get("folio")
            .asText();
    ceiba.command("domestic-instruction", trade("CEI-1", "receive", "titles", "100030"));
    assertThat(
            cedro
                .api("instructions/" + folio)
                .get("possibleMatch")
                .valueStream()
                .filter(pair -> pair.get("differs").asBoolean())
                .map(JsonNode::toString))
        .containsExactly(
            "{\"field\":\"titles\",\"yours\":\"100300\",\"theirs\":\"100030\",\"differs\":true}");

    ceiba.command("domestic-instruction", trade("CEI-2", "receive", "titles", "100300"));
    served.at("2026-03-02T09:03");
    assertThat(cedro.api("instructions/" + folio).get("lack").toString())
        .isEqualTo(
            "{\"asset\":\"MX0MUE000015\",\"needed\":\"100300\",\"available\":\"100000\",\"short\":\"300\",\"shortForQueue\":\"300\"}");
  }

  @Test
  void theOptionalMatchingFieldsAreCapturedAndCompared() throws IOException {
    start("2026-03-02T09:00");
    String folio =
        cedro
            .command(
                "domestic-instruction",
                trade(
                    "CED-1",
                    "deliver",
                    "cumEx",
                    "ex",
                    "optOut",
                    "true",
                    "commonReference",
                    "DEAL-9"))
            .get("folio")
            .asText();
    ceiba.command(
        "domestic-instruction", trade("CEI-1", "receive", "cumEx", "cum", "optOut", "true"));

    JsonNode details = cedro.api("instructions/" + folio);
    assertThat(details.get("instruction").toString())
        .contains("\"DCMX\"", "\"commonReference\":\"DEAL-9\"");
    assertThat(
            details
                .get("possibleMatch")
                .valueStream()
                .filter(pair -> pair.get("differs").asBoolean())
                .map(JsonNode::toString))
        .containsExactly(
            "{\"field\":\"cumEx\",\"yours\":\"ex\",\"theirs\":\"cum\",\"differs\":true}");
  }

  @Test
  void anErrorNamesItsFieldAndTheFormKeepsItsValues() throws IOException {
    start("2026-03-02T09:00");
    for (String row :
        List.of(
            "amount,,amount required",
            "amount,98.000.00,amount number",
            "amount,1.005,amount NARR",
            "payment,free,amount free",
            "titles,10.5,titles DQUA",
            "isin,MX0MUE000016,isin NARR",
            "settlementDate,2026-03-07,settlementDate DDAT",
            "tradeDate,2026-02-30,tradeDate date",
            "counterpartyAccount,140020009,counterpartyAccount SAFE",
            "account,140030001,account SAFE",
            "reference,LONGER-THAN-FIN-ALLOWS,reference fin-reference",
            "priority,0,priority NARR",
            "colour,red,colour unknown")) {
      String[] cells = row.split(",", -1);
      assertThat(
              firstError(
                  cedro.command(
                      "domestic-instruction", trade("CED-1", "deliver", cells[0], cells[1]))))
          .as(row)
          .isEqualTo(cells[2]);
    }
    HttpResponse<String> page =
        cedro.post(
            "/forms/domestic-instruction",
            trade("CED-1", "deliver", "settlementDate", "2026-03-07"));
    assertThat(page.statusCode()).isEqualTo(422);
    assertThat(page.body())
        .contains("value=\"98000.00\"")
        .containsPattern(
            "(?s)id=\"f-settlementDate-note\">\\s*<p class=\"fault\">[^/]*/strong> the settlement date 2026-03-07 is not a business day");
    assertThat(
            cedro
                .send(
                    "POST", "/api/v1/commands/domestic-instruction", "application/json", "{\"a\":")
                .statusCode())
        .isEqualTo(400);
    assertThat(cedro.api("instructions").get("items")).isEmpty();
  }

  @Test
  void aDoubleSubmitBooksOnceEvenIfItWaitsForTheOpening() throws IOException {
    start("2026-03-02T05:00");
    cedro.post("/forms/domestic-instruction", trade("CED-1", "deliver"));
    assertThat(
            cedro
                .command("domestic-instruction", trade("CED-1", "deliver"))
                .get("outcome")
                .asText())
        .isEqualTo("waiting");
    served.close();

    start("2026-03-02T09:00");
    assertThat(
            cedro
                .command("domestic-instruction", trade("CED-1", "deliver"))
                .get("outcome")
                .asText())
        .isEqualTo("duplicate");
    assertThat(
            firstError(
                cedro.command("domestic-instruction", trade("CED-1", "deliver", "titles", "5"))))
        .isEqualTo("reference REFE");
    assertThat(cedro.api("instructions").get("items")).hasSize(1);
    assertThat(served.messageTypesSentTo("14001"))
        .startsWith("MT548")
        .noneMatch(type -> type.startsWith("sese"));
  }

  @Test
  void aBreakReachesTheOperatorsPages() throws IOException {
    start("2026-03-03T09:00");
    served.deliver(Party.EUROCLEAR, Cli.read(Cli.sample("funded-purchase", "holdings.fin")));
    Client operator = served.user("desk", "operator", Role.VIEWER);

    assertThat(operator.api("today").at("/counts/breaks").asText()).isEqualTo("1");
    assertThat(operator.api("breaks").findValuesAsText("difference"))
        .as("the custodian states 21,000, and the market opens with 20,000")
        .containsExactly("1000");
  }

  @Test
  void theOperatorRetriesAParkedMessage() throws IOException {
    start("2026-03-02T09:00");
    served.park(
        "14001", Cli.read(Cli.ROOT.resolve("samples/demo/inbox/2026-03-02T0906_14001_sale.fin")));
    Client operator = served.user("desk", "operator", Role.CLERK);
    assertThat(operator.api("today").at("/counts/parked").asText()).isEqualTo("1");
    operator.post(
        "/forms/retry-input",
        Map.of("reference", "OP-1", "input", operator.api("parked").at("/items/0/input").asText()));
    assertThat(operator.api("parked").get("items")).isEmpty();
    assertThat(cedro.api("instructions").findValuesAsText("reference")).containsExactly("CED-3");
  }

  @Test
  void instructionsAreHeldReleasedCancelledAndPaged() throws IOException {
    start("2026-03-02T09:00");
    IntStream.rangeClosed(1, 3)
        .forEach(i -> cedro.command("domestic-instruction", trade("CED-" + i, "deliver")));
    String path =
        "instructions/"
            + cedro
                .command("hold", Map.of("reference", "H-1", "instruction", "CED-1"))
                .get("folio")
                .asText();
    assertThat(cedro.api(path).at("/instruction/held").asText()).isEqualTo("true");
    cedro.command("release", Map.of("reference", "H-2", "instruction", "CED-1"));
    assertThat(cedro.api(path).at("/instruction/held").asText()).isEqualTo("false");
    cedro.command("cancel", Map.of("reference", "C-1", "instruction", "CED-1"));
    assertThat(cedro.api(path).get("messages").findValuesAsText("type"))
        .contains("sese.030", "sese.020");
    assertThat(
            firstError(cedro.command("cancel", Map.of("reference", "C-2", "instruction", "CED-1"))))
        .isEqualTo("instruction DCAN");

    JsonNode first = cedro.api("instructions?limit=2");
    assertThat(first.findValuesAsText("reference")).containsExactly("CED-3", "CED-2");
    assertThat(
            cedro
                .api("instructions?limit=2&after=" + first.get("next").asText())
                .findValuesAsText("reference"))
        .containsExactly("CED-1");
    assertThat(cedro.get("/instructions.csv?status=cancelled").body().lines())
        .hasSize(2)
        .last()
        .asString()
        .contains("CED-1,deliver,MX0MUE000015,10000,98000.00,MXN,Bolsa Ceiba");
    for (String query :
        List.of("after=junk", "status=lost", "from=yesterday", "limit=0", "member=14002")) {
      assertThat(cedro.get("/api/v1/instructions?" + query).statusCode()).as(query).isEqualTo(400);
    }
  }

  @Test
  void aWithdrawalWaitsAcrossARestartForASecondPersonAndIsPaidOnce() throws IOException {
    start("2026-03-02T09:00");
    served.deposit(CEDRO, "1000.00");
    Map<String, String> order = Map.of("reference", "W-1", "amount", "400.00");
    Map<String, String> approval =
        Map.of("approval", cedro.command("withdrawal", order).get("approval").asText());
    cedro.command("withdrawal", order);
    Map<String, String> unwanted =
        Map.of(
            "approval",
            cedro
                .command(
                    "transfer", Map.of("reference", "W-2", "amount", "1.00", "member", "14002"))
                .get("approval")
                .asText());
    assertThat(firstError(cedro.command("approve", approval))).isEqualTo(" own-request");
    assertThat(served.report("cash")).contains("14001,MXN,1000.00");
    served.close();

    start("2026-03-02T09:10");
    Client second = served.user("second", "14001", Role.SUPERVISOR);
    assertThat(second.api("approvals").get("items")).hasSize(2);
    assertThat(second.command("approve", approval).get("outcome").asText()).isEqualTo("accepted");
    assertThat(firstError(second.command("approve", approval))).isEqualTo(" decided");
    second.command("decline", unwanted);
    assertThat(firstError(second.command("approve", unwanted))).isEqualTo(" decided");
    assertThat(served.report("cash")).contains("14001,MXN,600.00");
    assertThat(served.report("changes"))
        .contains("second,W-1,withdrawal of 14001,asked for by cedro,approved");

    Client clerk = served.user("clerk", "operator", Role.CLERK);
    assertThat(
            firstError(
                clerk.command(
                    "put-account",
                    Map.of("reference", "OP-1", "account", Map.of("id", "14002", "kind", "own")))))
        .startsWith("account.id ");
    String change =
        clerk
            .command(
                "put-account",
                Map.of("reference", "OP-1", "account", Map.of("id", "140020002", "kind", "own")))
            .get("approval")
            .asText();
    assertThat(served.report("accounts")).doesNotContain("140020002");
    served.user("desk", "operator", Role.SUPERVISOR).command("approve", Map.of("approval", change));
    assertThat(served.report("accounts")).contains("140020002,own");
  }

  @Test
  void anUploadReportsErrorsByLineAndPaysNothingAlone() throws IOException {
    start("2026-03-02T09:00");
    Client encino = served.user("encino", "14003", Role.CLERK);
    String line =
        Cli.read(Cli.ROOT.resolve("samples/demo/inbox/2026-03-02T0915_14003_sale-abroad.txt"))
            .lines()
            .findFirst()
            .orElseThrow();
    String file = line + "\n" + line.substring(0, 300) + "\n";
    assertThat(encino.upload(file).body())
        .contains("Lines taken: 1. Lines with errors: 1.", "line 2");
    assertThat(
            Client.json(encino.send("POST", "/api/v1/uploads?name=sic.txt", "text/plain", file))
                .get("lines")
                .findValuesAsText("outcome"))
        .endsWith("duplicate");
    assertThat(encino.api("instructions").get("items")).hasSize(1);

    served.deposit(CEDRO, "500000.00");
    assertThat(
            cedro
                .upload(
                    Cli.read(
                        Cli.ROOT.resolve(
                            "samples/demo/inbox/2026-03-02T0919_14001_withdrawal.fin")))
                .headers()
                .firstValue("Location")
                .orElseThrow())
        .startsWith("/approvals/");
    assertThat(served.report("cash")).contains("14001,MXN,500000.00");

    Map<String, String> abroad =
        trade(
            "CED-1",
            "receive",
            "account",
            "140010001",
            "counterpartyAccount",
            "",
            "isin",
            "DE000MUE0030",
            "currency",
            "EUR",
            "place",
            "MGTCBEBE",
            "agent",
            "91255");
    assertThat(
            cedro
                .api(
                    "instructions/"
                        + cedro.command("cross-border-instruction", abroad).get("folio").asText())
                .at("/lack/short")
                .asText())
        .isEqualTo("98000.00");
    abroad.put("place", "INDEMXMM");
    abroad.put("agent", "INDEMXMM");
    assertThat(firstError(cedro.command("cross-border-instruction", abroad)))
        .isEqualTo("place DEPT");
  }
}
