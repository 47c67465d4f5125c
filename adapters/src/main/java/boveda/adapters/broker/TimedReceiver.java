package boveda.adapters.broker;

import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.client.ClientConsumer;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A wait for a message that another thread can end. Artemis times it by the machine's clock, so a
 * step back of that clock makes the wait longer by as much.
 */
final class TimedReceiver {
  private static final Logger LOG = LoggerFactory.getLogger(TimedReceiver.class);

  private final ClientConsumer consumer;
  private volatile boolean waiting;

  TimedReceiver(ClientConsumer consumer) {
    this.consumer = consumer;
  }

  @Nullable ClientMessage receive(long millis) throws ActiveMQException {
    waiting = true;
    try {
      return consumer.receive(millis);
    } finally {
      waiting = false;
    }
  }

  /** It receives nothing after that. A message that came at that moment stays on its queue. */
  void endWait() {
    try {
      if (waiting) {
        consumer.close();
      }
    } catch (ActiveMQException e) {
      LOG.warn("A queue's consumer did not close: {}", e.getMessage());
    }
  }
}
