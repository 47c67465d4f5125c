package boveda.routes.gateway;

import static boveda.routes.gateway.RequestTexts.CEDRO;
import static boveda.routes.gateway.RequestTexts.json;
import static boveda.routes.gateway.RequestTexts.mt549;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import boveda.adapters.archive.Archiver;
import boveda.adapters.channel.Delivery;
import boveda.adapters.channel.DeliveryBatch;
import boveda.adapters.store.SqlRecords;
import boveda.adapters.store.rows.Outgoing;
import boveda.adapters.terminal.ProgressLine;
import boveda.messages.reading.Source;
import boveda.routes.Cli;
import boveda.routes.fixture.ValidOutput;
import boveda.routes.home.Home;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import boveda.settlement.restore.HeldOrder;
import boveda.settlement.restore.OrderHold;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of a request between its acceptance and its answer. */
class RequestLifeTest {
  private final AtomicReference<LocalDateTime> clock =
      new AtomicReference<>(LocalDateTime.parse("2026-03-02T09:00"));
  private final List<Outgoing> sent = new CopyOnWriteArrayList<>();
  @TempDir Path folder;
  private Pipeline pipeline;
  private int deliveries;

  @BeforeEach
  void init() {
    Cli.output("init", folder, "--market", Cli.ROOT.resolve("samples/market"));
  }

  @AfterEach
  void stop() {
    pipeline.close();
  }

  @Test
  void requestsSurviveAStopWithinTheirMembersLimitAndAreAnsweredOnceByTheirChannel()
      throws IOException {
    start(Map.of("requests.waiting", "2"));
    deliver(
        CEDRO,
        Channel.FOLDER,
        RequestTexts.transfer("T", 100)
            + mt549("A", "535", "", "")
            + mt549("B", "536", "", "")
            + mt549("C", "535", "", ""));
    deliver("14003", Channel.QUEUE, json("request-statement", "D", "'statement':'cash'"));
    // The writer stops first, as in a crash, so the pipeline does not wait for the answers.
    pipeline.writer().close();
    pipeline.close();

    start(Map.of());
    pipeline.answerRequests();
    pipeline.answerRequests();
    List<Outgoing> messages = Home.at(folder).database().read(books -> books.all(Outgoing.class));

    assertThat(messages)
        .filteredOn(message -> message.body().contains("SPRC//REJT"))
        .singleElement()
        .extracting(Outgoing::body)
        .asString()
        .contains("RELA//C", "limit of 2");
    assertThat(messages)
        .filteredOn(message -> message.type().matches("MT53.|MT950"))
        .extracting(Outgoing::type, Outgoing::channel)
        .containsExactly(
            tuple("MT535", Channel.FOLDER),
            tuple("MT950", Channel.QUEUE),
            tuple("MT536", Channel.FOLDER));
    assertThat(messages).anyMatch(message -> message.body().contains("AGGR//UNIT/99900,"));
    Cli.output("verify", folder);
  }

  @Test
  void aRequestWaitsBehindItsMembersWaitingMessagesOnly() throws IOException {
    clock.set(LocalDateTime.parse("2026-03-02T07:00"));
    start(Map.of());
    deliver(CEDRO, Channel.QUEUE, RequestTexts.transfer("EARLY", 100) + mt549("A", "535", "", ""));
    deliver("14003", Channel.QUEUE, json("request-statement", "B", "'statement':'cash'"));
    assertThat(answers()).extracting(Outgoing::type).containsExactly("done", "MT950");

    at("2026-03-02T08:00");

    assertThat(answers())
        .last()
        .extracting(Outgoing::body)
        .asString()
        .contains("RELA//A", "AGGR//UNIT/99900,");
  }

