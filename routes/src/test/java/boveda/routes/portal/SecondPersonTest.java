package boveda.routes.portal;

import static boveda.routes.portal.ServedPortal.trade;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.users.Role;
import boveda.routes.Cli;
import boveda.settlement.model.Party;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cedro requires a second person above MXN 100,000. PAGARE's price is 9.80, and ACERO has none. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SecondPersonTest {
  private Path folder;
  private ServedPortal served;
  private Client clerk;
  private Client supervisor;
  private int references;

  @BeforeAll
  void start(@TempDir Path temporary) throws IOException {
    folder = temporary;
    open();
    served.price(ServedPortal.PAGARE, "9.80");
    setRule("above", "100000");
    served.close();
    open();
  }

  private void open() throws IOException {
    served = new ServedPortal(folder, "2026-03-02T09:00");
    clerk = served.user("clerk", "14001", Role.CLERK);
    supervisor = served.user("supervisor", "14001", Role.SUPERVISOR);
  }

  @AfterAll
  void stop() {
    Cli.output("verify", folder);
    served.close();
  }

  private String reference() {
    return "R-" + ++references;
  }

  private void setRule(String scope, String above) {
    assertThat(
            approve(
                clerk.command(
                    "set-approval-rule",
                    Map.of("reference", reference(), "secondPerson", scope, "above", above))))
        .isEqualTo("accepted");
  }

  private String approve(JsonNode asked) {
    assertThat(asked.has("approval")).as(asked.toString()).isTrue();
    return outcome(
        supervisor.command("approve", Map.of("approval", asked.get("approval").asText())));
  }

  private static String outcome(JsonNode result) {
    return result.get("outcome").asText();
  }

  private JsonNode listed(JsonNode asked) {
    return clerk
        .api("approvals")
        .get("items")
        .valueStream()
        .filter(item -> item.get("approval").equals(asked.get("approval")))
        .findFirst()
        .orElseThrow();
  }

  private JsonNode instruction(String reference) {
    return clerk
        .api("instructions")
        .get("items")
        .valueStream()
        .filter(item -> item.get("reference").asText().equals(reference))
        .findFirst()
        .orElse(MissingNode.getInstance());
  }

  @ParameterizedTest
  @CsvSource({
    // At the limit, and a centavo above it.
    "receive, against, MX0MUE000015, 10000, 100000.00, accepted",
    "receive, against, MX0MUE000015, 10000, 100000.01, awaiting-approval",
    // 10,204 titles at 9.80 are 99,999.20, and one more is 100,009.00.
    "deliver, free, MX0MUE000015, 10204, '', accepted",
    "deliver, free, MX0MUE000015, 10205, '', awaiting-approval",
    "deliver, against, MX0MUE000015, 10205, 0.01, awaiting-approval",
    // With no price, a free delivery waits, and a sale counts at its face value of 1 at least.
    "deliver, free, MX0MUE000023, 1, '', awaiting-approval",
    "deliver, against, MX0MUE000023, 100000, 0.01, accepted",
    "deliver, against, MX0MUE000023, 100001, 0.01, awaiting-approval",
    "deliver, against, MX0MUE000015, 20000.5, 196000.00, rejected"
  })
  void anInstructionWaitsIfItIsWorthMoreThanTheLimit(
      String movement, String payment, String isin, String titles, String amount, String expected) {
    String reference = reference();
    assertThat(
            outcome(
                clerk.command(
                    "domestic-instruction",
                    trade(
                        reference,
                        "deliver",
                        "movement",
                        movement,
                        "payment",
                        payment,
                        "isin",
                        isin,
                        "titles",
                        titles,
                        "amount",
                        amount))))
        .isEqualTo(expected);
    assertThat(instruction(reference).isMissingNode()).isEqualTo(!expected.equals("accepted"));
  }

  @Test
  void theRuleChangesOnlyWithTwoPeople() {
    JsonNode asked =
        supervisor.command(
            "set-approval-rule", Map.of("reference", reference(), "secondPerson", "never"));
    assertThat(approve(asked)).isEqualTo("rejected");
    assertThat(clerk.api("approval-rule").at("/items/0").toString())
        .isEqualTo("{\"secondPerson\":\"above\",\"above\":\"100000.00\"}");

    setRule("always", "");
    assertThat(
            outcome(
                clerk.command(
                    "domestic-instruction",
                    trade(reference(), "deliver", "titles", "1", "amount", "9.80"))))
        .isEqualTo("awaiting-approval");
    String line =
        Cli.read(Cli.ROOT.resolve("samples/demo/inbox/2026-03-02T0915_14003_sale-abroad.txt"));
    assertThat(clerk.send("POST", "/api/v1/uploads", "text/plain", line).statusCode())
        .isEqualTo(202);
    setRule("above", "100000");
    assertThat(served.report("changes"))
        .contains("second person of 14001,above MXN 100000.00,always");
  }

  @Test
  void releasingCancellingAndReplacingWaitTooButHoldingDoesNot() {
    String big = reference();
    Map<String, String> terms = trade(big, "deliver", "titles", "20000", "amount", "196000.00");
    JsonNode asked = clerk.command("domestic-instruction", terms);
    assertThat(clerk.command("domestic-instruction", terms).get("approval"))
        .isEqualTo(asked.get("approval"));
    assertThat(listed(asked).toString())
        .contains(
            "\"amount\":\"196000.00\"",
            "\"currency\":\"MXN\"",
            "Ceiba",
            "140020001",
            "\"askedBy\":\"clerk\"");
    assertThat(approve(asked)).isEqualTo("accepted");
    assertThat(outcome(clerk.command("domestic-instruction", terms))).isEqualTo("duplicate");
    String folio = instruction(big).get("folio").asText();

    assertThat(outcome(clerk.command("hold", Map.of("reference", reference(), "instruction", big))))
        .isEqualTo("accepted");
    JsonNode releaseMany =
        clerk.command(
            "change-instructions",
            Map.of("reference", reference(), "action", "release", "folios", List.of(folio)));
    JsonNode replacement =
        clerk.command(
            "domestic-instruction",
            trade(reference(), "deliver", "replaces", folio, "titles", "7", "amount", "68.60"));
    assertThat(
            List.of(
                clerk.command("release", Map.of("reference", reference(), "instruction", big)),
                clerk.command("cancel", Map.of("reference", reference(), "instruction", big)),
                releaseMany,
                replacement))
        .allMatch(result -> outcome(result).equals("awaiting-approval"));
    assertThat(clerk.api("instructions/" + folio).at("/instruction/held").asText())
        .isEqualTo("true");

    assertThat(clerk.get("/instructions/" + folio).body())
        .contains("/approvals/" + replacement.get("approval").asText())
        .doesNotContain("id=\"correct-this\"", "id=\"cancel\"");
    assertThat(clerk.get("/search?q=" + replacement.get("reference").asText()).body())
        .contains("/approvals/" + replacement.get("approval").asText());
    assertThat(listed(replacement).get("titles").asText()).isEqualTo("7");
    assertThat(approve(releaseMany)).isEqualTo("accepted");
    assertThat(clerk.api("instructions/" + folio).at("/instruction/held").asText())
        .isEqualTo("false");
    assertThat(approve(replacement)).isEqualTo("accepted");
    assertThat(instruction(big).get("status").asText()).isEqualTo("cancelled");
    assertThat(instruction(replacement.get("reference").asText()).get("titles").asText())
        .isEqualTo("7");
  }

  @Test
  void aFileCountsAsItsSumAndIsBookedAsItWasShown() {
    String first = reference();
    String file =
        Messages.sale(first, 6000, "58800.00")
            + Messages.sale(reference(), 6001, "58809.80")
            + Messages.sale(reference(), 0, "1.00");
    String page = clerk.upload(file).headers().firstValue("Location").orElseThrow();
    assertThat(instruction(first).isMissingNode()).isTrue();
    assertThat(supervisor.get(page).body()).contains("58,809.80", "id=\"approve\"");
    assertThat(supervisor.get(page + "?download").body()).isEqualTo(file);
    assertThat(clerk.get(page).body()).doesNotContain("id=\"approve\"", "id=\"decline\"");

    assertThat(supervisor.follow(supervisor.post(page, Map.of("decision", "approve"))).body())
        .contains("badge bad\" id=\"outcome\">Partly failed");
    assertThat(instruction(first).get("titles").asText()).isEqualTo("6000");
  }

  @Test
  void aPreviewIsOfTheChoiceThatItShows() {
    String file =
        Messages.sale(reference(), 6100, "59780.00") + Messages.sale(reference(), 6100, "59780.00");
    String address = "/upload?" + clerk.preview(file).uri().getQuery();
    assertThat(clerk.get(address).body())
        .contains("<dd>MXN 59,780.00</dd>")
        .doesNotContain("Ask for approval");
    assertThat(clerk.get(address + "&repeats=send").body())
        .contains("<dd>MXN 119,560.00</dd>", "Ask for approval");
  }

  @Test
  void aLinkMadeWhileACorrectionWaitsStopsIt() {
    String old = reference();
    String folio =
        clerk
            .command("domestic-instruction", trade(old, "deliver", "titles", "11"))
            .get("folio")
            .asText();
    JsonNode asked =
        clerk.command(
            "domestic-instruction",
            trade(reference(), "deliver", "replaces", folio, "titles", "20001"));
    clerk.command(
        "domestic-instruction",
        trade(reference(), "deliver", "titles", "12", "link", "with", "linkedTo", old));
    assertThat(approve(asked)).isEqualTo("rejected");
    assertThat(instruction(old).get("status").asText()).isEqualTo("pending-match");
  }

  @Test
  void trustFundingIsUnderTheRule() {
    served.deposit("902180000000140014", "100000.01");
    assertThat(
            approve(
                clerk.command(
                    "fund-trust", Map.of("reference", reference(), "amount", "100000.01"))))
        .isEqualTo("accepted");
  }

  @Test
  void anEventsFormsHaveOnlyTheFieldsOfItsKind() {
    served.deliver(
        Party.OPERATOR,
"""
{"type":"put-agent","reference":"AGENT-1","by":"desk","isin":"MX0MUE000023","member":"14001","issuer":false}""");
    assertThat(
            approve(
                clerk.command(
                    "announce-entitlement",
                    Map.of(
                        "reference",
                        "DIV-1",
                        "isin",
                        "MX0MUE000023",
                        "recordDate",
                        "2026-03-09",
                        "paymentDate",
                        "2026-03-10",
                        "benefit.kind",
                        "dividend",
                        "benefit.perTitle",
                        "1.25"))))
        .isEqualTo("accepted");
    String event = clerk.api("events").at("/items/0/event").asText();
    assertThat(clerk.get("/forms/set-final-rate?event=" + event).body())
        .contains("f-perTitle")
        .doesNotContain("f-percent", "f-factor");
    assertThat(clerk.get("/forms/fund-entitlement?event=" + event).body())
        .contains("f-amount")
        .doesNotContain("f-titles");
    assertThat(clerk.get("/forms/fund-entitlement?step=review&event=" + event).body())
        .contains("all that the event still lacks", "href=\"/events/", "ACERO");
  }

  @Test
  void postedMessagesWaitTogetherUnderTheSameRule() {
    String small = reference();
    assertThat(
            clerk
                .send(
                    "POST",
                    "/api/v1/messages",
                    "text/plain",
                    Messages.sale(small, 7000, "68600.00"))
                .statusCode())
        .isEqualTo(200);

    String first = reference();
    String body =
        Messages.sale(first, 7001, "68609.80") + Messages.sale(reference(), 7002, "68619.60");
    JsonNode results =
        Client.json(clerk.send("POST", "/api/v1/messages", "text/plain", body)).get("results");
    assertThat(results.findValuesAsText("outcome"))
        .containsExactly("awaiting-approval", "awaiting-approval");
    assertThat(results.at("/0/reference").asText()).isEqualTo(first);
    assertThat(instruction(first).isMissingNode()).isTrue();
    assertThat(approve(results.get(1))).isEqualTo("accepted");
    assertThat(
            Client.json(clerk.send("POST", "/api/v1/messages", "text/plain", body))
                .get("results")
                .findValuesAsText("outcome"))
        .containsExactly("duplicate", "duplicate");

    String fromTheVault =
        Messages.sale(reference(), 1, "1.00")
            .replace("I543", "I542")
            .replace("CEIBMXMMXXX\n:97A::SAFE//140020001", "INDEMXMMXXX")
            .replaceAll("(?s):16R:AMT.*:16S:AMT\n", "");
    assertThat(clerk.send("POST", "/api/v1/messages", "text/plain", fromTheVault).statusCode())
        .isEqualTo(202);
  }

  @Test
  void aFailedApprovalSaysSoAndDecliningTakesAReason() {
    JsonNode unfunded =
        clerk.command("withdrawal", Map.of("reference", reference(), "amount", "2500.00"));
    assertThat(approve(unfunded)).isEqualTo("rejected");
    assertThat(listed(unfunded).get("outcome").asText()).isEqualTo("failed");
    assertThat(listed(unfunded).get("destination").asText()).contains("CLABE 0");

    JsonNode unwanted =
        clerk.command(
            "transfer", Map.of("reference", reference(), "amount", "1.00", "member", "14002"));
    String page = "/approvals/" + unwanted.get("approval").asText();
    assertThat(supervisor.post(page, Map.of("decision", "decline", "reason", " ")).statusCode())
        .isEqualTo(422);
    assertThat(
            supervisor
                .post("/forms/decline", Map.of("approval", unwanted.get("approval").asText()))
                .statusCode())
        .isEqualTo(422);
    supervisor.post(page, Map.of("decision", "decline", "reason", "Wrong member"));
    assertThat(listed(unwanted).get("declinedFor").asText()).isEqualTo("Wrong member");
    assertThat(clerk.get(page).body()).contains("Wrong member", "Bolsa Ceiba");
  }
}
