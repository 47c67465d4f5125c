package boveda.routes.portal;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.portal.web.SiteMap;
import boveda.adapters.users.Role;
import boveda.routes.Cli;
import boveda.routes.gateway.Clocks;
import boveda.routes.home.Home;
import boveda.settlement.model.Party;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lists agree with the reports, on the books that the scenarios leave. */
class ListsTest {
  @TempDir private Path folder;

  private ServedPortal until(String scenario, String time) throws IOException {
    Path home = folder.resolve("home");
    Cli.output(
        "replay",
        Cli.SCENARIOS.resolve(scenario),
        "--out",
        folder.resolve("out"),
        "--home",
        home,
        "--until",
        time);
    return new ServedPortal(home, time);
  }

  private ServedPortal after(String scenario) throws IOException {
    Path home = folder.resolve("home");
    Cli.output(
        "replay", Cli.SCENARIOS.resolve(scenario), "--out", folder.resolve("out"), "--home", home);
    return new ServedPortal(home, Clocks.reached(Home.at(home).database()).toString());
  }

  private static List<String> report(
      ServedPortal served, String name, String prefix, int... columns) {
    List<String> rows =
        served
            .report(name)
            .lines()
            .skip(1)
            .map(line -> line.split(",", -1))
            .map(
                cells ->
                    Arrays.stream(columns)
                        .mapToObj(column -> cells[column])
                        .collect(Collectors.joining(",")))
            .filter(row -> row.startsWith(prefix))
            .toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }

  private static void assertEveryPageOpens(Client client) {
    SiteMap.LISTINGS.forEach(
        listing ->
            assertThat(client.get("/" + listing.name()).statusCode())
                .as(listing.name())
                .isIn(200, 403));
  }

  @Test
  void onlyThePairSeesItsMarginAndCollateral() throws IOException {
    try (ServedPortal served = after("repo-call-returned")) {
      for (String member : List.of("14001", "14002")) {
        Client client = served.user("u" + member, member, Role.CLERK);
        assertThat(client.rows("margin", "account", "date", "netExposure", "toReceive"))
            .containsExactlyInAnyOrderElementsOf(report(served, "margin", member, 1, 0, 3, 4));
        assertThat(client.rows("collateral", "giver", "holder", "asset", "quantity"))
            .containsExactlyInAnyOrderElementsOf(report(served, "collateral", "", 0, 1, 2, 3));
        assertEveryPageOpens(client);
      }
      Client stranger = served.user("stranger", "14003", Role.CLERK);
      SiteMap.LISTINGS.forEach(
          listing ->
              assertThat(stranger.get("/" + listing.name() + ".csv").body())
                  .as(listing.name())
                  .doesNotContain("140010001", "140020001"));
    }
  }

  @Test
  void aMemberSeesOnlyItsOwnPenalties() throws IOException {
    try (ServedPortal served = after("penalty-month")) {
      Client client = served.user("cedro", "14001", Role.VIEWER);
      assertThat(
              client.rows("penalties", "reference", "date", "type", "euros").stream()
                  .map(row -> "14001," + row))
          .containsExactlyInAnyOrderElementsOf(report(served, "penalties", "14001", 0, 1, 2, 3, 4));
      assertEveryPageOpens(client);
      assertEveryPageOpens(served.user("desk", "operator", Role.SUPERVISOR));
    }
  }

  @Test
  void anOpenRepoShowsWhatItsClosingLegWillPay() throws IOException {
    try (ServedPortal served = until("repo-to-maturity", "2026-03-02T12:00")) {
      Client ceiba = served.user("ceiba", "14002", Role.CLERK);
      String page = "/repos/" + ceiba.api("repos").at("/items/0/repo").asText();

      // 10,000,000.00 x 7.20% x 28 / 360 = 56,000.00
      assertThat(ceiba.text(page))
          .contains(
              "Bolsa Ceiba lends MXN 10,000,000.00 to Banco Cedro", "is repaid MXN 10,056,000.00");
      assertThat(ceiba.get("/instructions/0000000002").body()).contains(page);
      assertThat(served.user("encino", "14003", Role.CLERK).get(page).statusCode()).isEqualTo(404);
    }
  }

