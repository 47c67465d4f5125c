package boveda.routes.portal;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.users.Role;
import boveda.routes.Cli;
import boveda.routes.gateway.Clocks;
import boveda.routes.home.Home;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every answer in these tests is held to what {@code /openapi.json} says of its call and status.
 */
class OpenApiTest {
  private static final String API = "/api/v1/";

  @TempDir static Path folder;
  private static ServedPortal served;
  private static Client cedro;
  private static JsonNode document;

  private final Set<String> faults = new TreeSet<>();

  @BeforeAll
  static void start() throws IOException {
    served = new ServedPortal(folder.resolve("home"), "2026-03-02T09:00");
    cedro = supervisorOf(served, "14001");
    document = served.anonymous().api("/openapi.json");
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @AfterEach
  void noAnswerBrokeItsSchema() {
    assertThat(faults).isEmpty();
  }

  @Test
  void everyBodyHasANamedSchemaAndEveryExampleFitsItsOwn() {
    assertThat(document.findValuesAsText("operationId")).doesNotHaveDuplicates();
    assertThat(document.get("paths").findValues("application/json"))
        .isNotEmpty()
        .allMatch(media -> media.get("schema").has("$ref"));
    assertThat(document.findValuesAsText("$ref"))
        .allMatch(reference -> document.at(reference.substring(1)).has("type"));
    JsonNode schemas = document.at("/components/schemas");
    for (Map.Entry<String, JsonNode> named : schemas.properties()) {
      Stream.concat(Stream.of(named.getValue()), named.getValue().path("properties").valueStream())
          .forEach(each -> each.path("examples").forEach(one -> check(each, one, named.getKey())));
    }
    assertThat(schemas.findValues("examples")).hasSizeGreaterThan(100);
  }

  @Test
  void theExamplesAreTakenAndTheStatedLimitsAreTheRealOnes() {
    for (String form : List.of("domestic-instruction", "hold", "withdrawal", "choose-channel")) {
      HttpResponse<String> answer = post(cedro, "commands/" + form, exampleOf(form).toString());
      assertThat(answer.statusCode()).as(answer.body()).isIn(200, 202);
    }
    for (JsonNode example : operation("messages", "post").findValue("examples")) {
      assertThat(post(cedro, "messages", example.get("value").asText()).statusCode())
          .isIn(200, 202);
    }
    int longest = document.at("/components/schemas/FinReference/maxLength").asInt();
    String trade = exampleOf("domestic-instruction").toString();
    for (int length : List.of(longest, longest + 1)) {
      String body = trade.replace("CED-1", "R".repeat(length));
      assertThat(post(cedro, "commands/domestic-instruction", body).statusCode())
          .isEqualTo(length == 16 ? 200 : 422);
    }
    post(cedro, "uploads", Cli.read(Cli.sample("layout-sale", ".txt")));
    assertThat(post(cedro, "commands/hold", " ".repeat(70_000)).statusCode()).isEqualTo(413);
    readEverything(cedro);
  }

  @Test
  void everyCallAnswersAsDescribedWhenItIsRefused() throws IOException {
    Client desk = supervisorOf(served, "operator");
    for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
      String call = path.getKey().substring(API.length());
      if (path.getValue().has("post")) {
        List.of(cedro, desk).forEach(client -> post(client, call, "{}"));
      }
      if (path.getValue().has("get")) {
        get(cedro, call, call.replaceAll("\\{.*}", "9999999999") + "?limit=0");
      }
    }
    assertThat(post(cedro, "commands/hold", "[").statusCode()).isEqualTo(400);
    assertThat(get(served.anonymous(), "today", "today").statusCode()).isEqualTo(401);
  }

  /** A few with many kinds of row, or all of them with {@code -Dopenapi.scenarios=all}. */
  static Stream<String> scenarios() {
    return System.getProperty("openapi.scenarios", "").equals("all")
        ? Stream.of(Cli.SCENARIOS.toFile().list((parent, name) -> !name.contains("."))).sorted()
        : Stream.of("fails", "repo-events");
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void theRowsOfAScenarioAreAsDescribed(String scenario) throws IOException {
    Path home = folder.resolve(scenario);
    Path out = folder.resolve(scenario + "-out");
    Cli.output("replay", Cli.SCENARIOS.resolve(scenario), "--out", out, "--home", home);
    String reached = Clocks.reached(Home.at(home).database()).toString();
    try (ServedPortal replayed = new ServedPortal(home, reached)) {
      String member = replayed.report("members").lines().skip(1).findFirst().orElseThrow();
      assertThat(readEverything(supervisorOf(replayed, member.substring(0, 5)))).isPositive();
      assertThat(readEverything(supervisorOf(replayed, "operator"))).isPositive();
    }
  }

  /** Makes every call that reads JSON, and returns how many rows it saw. */
  private int readEverything(Client client) {
    List<JsonNode> rows = new ArrayList<>();
    List<String> calls =
        document.get("paths").properties().stream()
            .filter(path -> path.getValue().has("get") && !path.getKey().endsWith(".csv"))
            .map(path -> path.getKey().substring(API.length()))
            .toList();
    for (String call : calls) {
      if (!call.contains("{")) {
        Client.json(get(client, call, call)).path("items").forEach(rows::add);
      }
    }
    for (String call : calls) {
      if (call.contains("{")) {
        String key = call.replaceAll(".*\\{|}.*", "");
        rows.stream()
            .filter(row -> row.has(key))
            .map(row -> row.get(key).asText())
            .distinct()
            .limit(5)
            .forEach(value -> get(client, call, call.replaceAll("\\{.*}", value)));
      }
    }
    return rows.size();
  }

  private HttpResponse<String> get(Client client, String call, String path) {
    return checked(call, client.get(API + path));
  }

  private HttpResponse<String> post(Client client, String call, String body) {
    return checked(call, client.send("POST", API + call, "application/json", body));
  }

  private HttpResponse<String> checked(String call, HttpResponse<String> answer) {
    String method = answer.request().method().toLowerCase(Locale.ROOT);
    String type = answer.headers().firstValue("Content-Type").orElse("").replaceAll(";.*", "");
    String place = method + " " + call + " " + answer.statusCode();
    JsonNode media =
        operation(call, method).at("/responses/" + answer.statusCode() + "/content").path(type);
    if (media.isMissingNode() || answer.statusCode() >= 500) {
      faults.add(place + " as " + type + " is not expected");
    } else if (type.equals("application/json")) {
      check(media.get("schema"), Client.json(answer), place);
    }
    return answer;
  }

  private void check(JsonNode schema, JsonNode value, String place) {
    faults.addAll(new SchemaCheck(document).faults(schema, value, place));
  }

  private static JsonNode exampleOf(String form) {
    JsonNode body = operation("commands/" + form, "post").get("requestBody");
    return document.at(body.findValue("$ref").asText().substring(1)).at("/examples/0");
  }

  private static JsonNode operation(String call, String method) {
    return document.get("paths").get(API + call).get(method);
  }

  private static Client supervisorOf(ServedPortal portal, String party) throws IOException {
    return new Client(
        portal.portal.address(), portal.enrol("user-" + party, party, Role.SUPERVISOR).token());
  }
}
