package boveda.routes.gateway;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import boveda.adapters.admin.AdminPort;
import boveda.adapters.broker.ExternalBroker;
import boveda.adapters.security.Signer;
import boveda.routes.Cli;
import boveda.routes.Http;
import boveda.routes.home.Home;
import boveda.settlement.access.Credential;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.jspecify.annotations.Nullable;

/**
 * A gateway on the sample market with a clock that the test moves, and a JMS client for each party
 * on its TCP port.
 */
final class RunningGateway implements AutoCloseable {
  /** What {@code /health} says with no problem and no warning. */
  static final String WELL = Pattern.quote("200 {\"status\":\"UP\",\"problems\":[]}");

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** Making a key is slow, so every test shares a party's. */
  private static final Map<String, Signer> SIGNERS = new HashMap<>();

  final Home home;
  final Gateway gateway;
  private final Map<String, JMSContext> clients = new HashMap<>();

  private final ActiveMQConnectionFactory connections;
  private final AtomicReference<LocalDateTime> clock;
  private @Nullable AdminPort admin;

  RunningGateway(Path folder, String time, String... settings) throws IOException {
    Settings chosen =
        Settings.DEFAULTS
            .with("broker.port", "0")
            .with("admin.port", "0")
            .with("broker.lull-millis", "10")
            .with("folders.signature", "200ms")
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
    String external = chosen.get(ExternalBroker.URL);
    connections =
        new ActiveMQConnectionFactory(
            external.isEmpty() ? "tcp://127.0.0.1:" + gateway.broker().port() : external);
  }

  /** Connects the party anew, with a login that an external broker keeps. */
  void logIn(String party, String password) {
    JMSContext old = clients.put(party, connections.createContext(party, password));
    if (old != null) {
      old.close();
    }
  }

  /** Waits until the status and body of {@code /health} match. */
  void awaitHealth(String pattern) throws IOException {
    admin = admin != null ? admin : gateway.openAdminPort();
    String url = admin.address() + "/health";
    await()
        .atMost(PATIENCE)
        .untilAsserted(() -> assertThat(Http.get(url).strip()).matches(pattern));
  }

  /** A new password of the party's. */
  String password(String party) {
    try {
      return home.keyring().issueLogin(Party.of(party), "test").secret();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  JMSContext client(String party) {
    return clients.computeIfAbsent(party, name -> connections.createContext(name, password(name)));
  }

  /** A key that is registered for the party. */
  Signer signer(String party) throws IOException {
    if (!SIGNERS.containsKey(party)) {
      SIGNERS.put(party, Signer.generate(Party.of(party), Signer.USUAL_DAYS));
    }
    if (home.keyring().of(Party.of(party), Credential.Kind.CERTIFICATE).isEmpty()) {
      home.keyring().register(Party.of(party), SIGNERS.get(party).certificate(), "test");
    }
    return SIGNERS.get(party);
  }

  void at(String time) {
    idle();
    clock.set(LocalDateTime.parse(time));
  }

  void idle() {
    assertThat(gateway.awaitIdle(PATIENCE)).isTrue();
  }

  void send(String party, String text) {
    try {
      JMSContext client = client(party);
      client
          .createProducer()
          .setProperty("signature", signer(party).sign(text))
          .send(client.createQueue("boveda.in." + party), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void send(String party, Path file) {
    send(party, Cli.read(file));
  }

  /** The party's next message. */
  String receive(String party) {
    JMSContext client = client(party);
    try (JMSConsumer consumer = client.createConsumer(client.createQueue("boveda.out." + party))) {
      return requireNonNull(
          consumer.receiveBody(String.class, PATIENCE.toMillis()), "nothing came for " + party);
    }
  }

  /** All that is on the party's queue once the gateway is idle. */
  List<String> drain(String party) {
    idle();
    return waiting(party);
  }

  /** Takes all that is on the party's queue now. */
  List<String> waiting(String party) {
    JMSContext client = client(party);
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
    clients.values().forEach(JMSContext::close);
    connections.close();
    if (admin != null) {
      admin.close();
    }
    gateway.close();
  }
}
