package boveda.routes.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import boveda.adapters.channel.Delivery;
import boveda.adapters.channel.DeliveryBatch;
import boveda.adapters.dropfolder.DropFolder;
import boveda.messages.reading.Source;
import boveda.routes.Cli;
import boveda.routes.writer.Booking;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Header;
import boveda.settlement.desk.Submission;
import boveda.settlement.inbox.Arrival;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import boveda.settlement.model.Standard;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.qpid.proton.amqp.messaging.Accepted;
import org.apache.qpid.proton.amqp.messaging.Rejected;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults of one party or one message: each is a warning, holds up nobody else, and passes. */
class ChannelFaultsTest {
  private static final Party CEDRO = Party.of("14001");
  private static final String WARNS = "200 .*UP.*warnings.*";

  @TempDir static Path folder;
  private static RunningGateway running;

  @BeforeAll
  static void start() throws IOException {
    running =
        new RunningGateway(
            folder, "2026-03-02T09:00", "signatures", "optional", "broker.unread", "1ms");
  }

  @AfterEach
  void theWarningHasPassed() throws IOException {
    running.awaitHealth(RunningGateway.WELL);
  }

  @AfterAll
  static void stop() throws IOException {
    running.close();
  }

  private static String sale(String reference) {
    return Cli.read(Cli.sample("across-standards", "sale.fin")).replace("CED-1", reference);
  }

  private static void assertCedroIsServed(String reference) {
    running.send("14001", sale(reference));
    assertThat(running.receive("14001")).contains("RELA//" + reference, "IPRC//PACK");
  }

  @Test
  void anOutFolderThatCannotBeWrittenGetsItsMessagesOnceItCan() throws IOException {
    DropFolder encinos = running.home.folderOf(Party.of("14003"));
    // A file in its place stops root too, which permissions would not.
    Files.delete(encinos.out());
    Files.createFile(encinos.out());
    DropFolder.publish(encinos.in().resolve("first"), "not a message");
    running.awaitHealth(WARNS + "messages for 14003 wait: its out folder cannot be written.*");
    DropFolder cedros = running.home.folderOf(CEDRO);
    DropFolder.publish(cedros.in().resolve("sale"), sale("BESIDE"));
    await()
        .until(() -> cedros.out().toFile().list((in, name) -> name.endsWith(".fin")).length == 1);
    Files.delete(encinos.out());
    running.idle();

    assertThat(Cli.files(encinos.out()))
        .singleElement()
        .extracting(Cli::read)
        .asString()
        .contains("{451:1}");
  }

  @Test
  void aMemberThatDoesNotReadItsQueueLosesNothing() throws IOException {
    running.send("14002", Cli.sample("across-standards", "free-delivery.xml"));
    running.awaitHealth(WARNS + "boveda.out.14002 is not being read, and holds 1.*");
    assertCedroIsServed("UNREAD");

    assertThat(running.receive("14002")).contains("<AckdAccptd>");
  }

  @Test
  void anAmqpMessageThatTheBrokerCouldNeverHandOverIsRefusedAtItsSend() throws IOException {
    try (Amqp client =
        new Amqp(running.gateway.broker().port(), "14001", running.password("14001"))) {
      for (String padding : List.of("", " ".repeat(200_000))) {
        assertThat(client.send(sale("ODD") + padding, Map.of("trace", new UUID(1, 1))))
            .isInstanceOf(Rejected.class)
            .asString()
            .contains("UUID is not a valid property type");
        assertThat(client.send(sale("A" + padding.length()) + padding, Map.of("trace", "1")))
            .isInstanceOf(Accepted.class);
        assertThat(running.receive("14001")).contains("RELA//A" + padding.length(), "IPRC//PACK");
      }
    }
  }

  @Test
  void aBodyThatIsNotWhatItSaysIsAnsweredAndSetAside() throws IOException, ActiveMQException {
    try (ClientSession session = running.gateway.broker().session()) {
      ClientMessage torn = session.createMessage(Message.TEXT_TYPE, true);
      torn.putBytesProperty("fileName", new byte[] {(byte) 0xff});
      torn.getBodyBuffer().writeBytes(new byte[] {1, 0, 0, 9, 9, 'x'});
      session.createProducer("boveda.in.14001").send(torn);
      session.commit();
    }
    assertThat(running.receive("14001")).contains("{451:1}");
    assertCedroIsServed("AFTER-TORN");
    running.awaitHealth(WARNS + "boveda.dead holds 1.*");

    try (ClientSession session = running.gateway.broker().session()) {
      ClientMessage kept = session.start().createConsumer("boveda.dead").receive(30_000);
      assertThat(kept.acknowledge().getBodySize()).isEqualTo(6);
      session.commit();
    }
  }

