package boveda.routes.portal;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.portal.auth.Users;
import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormField;
import boveda.adapters.portal.read.Listing;
import boveda.adapters.portal.web.Endpoint;
import boveda.adapters.portal.web.SiteMap;
import boveda.adapters.portal.web.Texts;
import boveda.adapters.users.Role;
import boveda.settlement.ledger.Cause;
import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls every route anonymously, as another member and in the wrong role. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AccessTest {
  private static final Pattern OPERATOR_PATHS =
      Pattern.compile(
          "/(health|market|outputs|hold-ups|fail-causes|cycles|queues|exceptions|parked|held-orders|release-held-order|drop-held-order|end-order-hold|breaks|reconciliation|users|changes|put-member|put-security|extend-day|retry-input|book-funding|unlock-user|disable-user)(\\.csv)?$");

  private ServedPortal served;
  private Client owner;
  private String folio;
  private String approval;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    served = new ServedPortal(folder, "2026-03-02T09:00");
    owner = served.user("cedro", "14001", Role.CLERK);
    served.deposit("902180000000140014", "777777.77");
    folio =
        owner
            .command("domestic-instruction", ServedPortal.trade("PRIVATE-1", "deliver"))
            .get("folio")
            .asText();
    approval =
        owner
            .command("withdrawal", Map.of("reference", "PRIVATE-2", "amount", "5.00"))
            .get("approval")
            .asText();
    served.at("2026-03-02T11:00");
  }

  @AfterAll
  void stop() {
    served.close();
  }

  private HttpResponse<String> call(Client client, Endpoint endpoint) {
    String path =
        endpoint
            .path()
            .replace("{folio}", folio)
            .replace("{input}", "2")
            .replace("{approval}", approval)
            .replaceAll("\\{(output|repo|event|exception)}", "2");
    return endpoint.method().equals(HandlerType.GET)
        ? client.get(path)
        : client.post(path, Map.of());
  }

  private List<Endpoint> endpointsThatKeepCredentials() {
    return served.portal.endpoints().stream()
        .filter(
            endpoint ->
                !endpoint.path().equals("/logout")
                    && !endpoint.path().equals("/account/first-password")
                    && !endpoint.path().equals("/account/token"))
        .toList();
  }

  @Test
  void everyRouteRefusesAnAnonymousUser() {
    for (Client anonymous :
        List.of(served.anonymous(), new Client(served.portal.address(), "bvd_wrong"))) {
      for (Endpoint endpoint : served.portal.endpoints()) {
        HttpResponse<String> answer = call(anonymous, endpoint);
        boolean api = endpoint.path().startsWith("/api/");
        assertThat(answer.statusCode()).as(endpoint.path()).isEqualTo(api ? 401 : 303);
        assertThat(answer.headers().firstValue("Location").orElse(""))
            .matches(api ? "" : "/login(\\?next=%2F.*)?");
      }
      assertThat(anonymous.get("/api/v1/no-such-list").statusCode()).isEqualTo(401);
    }
  }

  @Test
  void aMemberCannotReadOrChangeAnothersData() throws IOException {
    Client other = served.user("encino", "14003", Role.SUPERVISOR);
    for (Endpoint endpoint : endpointsThatKeepCredentials()) {
      HttpResponse<String> answer = call(other, endpoint);
      assertThat(answer.body())
          .as(endpoint.path())
          .doesNotContain(
              "PRIVATE", "140010001", "777777", "777,777", "902180000000140014", approval);
      assertThat(answer.statusCode()).as(endpoint.path()).isLessThan(500);
      if (endpoint.path().contains("{folio}") || endpoint.path().contains("{approval}")) {
        assertThat(answer.statusCode()).isEqualTo(404);
      }
      if (OPERATOR_PATHS.matcher(endpoint.path()).find()) {
        assertThat(answer.statusCode()).as(endpoint.path()).isEqualTo(403);
      }
    }
    assertThat(other.api("instructions?account=140010001").get("items")).isEmpty();
    assertThat(
            other
                .command("cancel", Map.of("reference", "X-1", "instruction", "PRIVATE-1"))
                .at("/faults/0/code")
                .asText())
        .isEqualTo("NRGN");
    assertThat(other.command("approve", Map.of("approval", approval)).at("/faults/0/code").asText())
        .isEqualTo("no-approval");
    assertThat(
            other
                .command("domestic-instruction", ServedPortal.trade("X-2", "deliver"))
                .at("/faults/0/code")
                .asText())
        .isEqualTo("SAFE");
    assertThat(owner.api("instructions/" + folio).at("/instruction/status").asText())
        .isEqualTo("pending-match");
  }

  @ParameterizedTest
  @CsvSource({"14001, VIEWER", "14001, CLERK", "operator, VIEWER", "operator, SUPERVISOR"})
  void eachRouteAdmitsOnlyItsPartiesAndRoles(String party, Role role) throws IOException {
    Client client = served.user("u" + party + Words.of(role), party, role);
    for (Endpoint endpoint : endpointsThatKeepCredentials()) {
      String path = endpoint.path();
      int status = call(client, endpoint).statusCode();
      boolean admitted =
          endpoint.access().audience().includes(Party.of(party))
              && role.compareTo(endpoint.access().role()) >= 0;
      assertThat(status)
          .as(path)
          .isIn(
              !admitted
                  ? List.of(403)
                  : path.contains("{approval}") && party.equals("operator")
                      ? List.of(404)
                      : endpoint.method().equals(HandlerType.GET)
                          ? List.of(path.matches(".*\\{(repo|event|exception)}") ? 404 : 200)
                          : List.of(400, 422));
      if ((role == Role.VIEWER && path.matches(".*/(forms|commands|upload).*"))
          || (role == Role.CLERK && path.matches(".*/(approve|decline)"))) {
        assertThat(status).as(path).isEqualTo(403);
      }
    }
  }

  @Test
  void everyFormNeedsItsCsrfToken() throws IOException {
    Client supervisor = served.user("forged", "14001", Role.SUPERVISOR);
    for (Endpoint endpoint : served.portal.endpoints()) {
      if (endpoint.method().equals(HandlerType.POST) && !endpoint.path().startsWith("/api/")) {
        assertThat(
                supervisor
                    .post(endpoint.path().replace("{approval}", approval), Map.of("csrf", "wrong"))
                    .statusCode())
            .as(endpoint.path())
            .isEqualTo(403);
      }
    }
    assertThat(served.anonymous().post("/login", Map.of("name", "cedro")).statusCode())
        .isEqualTo(403);
  }

  @Test
  void pagesAllowOnlyOurOwnScriptsAndTheDescriptionHasEveryCall() {
    HttpResponse<String> page = owner.get("/");
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'none'")
        .contains("script-src 'self';")
        .doesNotContain("unsafe");
    assertThat(page.body()).doesNotContain("<script>", " style=", "http://", "https://");
    JsonNode paths = served.anonymous().api("/openapi.json").get("paths");
    assertThat(paths.fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(
            served.portal.endpoints().stream()
                .map(Endpoint::path)
                .filter(path -> path.startsWith("/api/"))
                .distinct()
                .toList());
  }

  @Test
  void bothLanguagesHaveEveryLabel() throws IOException {
    Set<String> needed = new TreeSet<>();
    for (Listing listing : SiteMap.LISTINGS) {
      needed.add("title." + listing.name());
      listing.view().columns().forEach(column -> needed.add("field." + column.name()));
      listing.view().filters().forEach(filter -> needed.add("field." + filter.name()));
    }
    for (Form form : new SiteMap(served.context, new Users(served.context)).forms()) {
      needed.add("title." + form.name());
      for (FormField field : form.fields()) {
        needed.add(
            "field."
                + (field.name().endsWith(".id")
                    ? field.name()
                    : field.name().replaceAll(".*\\.", "")));
        field.choices().forEach(choice -> needed.add("word." + choice));
      }
    }
    Arrays.stream(Cause.values()).forEach(cause -> needed.add("cause." + Words.of(cause)));
    needed.removeAll(Texts.ENGLISH.keys());
    assertThat(needed).isEmpty();
    assertThat(Texts.SPANISH.keys()).isEqualTo(Texts.ENGLISH.keys());
    assertThat(owner.get("/cash?lang=es").body()).contains("lang=\"es\"", "Efectivo", "777,777.77");
  }
}
