package boveda.routes.gateway;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.routes.Cli;
import boveda.routes.home.Home;
import boveda.settlement.settings.Settings;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;

/**
 * A gateway on the sample market with a clock that the test moves, and a JMS client on its TCP
 * port.
 */
final class Running implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  final Home home;
  final Gateway gateway;
  final JMSContext client;
  private final ActiveMQConnectionFactory connections;
  private final AtomicReference<LocalDateTime> clock;

  Running(Path folder, String time, String... settings) throws IOException {
    Settings chosen =
        Settings.DEFAULTS
            .with("broker.port", "0")
            .with("folders.quiet", "20ms")
            .with("folders.incomplete", "50ms");
    for (int i = 0; i < settings.length; i += 2) {
      chosen = chosen.with(settings[i], settings[i + 1]);
    }
    home =
        Files.exists(new Home(folder).databaseFile())
            ? Home.at(folder)
            : Home.create(folder, Cli.ROOT.resolve("samples/market"), chosen);
    clock = new AtomicReference<>(LocalDateTime.parse(time));
    gateway = Gateway.start(home, Pipeline.partsOf(home, chosen), clock::get);
    connections = new ActiveMQConnectionFactory("tcp://127.0.0.1:" + gateway.broker().port());
    client = connections.createContext();
  }

  void at(String time) {
    idle();
    clock.set(LocalDateTime.parse(time));
  }

  void idle() {
    assertThat(gateway.awaitIdle(PATIENCE)).isTrue();
  }

  void send(String party, String text) {
    client.createProducer().send(client.createQueue("boveda.in." + party), text);
  }

  void send(String party, Path file) {
    send(party, Cli.read(file));
  }

  /** The party's next message. */
  String receive(String party) {
    try (JMSConsumer consumer = client.createConsumer(client.createQueue("boveda.out." + party))) {
      return requireNonNull(
          consumer.receiveBody(String.class, PATIENCE.toMillis()), "nothing came for " + party);
    }
  }

  /** All that is on the party's queue once the gateway is idle. */
  List<String> drain(String party) {
    idle();
    List<String> messages = new ArrayList<>();
    try (JMSConsumer consumer = client.createConsumer(client.createQueue("boveda.out." + party))) {
      for (String text = consumer.receiveBodyNoWait(String.class);
          text != null;
          text = consumer.receiveBodyNoWait(String.class)) {
        messages.add(text);
      }
    }
    return messages;
  }

  String report(String name) {
    return Cli.output("report", home.root(), name);
  }

  @Override
  public void close() throws IOException {
    client.close();
    connections.close();
    gateway.close();
  }
}