  @Test
  void anInputThatMakesJudgingThrowIsParkedUntilItIsRetried() throws IOException {
    Arrival arrival =
        new Arrival(CEDRO, Channel.QUEUE, "deep", 1, "", 1, "MT543", "DEEP", sale("DEEP"), null);
    Command bottomless =
        () -> {
          throw new StackOverflowError();
        };
    Booking booking =
        new Booking(arrival, new Submission(Header.of(Standard.MT, "x"), bottomless), null);
    running.gateway.pipeline().writer().commit(books -> books.book(booking));
    assertCedroIsServed("AFTER-DEEP");
    retryTheParked();

    assertThat(running.receive("14001")).contains("RELA//DEEP", "IPRC//PACK");
  }

  @Test
  void anInputThatMakesReadingThrowIsParkedUntilItIsRetried() throws IOException {
    Delivery delivery = Delivery.of("flaky", new ThrowsOnce(sale("FLAKY")));
    running.gateway.pipeline().deliver(new DeliveryBatch(CEDRO, Channel.QUEUE, List.of(delivery)));
    assertCedroIsServed("AFTER-FLAKY");
    retryTheParked();

    assertThat(running.receive("14001")).contains("RELA//FLAKY", "IPRC//PACK");
  }

  private static void retryTheParked() throws IOException {
    running.awaitHealth(WARNS + "inputs are parked: 1.*");
    String row =
        running
            .report("inputs")
            .lines()
            .filter(line -> line.contains(",parked,"))
            .findFirst()
            .orElseThrow();
    Cli.output("operate", folder, "retry-input", "input=" + row.substring(0, row.indexOf(',')));
  }

  private static final class ThrowsOnce implements Source {
    private final byte[] bytes;
    private boolean thrown;

    ThrowsOnce(String text) {
      bytes = text.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public String name() {
      return "";
    }

    @Override
    public long size() {
      return bytes.length;
    }

    @Override
    public InputStream open() {
      if (!thrown) {
        thrown = true;
        throw new IllegalStateException("a fault of the reader's");
      }
      return new ByteArrayInputStream(bytes);
    }
  }

  @Test
  void aStompFrameThatDoesNotEndLosesItsConnectionAndManySmallOnesDoNot(@TempDir Path own)
      throws IOException {
    try (RunningGateway running =
            new RunningGateway(own, "2026-03-02T09:00", "limits.queue-message-bytes", "200000");
        Stomp endless = new Stomp(new Socket("127.0.0.1", running.gateway.broker().port()));
        Stomp busy = new Stomp(new Socket("127.0.0.1", running.gateway.broker().port()))) {
      String send = "SEND\ndestination:/queue/boveda.in.14001\npersistent:true";
      endless.logIn("14001", running.password("14001"));
      assertThatThrownBy(() -> endless.ask(send, "x".repeat(3_000_000)))
          .isInstanceOf(IOException.class);

      busy.logIn("14001", running.password("14001"));
      for (int i = 0; i < 20; i++) {
        assertThat(busy.ask(send, i + "x".repeat(90_000))).startsWith("RECEIPT");
      }
      assertThat(running.drain("14001")).hasSize(20);
    }
  }

  @Test
  void anAmqpMessageOverTheLimitIsRefusedUnreadAndLeavesNoFile(@TempDir Path own)
      throws IOException {
    try (RunningGateway running =
            new RunningGateway(own, "2026-03-02T09:00", "limits.queue-message-bytes", "200000");
        Amqp client =
            new Amqp(running.gateway.broker().port(), "14001", running.password("14001"))) {
      assertThat(client.send("x".repeat(2_000_000), Map.of()).toString())
          .contains("Rejected", "over the limit of 200000 bytes");
      await()
          .untilAsserted(
              () ->
                  assertThat(running.home.broker().resolve("data/largemessages"))
                      .isEmptyDirectory());

      assertThat(client.send("x".repeat(150_000), Map.of()).toString()).contains("Accepted");
      assertThat(running.drain("14001")).hasSize(1);
    }
  }
}
