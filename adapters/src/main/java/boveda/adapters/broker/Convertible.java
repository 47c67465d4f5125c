package boveda.adapters.broker;

import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.ActiveMQExceptionType;
import org.apache.activemq.artemis.api.core.ICoreMessage;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.core.server.ServerSession;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerPlugin;
import org.apache.activemq.artemis.core.transaction.Transaction;

/**
 * Refuses the send of an AMQP message that the broker could never hand to the gateway. Artemis
 * converts a message only as it delivers it, and one that fails then blocks its queue for good.
 *
 * <p>An external broker loads this class by name, so it uses nothing but Artemis.
 */
public final class Convertible implements ActiveMQServerPlugin {
  @Override
  public void beforeSend(
      ServerSession session,
      Transaction transaction,
      Message message,
      boolean direct,
      boolean noAutoCreateQueue)
      throws ActiveMQException {
    if (message instanceof ICoreMessage) {
      return;
    }
    try {
      message.toCore();
    } catch (RuntimeException e) {
      throw new ActiveMQException(
          "send text or bytes, with properties that are strings, numbers or bytes: "
              + e.getMessage(),
          e,
          ActiveMQExceptionType.INTERCEPTOR_REJECTED_PACKET);
    }
  }
}
