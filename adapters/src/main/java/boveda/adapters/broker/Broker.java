package boveda.adapters.broker;

import boveda.settlement.model.Party;
import jakarta.jms.ConnectionFactory;
import java.util.Map;
import java.util.Optional;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.client.ClientSession;

/** The Artemis that holds the parties' queues, in this process or outside it. Threads share it. */
public interface Broker extends AutoCloseable {
  /**
   * A transacted session of the gateway's. It ends with its connection and never resumes, so that
   * whoever opens the next one knows that a commit may be in doubt.
   */
  ClientSession session() throws ActiveMQException;

  /** Creates the queue if it is missing. */
  default void declare(ClientSession session, String queue) throws ActiveMQException {
    Queues.declare(session, queue);
  }

  /** For JMS clients in this process, with the gateway's rights. */
  ConnectionFactory connections();

  /** Where parties connect, without any secret. */
  String address();

  /** The port of the first address. */
  int port();

  /** Whether all that the party has sent is acknowledged. */
  boolean isEmpty(Party party);

  /** How many connections each login has. Empty for a broker that keeps its own logins. */
  default Optional<Map<String, Integer>> logins() {
    return Optional.empty();
  }

  /** Ends each connection whose login the home's keyring has revoked. */
  void disconnectRevoked();

  @Override
  void close();
}
