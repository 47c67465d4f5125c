package boveda.routes.demo;

import boveda.adapters.broker.Queues;
import boveda.adapters.dropfolder.DropFolder;
import boveda.adapters.security.Signer;
import boveda.routes.home.Home;
import boveda.routes.replay.Scenario;
import boveda.settlement.model.Party;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;

/**
 * The parties' side of the demo: ordinary JMS clients that log in over TCP, and one member's drop
 * folder. All sign what they send.
 */
final class Members implements AutoCloseable {
  private static final Party BY_FOLDER = Party.of("14003");

  private static final String AUTHOR = "demo";

  private final Home home;
  private final ActiveMQConnectionFactory connections;
  private final Map<Party, JMSContext> clients = new HashMap<>();

  Members(Home home, int port) {
    this.home = home;
    connections = new ActiveMQConnectionFactory("tcp://127.0.0.1:" + port);
  }

  void send(Scenario.Event event) throws IOException {
    Party party = event.party();
    Signer signer = home.keyring().heldFor(party, AUTHOR);
    if (party.equals(BY_FOLDER)) {
      DropFolder.publish(
          home.folderOf(party).in().resolve(event.name()),
          event.source(),
          signer.sign(event.source()));
    } else {
      String content = Files.readString(event.file());
      JMSContext client = clientOf(party);
      client
          .createProducer()
          .setProperty(Queues.SIGNATURE, signer.sign(content))
          .send(client.createQueue(Queues.in(party)), content);
    }
  }

  /** Collects a party's messages from its queue and its folder, and counts them by type. */
  Map<String, Integer> collect(Party party) throws IOException {
    Map<String, Integer> counts = new TreeMap<>();
    JMSContext client = clientOf(party);
    try (JMSConsumer consumer = client.createConsumer(client.createQueue(Queues.out(party)))) {
      for (Message message = consumer.receiveNoWait();
          message != null;
          message = consumer.receiveNoWait()) {
        counts.merge(message.getStringProperty("messageType"), 1, Integer::sum);
      }
    } catch (JMSException e) {
      throw new IOException(e);
    }
    try (Stream<Path> files = Files.list(home.folderOf(party).out())) {
      files.forEach(
          file ->
              counts.merge(
                  file.getFileName().toString().replaceAll("^[0-9]+\\.|\\.[a-z]+$", ""),
                  1,
                  Integer::sum));
    }
    return counts;
  }

  @Override
  public void close() {
    clients.values().forEach(JMSContext::close);
    connections.close();
  }

  private JMSContext clientOf(Party party) throws IOException {
    JMSContext client = clients.get(party);
    if (client == null) {
      client =
          connections.createContext(
              party.name(), home.keyring().issueLogin(party, AUTHOR).secret());
      clients.put(party, client);
    }
    return client;
  }
}
