package boveda.adapters.broker;

import boveda.settlement.model.Party;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.ActiveMQQueueExistsException;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The names of the queues, and how they are made. */
public final class Queues {
  /** Keeps, as they were received, the messages that expired or could not be taken in. */
  public static final String DEAD_LETTERS = "boveda.dead";

  /** The message property that stands for a file's name. */
  public static final String FILE_NAME = "fileName";

  /** The property of an outbound message that names its type, such as MT548. */
  public static final String MESSAGE_TYPE = "messageType";

  /** The property of an outbound message that holds its own reference. */
  public static final String REFERENCE = "reference";

  /** The message property that holds the body's detached CMS signature. */
  public static final String SIGNATURE = "signature";

  /** The property that holds the LAU of an outbound body that has no place for it. */
  public static final String LAU = "lau";

  /** The property that names the envelope that the party chose, if it chose one. */
  public static final String ENVELOPE = "envelope";

  /** The property that names the signature that the party chose, if it chose one. */
  public static final String SIGNED_WITH = "signedWith";

  /** The property that marks a repeat, which a CSV cannot say in its body. */
  public static final String POSSIBLE_DUPLICATE = "possibleDuplicate";

  static final String IN = "boveda.in.";
  static final String OUT = "boveda.out.";

  private static final Logger LOG = LoggerFactory.getLogger(Queues.class);

  private Queues() {}

  public static String in(Party party) {
    return IN + party;
  }

  public static String out(Party party) {
    return OUT + party;
  }

  /**
   * An inbound queue has one reader. While the broker still holds a batch for a connection that is
   * gone, a second would take the messages behind it out of order.
   */
  static QueueConfiguration definitionOf(String name) {
    return QueueConfiguration.of(name)
        .setRoutingType(RoutingType.ANYCAST)
        .setDurable(true)
        .setMaxConsumers(name.startsWith(IN) ? 1 : -1)
        .setAutoCreateAddress(true);
  }

  /** Creates the queue if it is missing. */
  static void declare(ClientSession session, String name) throws ActiveMQException {
    if (!session.queueQuery(SimpleString.of(name)).isExists()) {
      create(session, name);
    }
  }

  /** One at a time, as a new party's feed and the sender may both find its queue missing. */
  private static synchronized void create(ClientSession session, String name)
      throws ActiveMQException {
    SimpleString address = SimpleString.of(name);
    try {
      if (!session.addressQuery(address).isExists()) {
        session.createAddress(address, RoutingType.ANYCAST, false);
      }
      session.createQueue(definitionOf(name));
    } catch (ActiveMQQueueExistsException e) {
      LOG.debug("Another session has just created {}", name);
    }
  }

  /** What the session has not committed goes back to its queue. */
  static void close(ClientSession session) {
    try {
      session.close();
    } catch (ActiveMQException e) {
      LOG.debug("A session did not close cleanly: {}", e.getMessage());
    }
  }
}
