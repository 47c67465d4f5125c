package boveda.adapters.broker;

import boveda.adapters.channel.Sender;
import boveda.adapters.store.Outgoing;
import boveda.settlement.model.Party;
import jakarta.jms.JMSContext;
import jakarta.jms.Queue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts messages on their parties' outbound queues, a batch in one transaction. */
public final class QueueSender implements Sender {
  private final EmbeddedBroker broker;
  private final JMSContext context;
  private final Map<Party, Queue> queues = new HashMap<>();

  public QueueSender(EmbeddedBroker broker) {
    this.broker = broker;
    context = broker.connections().createContext(JMSContext.SESSION_TRANSACTED);
  }

  @Override
  public Map<Party, String> send(List<Outgoing> messages) {
    for (Outgoing message : messages) {
      context
          .createProducer()
          .setProperty("messageType", message.type())
          .setProperty("reference", message.reference())
          .send(queues.computeIfAbsent(message.party(), this::queueOf), message.body());
    }
    context.commit();
    return Map.of();
  }

  @Override
  public void close() {
    context.close();
  }

  private Queue queueOf(Party party) {
    broker.declare(party);
    return context.createQueue(Queues.out(party));
  }
}
