package boveda.routes.portal;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.security.Lau;
import boveda.adapters.store.rows.Outgoing;
import boveda.adapters.users.Role;
import boveda.messages.alliance.DataPduWriter;
import boveda.messages.reading.Reading;
import boveda.routes.Cli;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import boveda.settlement.restore.HeldOrder;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HttpChannelTest {
  private static final String SALE = sample("sale.fin");

  private ServedPortal served;
  private Client cedro;
  private Client ceiba;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    served = new ServedPortal(folder.resolve("home"), "2026-03-02T09:00");
    cedro = robot("cedro", "14001", Role.CLERK);
    ceiba = robot("ceiba", "14002", Role.CLERK);
  }

  @AfterEach
  void stop() {
    served.close();
  }

  @Test
  void aPostedResendIsAnsweredWithTheMarkedCopies() {
    only(cedro, SALE, 200);

    JsonNode answers =
        only(cedro, "{\"type\":\"resend\",\"reference\":\"R1\",\"from\":1,\"to\":1}", 200)
            .get("answers");

    JsonNode copy = answers.get(answers.size() - 1);
    assertThat(copy.get("number").asLong()).isEqualTo(1);
    assertThat(copy.get("text").asText()).contains("RELA//CED-1", "{PDE:}");
  }

  @Test
  void aTradeGoesInAsFinAndIso20022AndIsAnsweredInEachOutboxAlone() {
    JsonNode sale = only(cedro, SALE, 200);
    assertThat(sale.get("outcome").asText()).isEqualTo("accepted");
    assertThat(sale.get("folio").asText()).isEqualTo("0000000001");
    assertThat(sale.at("/answers/0/text").asText()).contains("{2:I548", "RELA//CED-1");
    assertThat(only(ceiba, sample("purchase.xml"), 200).get("answers").findValuesAsText("type"))
        .containsOnly("sese.024");
    served.deposit("902180000000140027", "100000.00");
    served.at("2026-03-02T09:05");

    assertThat(outboxOf(cedro, 100).stream().map(item -> item.get("type").asText()))
        .startsWith("MT548")
        .contains("MT547");
    assertThat(outboxOf(ceiba, 100).toString()).contains("sese.025").doesNotContain("B14001");
    assertThat(served.messageTypesSentTo("14001")).doesNotContain("MT548", "MT547");

    JsonNode again = only(cedro, SALE, 200);
    assertThat(again.get("outcome").asText()).isEqualTo("duplicate");
    assertThat(again.get("folio")).isEqualTo(sale.get("folio"));
    assertThat(again.at("/answers/0/number").asLong()).isEqualTo(1);
    assertThat(again.at("/answers/0/text").asText()).contains("{PDE:}");
    assertThat(only(ceiba, SALE, 422).at("/faults/0/code").asText()).isEqualTo("SAFE");
    assertThat(served.report("changes")).contains("cedro,", "input 1 of 14001");
    Cli.output("verify", served.home.root());
  }

  @Test
  void eachOfManyMessagesIsAnsweredAndTheOutboxPagesThroughAllOfThem() {
    String body =
        IntStream.rangeClosed(1, 502)
            .mapToObj(i -> SALE.replace("CED-1", "M" + i).replace("MXN98000,", amountOf(i)))
            .collect(Collectors.joining("$\n"));
    HttpResponse<String> answer = post(cedro, body);
    JsonNode results = Client.json(answer).get("results");

    assertThat(answer.statusCode()).isEqualTo(200);
    assertThat(Client.json(answer).get("faulty").asInt()).isEqualTo(1);
    assertThat(results).hasSize(502);
    assertThat(results.at("/1/faults/0/text").asText()).contains("19A");
    assertThat(results.at("/501/reference").asText()).isEqualTo("M502");
    assertThat(results.at("/501/answers/0/number").asInt()).isEqualTo(502);
    only(cedro, SALE.replace("CED-1", "M1").replace("MXN98000,", amountOf(1)), 200);
    assertThat(outboxOf(cedro, 120).stream().map(item -> item.get("number").asLong()))
        .containsExactlyElementsOf(LongStream.rangeClosed(1, 502).boxed().toList());
    assertThat(outboxOf(ceiba, 100)).isEmpty();
    for (String query : List.of("after=-1", "after=x", "limit=0", "wait=61", "party=14002")) {
      assertThat(cedro.get("/api/v1/outbox?" + query).statusCode()).as(query).isEqualTo(400);
    }
    assertThat(post(cedro, "").statusCode()).isEqualTo(400);
    assertThat(only(cedro, "hello", 422).get("type").asText()).isEqualTo("unknown");
  }

  @Test
  void answersAndTheOutboxAreInTheChosenEnvelopeAndWaitForTheirKey() throws IOException {
    served.deliver(
        Party.OPERATOR,
        "{\"type\":\"put-output-options\",\"reference\":\"O\",\"by\":\"desk\",\"party\":\"14001\",\"envelope\":\"alliance\",\"signature\":\"lau\"}");
    JsonNode unanswered =
        only(cedro, DataPduWriter.around(SALE.replaceAll("\r?\n", "\r\n")).orElseThrow(), 200);
    assertThat(unanswered.get("folio").asText()).isEqualTo("0000000001");
    assertThat(unanswered.get("answers")).isEmpty();
    assertThat(cedro.get("/api/v1/outbox").statusCode()).isEqualTo(503);

    String key = served.home.keyring().issueLauKey(Party.of("14001"), "test").secret();
    for (JsonNode message :
        List.of(outboxOf(cedro, 1).get(0), only(cedro, SALE, 200).at("/answers/0"))) {
      Reading received =
          served.context.inbound().reread("", null, "", message.get("text").asText());
      assertThat(received.text()).contains("<DataPDU", "fin.548");
      assertThat(Lau.signatureIn(received).orElseThrow()).accepts(key);
    }
  }

  @Test
  void aCallWaitsForItsOwnPartysNextMessage() throws Exception {
    CompletableFuture<JsonNode> waiting =
        CompletableFuture.supplyAsync(() -> cedro.api("outbox?after=0&wait=60"));
    only(ceiba, sample("purchase-mistyped.xml"), 200);
    assertThat(ceiba.api("outbox?after=1&wait=1").toString())
        .isEqualTo("{\"items\":[],\"last\":1}");
    assertThat(waiting).isNotDone();
    only(cedro, SALE, 200);
    assertThat(waiting.get(30, TimeUnit.SECONDS).at("/items/0/type").asText()).isEqualTo("MT548");
  }

  @Test
  void aPartyCanHaveOnlySoManyCallsWaiting() {
    List<CompletableFuture<Integer>> calls = new ArrayList<>();
    for (int i = 0; i < 17; i++) {
      calls.add(
          CompletableFuture.supplyAsync(
              () -> cedro.get("/api/v1/outbox?wait=60").statusCode(),
              call -> new Thread(call).start()));
    }
    assertThat(CompletableFuture.anyOf(calls.toArray(CompletableFuture<?>[]::new)).join())
        .isEqualTo(429);
    only(cedro, SALE, 200);
    assertThat(calls.stream().map(CompletableFuture::join).filter(status -> status == 200))
        .hasSize(16);
  }

  @Test
  void theOutboxStopsAtWhatIsDurableAndSkipsWhatIsHeld() {
    List.of("A", "B", "C").forEach(name -> only(cedro, SALE.replace("CED-1", name), 200));
    served
        .context
        .writer()
        .commit(
            books -> {
              Outgoing third = books.records().find(Outgoing.class, 3L).orElseThrow();
              books.records().put(HeldOrder.of(2, Channel.QUEUE));
              // The engine has not counted this one, so the writer never reports it as committed.
              books
                  .records()
                  .put(
                      new Outgoing(
                          1000,
                          third.party(),
                          4,
                          Channel.HTTP,
                          third.at(),
                          "MT548",
                          "fin",
                          "B140010000000004",
                          null,
                          third.body()));
            });
    assertThat(cedro.api("outbox").findValuesAsText("number")).containsExactly("1", "3");
  }

  @Test
  void anArchivedMessageIsGivenWithTheNameOfItsArchive() {
    only(cedro, SALE.replace("MXN98000,", amountOf(2)), 422);
    served.at("2026-03-03T09:00");
    served.messageTypesSentTo("14001");
    Cli.output("archive", served.home.root(), "--before", "2026-03-03");
    JsonNode first = cedro.api("outbox").at("/items/0");
    assertThat(first.has("text")).isFalse();
    assertThat(served.home.archive().resolve(first.get("archive").asText())).isRegularFile();
  }

  @Test
  void aPaymentWaitsForASecondPersonAndARetryBooksNothing() throws IOException {
    served.deposit("902180000000140014", "60000.00");
    String withdrawal = sample("withdrawal.fin");
    JsonNode asked = only(cedro, withdrawal, 202);
    assertThat(only(cedro, withdrawal, 202)).isEqualTo(asked);
    assertThat(served.report("cash")).contains("14001,MXN,60000.00");
    Client supervisor = robot("boss", "14001", Role.SUPERVISOR);
    assertThat(supervisor.api("approvals").toString()).contains("50000.00", "072180000000140012");

    Map<String, String> approval = Map.of("approval", asked.get("approval").asText());
    assertThat(supervisor.command("approve", approval).get("outcome").asText())
        .isEqualTo("accepted");
    assertThat(only(cedro, withdrawal, 200).get("outcome").asText()).isEqualTo("duplicate");
    assertThat(served.report("cash")).contains("14001,MXN,10000.00");
    assertThat(post(robot("viewer", "14001", Role.VIEWER), SALE).statusCode()).isEqualTo(403);
  }

  @Test
  void anOperatorSendsCommandsInItsOwnNameAndUnderTheRulesOfTheirForms() throws IOException {
    Client desk = robot("desk", "operator", Role.CLERK);
    String extend =
        "{\"type\":\"extend-day\",\"reference\":\"X\",\"by\":\"%s\",\"close\":\"19:00\"}";
    String account =
        "{\"type\":\"put-account\",\"reference\":\"Y\",\"by\":\"desk\",\"account\":{\"id\":\"140010009\",\"kind\":\"own\"}}";
    assertThat(only(desk, extend.formatted("another"), 422).at("/faults/0/field").asText())
        .isEqualTo("by");
    only(desk, extend.formatted("desk"), 200);
    only(desk, account, 202);
    assertThat(only(cedro, account, 422).at("/faults/0/text").asText()).contains("operator");
    assertThat(served.report("accounts")).doesNotContain("140010009");
  }

  @Test
  void aSignatureIsNotNeededButMustBeGood() throws IOException {
    String signature = served.home.keyring().heldFor(Party.of("14001"), "test").sign(SALE);
    for (String forged : List.of(SALE.replace("10000", "20000"), sample("withdrawal.fin"))) {
      assertThat(cedro.postSigned(forged, signature).body())
          .contains("\"rejected\"", "the signature does not match");
    }
    assertThat(cedro.postSigned(SALE, signature).statusCode()).isEqualTo(200);
    assertThat(served.report("signatures")).contains("certificate-");
  }

  @Test
  void aMemberWithoutAQueueGetsItsMessagesInItsOutboxOrItsFolder() throws IOException {
    choose(cedro, "14001", "outbox");
    choose(ceiba, "14002", "folder");
    cedro.command("domestic-instruction", ServedPortal.trade("FORM", "deliver"));
    cedro.command("domestic-instruction", ServedPortal.trade("FORM", "deliver"));
    served.at("2026-03-02T18:30");

    assertThat(served.messageTypesSentTo("14001")).isEmpty();
    assertThat(served.messageTypesSentTo("14002")).isEmpty();
    assertThat(outboxOf(cedro, 100).toString()).contains("MT548", "MT535");
    assertThat(served.sent)
        .noneMatch(message -> message.party().name().equals("14001"))
        .filteredOn(message -> message.party().name().equals("14002"))
        .allMatch(message -> message.channel() == Channel.FOLDER)
        .anyMatch(message -> message.type().equals("sese.028"));
  }

  private void choose(Client clerk, String member, String channel) throws IOException {
    JsonNode asked = clerk.command("choose-channel", Map.of("reference", "C", "channel", channel));
    robot("boss" + member, member, Role.SUPERVISOR)
        .command("approve", Map.of("approval", asked.get("approval").asText()));
  }

  private Client robot(String name, String party, Role role) throws IOException {
    return new Client(served.portal.address(), served.enrol(name, party, role).token());
  }

  private static String amountOf(int message) {
    return message == 2 ? "MXN98000." : "MXN98000,";
  }

  private static HttpResponse<String> post(Client client, String body) {
    return client.send("POST", "/api/v1/messages", "application/x-www-form-urlencoded", body);
  }

  private static JsonNode only(Client client, String message, int status) {
    HttpResponse<String> answer = post(client, message);
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
    assertThat(Client.json(answer).get("results")).hasSize(1);
    return Client.json(answer).at("/results/0");
  }

  private static List<JsonNode> outboxOf(Client client, int limit) {
    List<JsonNode> items = new ArrayList<>();
    for (String after = "0"; !after.isEmpty(); ) {
      JsonNode page = client.api("outbox?limit=" + limit + "&after=" + after);
      page.get("items").forEach(items::add);
      after = page.path("next").asText();
    }
    return items;
  }

  private static String sample(String name) {
    return Cli.read(Cli.ROOT.resolve("samples/member").resolve(name));
  }
}
