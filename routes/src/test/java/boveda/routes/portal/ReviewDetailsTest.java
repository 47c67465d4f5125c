package boveda.routes.portal;

import static boveda.routes.portal.ServedPortal.trade;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.users.Role;
import boveda.routes.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** What a review says beside the typed values, and what a correction keeps. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReviewDetailsTest {

  private ServedPortal served;
  private Client cedro;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    served = new ServedPortal(folder, "2026-03-02T09:00");
    served.price(ServedPortal.PAGARE, "9.80");
    cedro = served.user("cedro", "14001", Role.CLERK);
  }

  @AfterAll
  void stop() {
    Cli.output("verify", served.home.root());
    served.close();
  }

  /** Each test has a quantity of its own, so that its instructions match no other test's. */
  private static String book(
      Client member, String reference, String movement, String titles, String amount) {
    return member
        .command(
            "domestic-instruction", trade(reference, movement, "titles", titles, "amount", amount))
        .get("folio")
        .asText();
  }

  private String link(String folio, String action) {
    Matcher found =
        Pattern.compile("id=\"" + action + "\" href=\"([^\"]+)")
            .matcher(cedro.get("/instructions/" + folio).body());
    return found.find() ? found.group(1).replace("&amp;", "&") : "";
  }

  @Test
  void aPoolOrAReleasedPartIsNotDroppedAndAReplacementIsNamed() {
    String pooled =
        cedro
            .command(
                "domestic-instruction",
                trade(
                    "KEEP-1",
                    "deliver",
                    "titles",
                    "701",
                    "pool",
                    "P",
                    "poolSize",
                    "2",
                    "poolNumber",
                    "1"))
            .get("folio")
            .asText();
    String released =
        cedro
            .command(
                "domestic-instruction", trade("KEEP-2", "deliver", "titles", "702", "held", "true"))
            .get("folio")
            .asText();
    cedro.command(
        "release-part", Map.of("reference", "KEEP-3", "instruction", "KEEP-2", "titles", "10"));
    Map.of(pooled, "linked", released, "released-in-part")
        .forEach(
            (folio, code) -> {
              assertThat(link(folio, "correct-this")).isEmpty();
              assertThat(
                      cedro
                          .command(
                              "domestic-instruction", trade("KEEP-4", "deliver", "replaces", folio))
                          .at("/faults/0/code")
                          .asText())
                  .isEqualTo(code);
            });

    String plain = book(cedro, "KEEP-5", "deliver", "703", "6889.40");
    String folio =
        cedro
            .command(
                "domestic-instruction",
                trade(
                    "KEEP-6",
                    "deliver",
                    "titles",
                    "704",
                    "replaces",
                    plain,
                    "link",
                    "after",
                    "linkedTo",
                    "KEEP-7"))
            .get("folio")
            .asText();
    assertThat(cedro.api("instructions/" + folio).at("/links/0/linkedTo").asText())
        .isEqualTo("KEEP-7");
    assertThat(cedro.text("/instructions/" + plain)).contains("It was replaced by KEEP-6");
  }

  @Test
  void theOperatorSeesWhatABookingNames() throws IOException {
    String folio = book(cedro, "BLIND-1", "deliver", "801", "7849.80");
    Client desk = served.user("desk", "operator", Role.SUPERVISOR);
    Map<String, String> values =
        Map.of("reference", "B-1", "folio", folio, "titles", "801", "settledOn", "2026-03-02");
    String approval = desk.command("book-settlement", values).get("approval").asText();
    assertThat(desk.get("/approvals/" + approval).body())
        .contains("/instructions/" + folio, "140010001", "PAGARE", "Deliver", "7,849.80");
    assertThat(desk.text("/forms/book-correction?step=review&member=14002&amount=1.00&reason=x"))
        .contains("CEIBMXMM");
    assertThat(
            desk.text(
                "/forms/book-correction?step=review&account=140020001&isin=MX0MUE000015&titles=1&reason=x"))
        .contains("Account 140020001");
    assertThat(
            List.of(
                "adjust-repo?repo=1&amount=1.00&reason=x",
                "close-event?event=1",
                "drop-held-order?order=1&note=x"))
        .allMatch(form -> desk.get("/forms/" + form + "&step=review").statusCode() < 500);
    assertThat(desk.get("/users").body()).contains("disable-user").doesNotContain("unlock-user");
  }

  @Test
  void aRepoShowsItsAmountAtMaturity() {
    // 36,000.00 at 10% for 7 days of 360 earns 70.00.
    assertThat(
            cedro
                .post(
                    "/forms/repo-instruction",
                    trade(
                        "REPO-1",
                        "deliver",
                        "isin",
                        "mx0mue000015",
                        "titles",
                        "1",
                        "amount",
                        "36000.00",
                        "maturity",
                        "2026-03-09",
                        "rate",
                        "10",
                        "step",
                        "review"))
                .body())
        .contains("MXN 36,070.00", "<strong>1</strong> title of");
  }
}
