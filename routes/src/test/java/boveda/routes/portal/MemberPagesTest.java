package boveda.routes.portal;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.users.Role;
import boveda.settlement.model.Party;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * On Monday Ceiba deposits 200,000.00 and buys 10,000 titles for 98,000.00, and the rest is swept.
 * On Tuesday it deposits 5,000.00 and buys 100 for 990.00. Cedro also has a sale to Encino that is
 * unmatched, and one that was refused.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class MemberPagesTest {
  private static final String CEIBAS_CLABE = "902180000000140027";

  private ServedPortal served;
  private Client cedro;
  private Client ceiba;
  private Client operator;

  @BeforeAll
  void trade(@TempDir Path folder) throws IOException {
    served = new ServedPortal(folder, "2026-03-02T09:00");
    cedro = served.user("cedro", "14001", Role.CLERK);
    ceiba = served.user("ceiba", "14002", Role.CLERK);
    operator = served.user("desk", "operator", Role.VIEWER);
    served.deposit(CEIBAS_CLABE, "200000.00");
    bothInstruct("Mon-1");
    served.at("2026-03-03T09:00");
    served.deposit(CEIBAS_CLABE, "5000.00");
    bothInstruct("Tue-1", "titles", "100", "amount", "990.00", "settlementDate", "2026-03-03");
    served.at("2026-03-03T09:10");
    sell(
        "Open-1",
        "counterpartyAccount",
        "140030001",
        "titles",
        "700",
        "amount",
        "7000.00",
        "settlementDate",
        "2026-03-04");
    sell("Bad-1", "counterpartyAccount", "140030001", "settlementDate", "2026-03-07");
    served.deliver(Party.PRICES, "FECHA,ISIN,PRECIO SUCIO\n2026-03-02,MX0MUE000015,9.80005\n");
  }

  @AfterAll
  void stop() {
    served.close();
  }

  private void bothInstruct(String reference, String... changes) {
    sell(reference, changes);
    ceiba.command("domestic-instruction", ServedPortal.trade(reference, "receive", changes));
  }

  private void sell(String reference, String... changes) {
    cedro.command("domestic-instruction", ServedPortal.trade(reference, "deliver", changes));
  }

  @Test
  void eachMovementHasItsCauseAndTheBalanceAfterItOnAnyPage() {
    List<String> expected =
        List.of(
            "purchase,-990.00,4010.00",
            "deposit,5000.00,5000.00",
            "sweep,-102000.00,0.00",
            "purchase,-98000.00,102000.00",
            "deposit,200000.00,200000.00");

    assertThat(ceiba.rows("movements?asset=mxn", "kind", "amount", "balance")).isEqualTo(expected);
    assertThat(operator.rows("movements?member=14002&of=cash", "kind", "amount", "balance"))
        .isEqualTo(expected);
    assertThat(ceiba.api("movements?asset=MXN").findValuesAsText("balance"))
        .containsExactly("4010.00", "5000.00", "0.00", "102000.00", "200000.00");
    assertThat(ceiba.rows("movements?asset=MXN&to=2026-03-02", "kind", "amount", "balance"))
        .isEqualTo(expected.subList(2, 5));
    assertThat(
            cedro.rows(
                "movements?from=2026-03-03&account=140010001", "amount", "balance", "counterparty"))
        .containsExactly("-100,89900,Bolsa Ceiba");
    assertThat(cedro.rows("movements?account=14002", "amount")).isEmpty();
    assertThat(ceiba.rows("movements?from=2026-03-04", "amount")).isEmpty();
  }

  @Test
  void movementsAreFoundByTickerAndGiveTheirQuantity() {
    assertThat(ceiba.rows("movements?asset=pagare", "amount")).containsExactly("100", "10000");
    assertThat(ceiba.text("/movements?asset=bi+pagare+261203&from=2026-03-02&to=2026-03-02"))
        .contains("140020001 MX0MUE000015 0 10,000 0 10,000")
        .doesNotContain("MX0MUE000023");
    assertThat(ceiba.text("/movements?asset=MXN"))
        .contains("Purchase of 100 titles of BI PAGARE", "Purchase of 10,000 titles of BI PAGARE");
  }

  @Test
  void aPeriodCannotEndBeforeItStarts() {
    String period = "?from=2026-03-03&to=2026-03-02";

    assertThat(ceiba.get("/api/v1/movements" + period).statusCode()).isEqualTo(400);
    assertThat(ceiba.get("/movements" + period).body()).contains("after its end on 2026-03-02");
    assertThat(ceiba.rows("instructions" + period, "reference")).as("as in 0.1.0").isEmpty();
  }

  @Test
  void aPastDateHasItsOpeningAndClosingBalances() {
    String page = ceiba.text("/movements?from=2026-03-02&to=2026-03-02");

    assertThat(page)
        .contains(
            "Purchase of 10,000 titles of BI PAGARE 261203 from Banco Cedro",
            "14002 MXN 0.00 200,000.00 -200,000.00 0.00",
            "140020001 MX0MUE000015 0 10,000 0 10,000",
            "140020001 MX0MUE000023 5,000 0 0 5,000");
    assertThat(ceiba.text("/movements?from=2026-03-02&member=14001")).doesNotContain("140010001");
  }

  @Test
  void aPositionHasItsPendingTitlesAndItsValue() {
    // 89,900 x 9.80005 = 881,024.495
    assertThat(cedro.rows("positions", "titles", "pendingOut", "value", "currency"))
        .containsExactly("89900,700,881024.50,MXN");
    assertThat(ceiba.text("/cash")).contains(CEIBAS_CLABE);
  }

  @ParameterizedTest
  @CsvSource({
    "mon-, Mon-1",
    "BAD-1, Bad-1",
    "mx0mue000015, Open-1 Tue-1 Mon-1 Bad-1",
    "pagare, Open-1 Tue-1 Mon-1 Bad-1",
    "bolsa CEIBA, Tue-1 Mon-1",
    "encino, Open-1 Bad-1",
    "encimxmm, Open-1 Bad-1",
    "140030001, Open-1 Bad-1",
    "0000000002, Mon-1",
    "acero, ''",
    "%, ''"
  })
  void oneSearchFindsAcceptedAndRefusedInstructions(String words, String references) {
    String query = "?q=" + URLEncoder.encode(words, StandardCharsets.UTF_8);

    assertThat(String.join(" ", cedro.rows("instructions" + query, "reference")))
        .isEqualTo(references);
    assertThat(
            cedro
                .get("/instructions.csv" + query)
                .body()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1)[1]))
        .containsExactlyElementsOf(cedro.api("instructions" + query).findValuesAsText("reference"));
  }

  @Test
  void aRefusedInstructionIsListedOnlyWhenAskedForAndOnlyToItsMember() {
    assertThat(cedro.rows("instructions", "reference")).containsExactly("Open-1", "Tue-1", "Mon-1");
    assertThat(cedro.rows("instructions?status=rejected", "reference")).isEmpty();
    assertThat(cedro.get("/api/v1/instructions.csv?status=rejected").body())
        .doesNotContain("Bad-1");
    assertThat(cedro.text("/instructions?status=rejected")).contains("Bad-1");
    assertThat(
            cedro.rows(
                "instructions?status=rejected&q=bad",
                "reference",
                "titles",
                "amount",
                "counterparty",
                "reason"))
        .containsExactly("Bad-1,10000,98000.00,Banco Encino,DDAT");
    assertThat(ceiba.text("/search?q=bad-1")).contains("Nothing was found");
    assertThat(operator.rows("instructions?q=bad-1", "member")).containsExactly("14001");
  }

  @Test
  void aListSortsCountsAndAddsUp() {
    assertThat(cedro.rows("instructions?sort=amount", "amount"))
        .containsExactly("990.00", "7000.00", "98000.00");
    assertThat(cedro.rows("instructions?sort=-counterparty", "reference"))
        .containsExactly("Tue-1", "Mon-1", "Open-1");
    assertThat(cedro.get("/api/v1/instructions?sort=member").statusCode()).isEqualTo(400);
    assertThat(cedro.text("/instructions")).contains("3 rows", "Deliver MXN 3 105,990.00");
    assertThat(cedro.text("/instructions?q=pagare")).contains("4 rows", "Deliver MXN 3 105,990.00");
    String later = cedro.api("instructions?q=pagare&limit=2").get("next").asText();
    assertThat(cedro.text("/instructions?q=pagare&after=" + later))
        .contains("4 rows", "Deliver MXN 3 105,990.00")
        .doesNotContain("Open-1");
  }

  @Test
  void aStatementIsDownloadedAsItWasSent() {
    JsonNode statement = cedro.api("statements?q=mt950").at("/items/0");
    String page = "/sent/" + statement.get("output").asText();
    HttpResponse<String> download = cedro.get(page + "/download");
    served.messageTypesSentTo("14001");

    assertThat(download.headers().firstValue("Content-Disposition").orElseThrow())
        .endsWith(".MT950.fin\"");
    assertThat(served.sent).anyMatch(message -> message.body().equals(download.body()));
    assertThat(ceiba.get(page).statusCode()).isEqualTo(404);
    assertThat(ceiba.get(page + "/download").statusCode()).isEqualTo(404);
    assertThat(cedro.rows("sent?q=open-1", "type")).containsExactly("MT548");
    assertThat(cedro.rows("messages?q=bad-1&from=2026-03-03", "outcome"))
        .containsExactly("rejected");
    assertThat(cedro.rows("messages?q=bad-1&to=2026-03-02", "outcome")).isEmpty();
  }

  @Test
  void onlyTheOperatorsReadingsAreOnTheAuditTrail() {
    String input = cedro.api("messages?q=tue-1").at("/items/0/input").asText();
    cedro.get("/messages/" + input);

    assertThat(operator.api("messages?q=tue-1").toString()).doesNotContain("<Document");
    assertThat(operator.api("messages/" + input).at("/message/text").asText()).contains("Tue-1");
    assertThat(operator.text("/instructions/0000000002")).contains("Mon-1", "Bolsa Ceiba");
    assertThat(served.report("changes").lines().filter(line -> line.endsWith(",read")))
        .containsExactly(
            "2026-03-03T09:10,desk,,message " + input + " from 14001,,read",
            "2026-03-03T09:10,desk,,instruction 0000000002,,read");
  }

  @Test
  void todayChartsTheMembersOwnPesos() {
    assertThat(ceiba.get("/").body()).contains("09:00 · Received 5,000.00", "Paid 990.00");
    assertThat(cedro.get("/").body()).contains("Received 990.00").doesNotContain("5,000.00");
  }
}
