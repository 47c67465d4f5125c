package boveda.adapters.broker;

import boveda.adapters.channel.Packed;
import boveda.adapters.channel.Packer;
import boveda.adapters.channel.Sender;
import boveda.adapters.store.rows.Outgoing;
import boveda.settlement.model.OutputEnvelope;
import boveda.settlement.model.OutputSignature;
import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.ActiveMQExceptionType;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.apache.activemq.artemis.api.core.client.ClientProducer;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.activemq.artemis.utils.UUIDGenerator;

/**
 * Puts messages on their parties' outbound queues, a batch in one transaction. If the broker
 * refuses it, each party gets a transaction of its own, so that one queue holds up no other.
 */
public final class QueueSender implements Sender {
  /**
   * After these, nothing of the transaction was kept. After any other failure, it may have been.
   */
  private static final Set<ActiveMQExceptionType> REFUSALS =
      EnumSet.of(
          ActiveMQExceptionType.ADDRESS_FULL,
          ActiveMQExceptionType.SECURITY_EXCEPTION,
          ActiveMQExceptionType.ADDRESS_DOES_NOT_EXIST,
          ActiveMQExceptionType.QUEUE_DOES_NOT_EXIST);

  private static final SimpleString TYPE = SimpleString.of(Queues.MESSAGE_TYPE);
  private static final SimpleString REFERENCE = SimpleString.of(Queues.REFERENCE);

  private record Ready(Outgoing message, Packed packed) {}

  private final Broker broker;
  private final Packer packer;
  private final ClientSession session;
  private final ClientProducer producer;

  public QueueSender(Broker broker, Packer packer) {
    this.packer = packer;
    this.broker = broker;
    try {
      session = broker.session();
      producer = session.createProducer();
    } catch (ActiveMQException e) {
      throw new IllegalStateException(e.getMessage(), e);
    }
  }

  @Override
  public Map<Party, String> send(List<Outgoing> messages) {
    Map<Party, String> failures = new TreeMap<>();
    Map<Party, List<Ready>> byParty = pack(messages, failures);
    try {
      commit(byParty);
    } catch (ActiveMQException e) {
      rollBackIfRefused(e);
      byParty.forEach(
          (party, own) -> {
            try {
              commit(Map.of(party, own));
            } catch (ActiveMQException refusal) {
              rollBackIfRefused(refusal);
              failures.put(party, "the broker refuses them (" + refusal.getMessage() + ")");
            }
          });
    }
    return failures;
  }

  @Override
  public void close() {
    Queues.close(session);
  }

  /**
   * If one of a party's messages cannot be signed, all of them wait, so that they keep their order.
   */
  private Map<Party, List<Ready>> pack(List<Outgoing> messages, Map<Party, String> failures) {
    Map<Party, List<Ready>> byParty = new TreeMap<>();
    for (Outgoing message : messages) {
      try {
        if (!failures.containsKey(message.party())) {
          Ready ready = new Ready(message, packer.message(message));
          byParty.computeIfAbsent(message.party(), party -> new ArrayList<>()).add(ready);
        }
      } catch (IOException e) {
        failures.put(message.party(), String.valueOf(e.getMessage()));
        byParty.remove(message.party());
      }
    }
    return byParty;
  }

  private void commit(Map<Party, List<Ready>> byParty) throws ActiveMQException {
    // Asked each time, as Artemis drops in silence what is sent to a queue that was deleted.
    for (Party party : byParty.keySet()) {
      broker.declare(session, Queues.out(party));
    }
    for (Map.Entry<Party, List<Ready>> own : byParty.entrySet()) {
      SimpleString queue = SimpleString.of(Queues.out(own.getKey()));
      for (Ready ready : own.getValue()) {
        producer.send(queue, textOf(ready.message(), ready.packed()));
      }
    }
    session.commit();
  }

  private ClientMessage textOf(Outgoing message, Packed packed) {
    ClientMessage text = session.createMessage(Message.TEXT_TYPE, true);
    text.setUserID(UUIDGenerator.getInstance().generateUUID());
    text.setRoutingType(RoutingType.ANYCAST);
    text.putStringProperty(TYPE, SimpleString.of(message.type()));
    text.putStringProperty(REFERENCE, SimpleString.of(message.reference()));
    if (message.repeats() != null) {
      text.putBooleanProperty(Queues.POSSIBLE_DUPLICATE, true);
    }
    if (message.envelope() != OutputEnvelope.NONE) {
      text.putStringProperty(Queues.ENVELOPE, Words.of(message.envelope()));
    }
    if (message.signature() != OutputSignature.NONE) {
      text.putStringProperty(Queues.SIGNED_WITH, Words.of(message.signature()));
    }
    if (packed.signature() != null) {
      text.putStringProperty(Queues.SIGNATURE, packed.signature());
    }
    if (packed.lau() != null) {
      text.putStringProperty(Queues.LAU, packed.lau());
    }
    text.getBodyBuffer().writeNullableSimpleString(SimpleString.of(packed.body()));
    return text;
  }

  private void rollBackIfRefused(ActiveMQException failure) {
    try {
      if (!REFUSALS.contains(failure.getType())) {
        throw failure;
      }
      session.rollback();
    } catch (ActiveMQException e) {
      throw new IllegalStateException("the broker may not have the batch: " + e.getMessage(), e);
    }
  }
}
