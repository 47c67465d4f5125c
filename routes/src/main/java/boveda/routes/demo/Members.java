package boveda.routes.demo;

import boveda.adapters.broker.Queues;
import boveda.adapters.dropfolder.DropFolder;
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
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;

/** The parties' side of the demo: an ordinary JMS client over TCP, and one member's drop folder. */
final class Members implements AutoCloseable {
  private static final Party BY_FOLDER = Party.of("14003");

  private final Home home;
  private final ActiveMQConnectionFactory connections;
  private final JMSContext context;

  Members(Home home, int port) {
    this.home = home;
    connections = new ActiveMQConnectionFactory("tcp://127.0.0.1:" + port);
    context = connections.createContext();
  }

  void send(Scenario.Event event) throws IOException {
    String content = Files.readString(event.file());
    if (event.party().equals(BY_FOLDER)) {
      DropFolder.publish(home.folderOf(BY_FOLDER).in().resolve(event.name()), content);
    } else {
      context.createProducer().send(context.createQueue(Queues.in(event.party())), content);
    }
  }

  /** Collects a party's messages from its queue and its folder, and counts them by type. */
  Map<String, Integer> collect(Party party) throws IOException {
    Map<String, Integer> counts = new TreeMap<>();
    try (JMSConsumer consumer = context.createConsumer(context.createQueue(Queues.out(party)))) {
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
    context.close();
    connections.close();
  }
}
