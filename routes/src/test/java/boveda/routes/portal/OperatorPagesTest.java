package boveda.routes.portal;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.admin.HealthReport;
import boveda.adapters.users.Role;
import boveda.routes.Cli;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OperatorPagesTest {
  private ServedPortal served;
  private Client operator;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    served = new ServedPortal(folder, "2026-03-02T09:00");
    operator = served.user("desk", "operator", Role.CLERK);
  }

  @AfterAll
  void stop() {
    served.close();
  }

  @Test
  void theMarketsDaySaysWhatFailsAndWhoHoldsUpWhom() throws IOException {
    Client cedro = served.user("cedro", "14001", Role.CLERK);
    Client ceiba = served.user("ceiba", "14002", Role.CLERK);
    served.deposit("902180000000140027", "1500.00");
    Map.of("SETTLES", "1000.00", "NO-CASH", "98000.00")
        .forEach(
            (reference, amount) -> {
              String[] terms = {"amount", amount, "partial", "false"};
              cedro.command(
                  "domestic-instruction", ServedPortal.trade(reference, "deliver", terms));
              ceiba.command(
                  "domestic-instruction", ServedPortal.trade(reference, "receive", terms));
            });
    cedro.command(
        "domestic-instruction", ServedPortal.trade("ALONE", "deliver", "amount", "70.00"));
    cedro.command(
        "domestic-instruction",
        ServedPortal.trade("LATER", "deliver", "settlementDate", "2026-03-04"));
    served.at("2026-03-02T09:10");

    assertThat(operator.rows("fail-causes", "cause", "trades", "value"))
        .containsExactly("lack-of-cash,1,98000.00", "pending-match,1,70.00");
    assertThat(operator.rows("hold-ups", "failing", "heldUp", "cause", "value"))
        .containsExactly("Bolsa Ceiba,Banco Cedro,lack-of-cash,98000.00");
    assertThat(operator.text("/market")).contains("Domestic 1 0 1,000.00 MXN");
    assertThat(cedro.get("/market").statusCode()).isEqualTo(403);
  }

  @Test
  void aConfirmationOfNoOrderIsOfferedAsCorrectionsOfNobodysAccount() {
    String purchase = Cli.read(Cli.sample("funded-purchase", "settled.fin"));
    served.deliver(Party.EUROCLEAR, purchase.replaceFirst("RELA//[0-9]+", "RELA//NONREF"));

    assertThat(pageOf("NONREF"))
        .contains(
            "isin=DE000MUE0030",
            "titles=1000\"",
            "amount=EUR+-25000.00",
            "resolve-exception?exception=")
        .doesNotContain("account=", "member=", "/forms/book-settlement");

    String exception = operator.api("exceptions?q=NONREF").at("/items/0/exception").asText();
    String reason =
        URLDecoder.decode(
            pageOf("NONREF").replaceFirst("(?s).*?reason=([^&\"]+).*", "$1"),
            StandardCharsets.UTF_8);
    String approval =
        operator
            .command(
                "book-correction",
                Map.of("reference", "C-1", "member", "14001", "amount", "1.00", "reason", reason))
            .get("approval")
            .asText();
    assertThat(pageOf("NONREF")).contains("/approvals/" + approval);
    assertThat(
            operator
                .get("/forms/resolve-exception?step=review&note=x&exception=" + exception)
                .body())
        .contains("href=\"/exceptions/" + exception, "NONREF");
  }

  @Test
  void aReversalIsNeverOfferedAsASettlementNorForAnInstructionThatIsNoOrder() throws IOException {
    Client encino = served.user("encino", "14003", Role.CLERK);
    String[] later = {"account", "140030001", "settlementDate", "2026-03-04"};
    String domestic =
        encino
            .command("domestic-instruction", ServedPortal.trade("HOME", "receive", later))
            .get("folio")
            .asText();
    served.deliver(
        Party.EUROCLEAR,
        Cli.read(Cli.ROOT.resolve("samples/demo/portal/unknown-confirmation.fin"))
            .replace("NEWM", "RVSL")
            .replace("NONREF", domestic));

    assertThat(pageOf(domestic))
        .contains("titles=-300")
        .doesNotContain("account=", "/forms/book-settlement");
  }

  @Test
  void aParkedMessageIsOfferedForRetry() {
    served.park("14001", "some text");
    String input = operator.api("parked").at("/items/0/input").asText();

    assertThat(pageOf("fault")).contains("/forms/retry-input?input=" + input, "some text");
    assertThat(served.report("changes"))
        .contains("desk,,list parked", "desk,,message " + input + " from 14001");
  }

  @Test
  void todayShowsWhatHealthSays() {
    HealthReport report = served.context.health().get();

    assertThat(operator.text("/")).contains("The gateway cannot work", report.problems().get(0));
  }

  @Test
  void aPageThatRefreshesItselfDoesNotKeepItsSessionAlive() throws IOException {
    Client absent = served.user("absent", "14001", Role.VIEWER);
    served.advanceRealTime(Duration.ofMinutes(10));
    operator.get("/");
    assertThat(absent.get("/?refresh").statusCode()).isEqualTo(200);
    served.advanceRealTime(Duration.ofMinutes(10));

    assertThat(operator.get("/").statusCode()).isEqualTo(200);
    assertThat(absent.get("/?refresh").statusCode()).isEqualTo(303);
  }

  private String pageOf(String words) {
    return operator
        .get(
            "/exceptions/"
                + operator.api("exceptions?q=" + words).at("/items/0/exception").asText())
        .body();
  }
}