  @Test
  void aFloatingRepoIsEstimatedAtTheLatestFixing() throws IOException {
    try (ServedPortal served = new ServedPortal(folder, "2026-03-02T09:00")) {
      Client cedro = served.user("cedro", "14001", Role.CLERK);
      String[] terms = {
        "amount", "360000.00", "maturity", "2026-03-12", "referenceRate", "TIIE", "spread", "0.5"
      };
      cedro.command("repo-instruction", ServedPortal.trade("R-1", "deliver", terms));
      served
          .user("ceiba", "14002", Role.CLERK)
          .command("repo-instruction", ServedPortal.trade("R-1", "receive", terms));
      assertThat(cedro.rows("repos", "amountAtMaturity", "certainty"))
          .containsExactly(",no-fixing");

      served.deliver(
          Party.OPERATOR,
          "{\"type\":\"put-fixing\",\"reference\":\"F-1\",\"by\":\"desk\",\"name\":\"TIIE\",\"date\":\"2026-03-02\",\"percent\":7}");

      // 360,000.00 x 7.5% x 10 / 360 = 750.00
      assertThat(cedro.rows("repos", "amountAtMaturity", "certainty"))
          .containsExactly("360750.00,estimated");
    }
  }

  @Test
  void aHolderSeesTheCouponThatItWillBePaidAndNobodyElses() throws IOException {
    try (ServedPortal served = until("coupon", "2026-03-02T12:00")) {
      Client cedro = served.user("cedro", "14001", Role.CLERK);
      String page = "/events/" + cedro.api("events").at("/items/0/folio").asText();

      assertThat(cedro.text(page))
          .contains("Interest payment", "18,326.39 MXN", "7,330.56 MXN")
          .doesNotContain("INTR", "140020001", "10,995.83");
      assertThat(served.user("stranger", "14009", Role.CLERK).get(page).statusCode())
          .isEqualTo(404);
    }
  }

  @Test
  void pledgedTitlesStayInTheirGiversPosition() throws IOException {
    try (ServedPortal served = until("repo-call-returned", "2026-03-03T12:00")) {
      assertThat(served.user("cedro", "14001", Role.CLERK).get("/positions.csv").body())
          .containsPattern("140010001,.*,MX0MUE000015,local,[0-9]+,[0-9]*,[0-9]*,21000,");
    }
  }

  @Test
  void aHolderSeesItsEventAndElects() throws IOException {
    try (ServedPortal served = until("voluntary-event", "2026-03-02T09:50")) {
      Client client = served.user("cedro", "14001", Role.CLERK);
      JsonNode option = client.api("options").at("/items/0");
      String event = option.get("event").asText();
      assertThat(
              client
                  .command(
                      "elect",
                      Map.of(
                          "reference",
                          "E-1",
                          "event",
                          event,
                          "account",
                          "140010001",
                          "option",
                          option.get("option").asText(),
                          "titles",
                          100))
                  .toString())
          .contains("accepted");
      assertThat(client.rows("elections", "election", "titles")).containsExactly("E-1,100");
      assertThat(served.user("ceiba", "14002", Role.CLERK).rows("elections", "election")).isEmpty();
      assertThat(
              client
                  .command(
                      "cancel-election",
                      Map.of("reference", "E-2", "event", event, "election", "E-1"))
                  .toString())
          .contains("accepted");
      assertThat(served.messageTypesSentTo("14001")).contains("MT567");
      assertThat(served.user("stranger", "14009", Role.CLERK).api("events").get("items")).isEmpty();
      assertEveryPageOpens(client);
    }
  }
}