  @Test
  void tooManyRequestsInADayAndTooLargeAnAnswerAreRefused() throws IOException {
    start(Map.of("requests.per-day", "1", "requests.messages", "1"));
    deliver(
        "spei",
        Channel.QUEUE,
        IntStream.range(0, 16)
            .mapToObj(i -> RequestTexts.deposit("D" + i, "1.00"))
            .collect(Collectors.joining()));
    answers();

    deliver(
        CEDRO,
        Channel.QUEUE,
        json("resend", "A", "'from':1")
            + json("request-statement", "B", "'statement':'cash'")
            + json("resend", "C", "'from':1,'to':1"));

    assertThat(answers())
        .extracting(Outgoing::body)
        .satisfiesExactly(
            body -> assertThat(body).contains("\"A\"", "requests.messages"),
            body -> assertThat(body).contains("\"B\"", "done"),
            body -> assertThat(body).contains("\"C\"", "requests.per-day"),
            body -> assertThat(body).contains("\"B\"", "requests.messages"));
    at("2026-03-03T09:00");
    answers();
    deliver(CEDRO, Channel.QUEUE, json("resend", "E", "'from':1,'to':1"));
    assertThat(answers()).extracting(Outgoing::type).containsExactly("done", "MT910");
  }

  @Test
  void archivedMessagesAreAnsweredWithWhereTheyAre() throws IOException {
    start(Map.of());
    at("2026-03-04T09:00");
    answers();
    Path archive =
        Archiver.archive(
                Home.at(folder).database(),
                folder.resolve("archive"),
                LocalDate.parse("2026-03-03"),
                ProgressLine.open())
            .orElseThrow()
            .file();

    // Cedro's two accounts have three statements a day each, and its cash has one.
    deliver(CEDRO, Channel.QUEUE, json("resend", "A", "'from':6,'to':8"));
    List<Outgoing> answers = answers();
    assertThat(answers).extracting(Outgoing::type).containsExactly("done", "MT537", "not-resent");
    assertThat(answers.get(2).body())
        .contains("\"from\":6,\"to\":7,\"cause\":\"archived\"", archive.getFileName().toString());
    ValidOutput.require(answers.get(2).body());

    deliver(CEDRO, Channel.QUEUE, RequestTexts.admi006("B", "<SeqNb>1</SeqNb>", "CEDRMXMMXXX"));
    assertThat(answers())
        .singleElement()
        .extracting(Outgoing::body)
        .asString()
        .contains("<Ref>B<", "ARCH", "message 1: archived in " + archive.getFileName());
  }

  @Test
  void anOrderThatIsHeldOrWasDroppedNeverGoesAgain() throws IOException {
    try (SqlRecords records = Home.at(folder).database().write()) {
      records.put(new OrderHold(1, true));
      records.commit();
    }
    start(Map.of());
    deliver("spei", Channel.QUEUE, RequestTexts.deposit("D", "1.00"));
    at("2026-03-02T18:00");
    long sweep =
        Home.at(folder).database().read(books -> books.all(HeldOrder.class)).get(0).message();
    deliver(
        "operator",
        Channel.QUEUE,
        json("drop-held-order", "X", "'by':'clerk','order':" + sweep + ",'note':'paid before'")
            + json("end-order-hold", "Y", "'by':'clerk'"));
    answers();

    deliver("spei", Channel.QUEUE, json("resend", "A", "'from':1,'to':1"));

    assertThat(answers())
        .singleElement()
        .extracting(Outgoing::body)
        .asString()
        .contains("not-resent", "withheld");
  }

  private void start(Map<String, String> settings) throws IOException {
    Home home = Home.at(folder);
    pipeline = new Pipeline(Pipeline.partsOf(home, home.settings(settings)), clock::get);
    pipeline.startWithoutAnswering(
        channel ->
            messages -> {
              sent.addAll(messages);
              return Map.of();
            });
  }

  private void at(String time) {
    clock.set(LocalDateTime.parse(time));
    pipeline.writer().catchUp();
  }

  private void deliver(String party, Channel channel, String text) {
    pipeline.deliver(
        new DeliveryBatch(
            Party.of(party),
            channel,
            List.of(Delivery.of("delivery" + ++deliveries, Source.of("", text.getBytes(UTF_8))))));
  }

  private List<Outgoing> answers() {
    pipeline.answerRequests();
    assertThat(pipeline.drain(Duration.ofSeconds(30))).isTrue();
    List<Outgoing> taken = List.copyOf(sent);
    sent.clear();
    return taken;
  }
}
