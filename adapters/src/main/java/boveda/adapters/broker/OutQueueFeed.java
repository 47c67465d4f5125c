package boveda.adapters.broker;

import static java.util.Objects.requireNonNullElse;

import boveda.adapters.channel.Feed;
import boveda.messages.reading.Spellings;
import boveda.settlement.model.OutputEnvelope;
import boveda.settlement.model.OutputSignature;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.util.Optional;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.jspecify.annotations.Nullable;

/**
 * Reads a party's outbound queue on its behalf. Each message is committed on its own, so a failure
 * leaves only the first message of the queue in doubt.
 */
public final class OutQueueFeed implements Feed<OutQueueFeed.Queued, Boolean> {
  private static final int WAIT_MILLIS = 200;

  /**
   * A message for the party.
   *
   * @param repeat it is marked as a possible duplicate
   * @param inDoubt an earlier reader may have passed it on without acknowledging it
   */
  public record Queued(
      String type,
      String reference,
      String body,
      boolean repeat,
      boolean inDoubt,
      OutputEnvelope envelope,
      OutputSignature signature) {}

  private final String queue;
  private final ClientSession session;
  private final TimedReceiver receiver;
  private boolean firstInDoubt;
  private @Nullable ClientMessage taken;

  /** Opens the queue, and creates it if it is missing. */
  public OutQueueFeed(Broker broker, Party party) throws ActiveMQException {
    queue = Queues.out(party);
    session = broker.session();
    try {
      broker.declare(session, queue);
      ClientSession.QueueQuery state = session.queueQuery(SimpleString.of(queue));
      if (state.getConsumerCount() > 0) {
        throw new IllegalStateException(queue + " has another reader, which would get part of it");
      }
      firstInDoubt = state.getMessageCount() > 0;
      receiver = new TimedReceiver(session.createConsumer(queue));
      session.start();
    } catch (ActiveMQException | RuntimeException e) {
      Queues.close(session);
      throw e;
    }
  }

  @Override
  public Optional<Queued> take() throws IOException {
    try {
      ClientMessage message = receiver.receive(WAIT_MILLIS);
      if (message == null) {
        return Optional.empty();
      }
      message.checkCompletion();
      taken = message;
      return Optional.of(
          new Queued(
              requireNonNullElse(message.getStringProperty(Queues.MESSAGE_TYPE), ""),
              requireNonNullElse(message.getStringProperty(Queues.REFERENCE), ""),
              String.valueOf(message.getBodyBuffer().readNullableSimpleString()),
              message.containsProperty(Queues.POSSIBLE_DUPLICATE),
              firstInDoubt,
              Spellings.constant(OutputEnvelope.values(), choice(message, Queues.ENVELOPE)),
              Spellings.constant(OutputSignature.values(), choice(message, Queues.SIGNED_WITH))));
    } catch (ActiveMQException e) {
      throw new IOException(queue + " cannot be read: " + e.getMessage(), e);
    }
  }

  @Override
  public void acknowledge(Boolean done) throws IOException {
    try {
      if (taken != null) {
        taken.acknowledge();
        session.commit();
      }
    } catch (ActiveMQException e) {
      throw new IOException(queue + " may offer a message again: " + e.getMessage(), e);
    }
    taken = null;
    firstInDoubt = false;
  }

  @Override
  public void endWait() {
    receiver.endWait();
  }

  @Override
  public void close() {
    Queues.close(session);
  }

  private static String choice(ClientMessage message, String property) {
    return requireNonNullElse(message.getStringProperty(property), "none");
  }
}
