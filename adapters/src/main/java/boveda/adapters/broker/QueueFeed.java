package boveda.adapters.broker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import boveda.adapters.channel.Deliveries;
import boveda.adapters.channel.Delivery;
import boveda.adapters.channel.Digest;
import boveda.adapters.channel.Feed;
import boveda.messages.reading.Source;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import jakarta.jms.BytesMessage;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSConsumer;
import jakarta.jms.JMSContext;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.TextMessage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.apache.activemq.artemis.jms.client.ActiveMQMessage;
import org.jspecify.annotations.Nullable;

/** Takes a party's inbound queue in batches, each in one transaction of the broker's. */
public final class QueueFeed implements Feed<Deliveries, Digest> {
  private static final int WAIT_MILLIS = 500;
  private static final int BATCH_BYTES = 1024 * 1024;

  private final Party party;
  private final long mostBytes;
  private final JMSContext context;
  private final JMSConsumer consumer;

  /**
   * Opens the queue. A message over {@code mostBytes} goes to the dead letters unread, and is
   * refused.
   */
  public QueueFeed(ConnectionFactory connections, Party party, long mostBytes) {
    this.party = party;
    this.mostBytes = mostBytes;
    context = connections.createContext(JMSContext.SESSION_TRANSACTED);
    consumer = context.createConsumer(context.createQueue(Queues.in(party)));
  }

  @Override
  public Optional<Deliveries> take() throws IOException {
    List<Delivery> batch = new ArrayList<>();
    long bytes = 0;
    try {
      Message message = consumer.receive(WAIT_MILLIS);
      while (message != null) {
        Delivery delivery = delivery(message);
        batch.add(delivery);
        bytes += delivery.source().size();
        message =
            batch.size() < Deliveries.MOST && bytes < BATCH_BYTES ? consumer.receiveNoWait() : null;
      }
    } catch (JMSException e) {
      throw new IOException("reading " + Queues.in(party), e);
    }
    return batch.isEmpty()
        ? Optional.empty()
        : Optional.of(new Deliveries(party, Channel.QUEUE, batch));
  }

  @Override
  public void acknowledge(Digest digest) {
    context.commit();
  }

  @Override
  public void close() {
    context.close();
  }

  private Delivery delivery(Message message) throws JMSException {
    ClientMessage core = ((ActiveMQMessage) message).getCoreMessage();
    // The broker's own number, as a client may repeat or leave out its message id. The number could
    // come again from a new journal, but not with the same time and content.
    String id = core.getMessageID() + "@" + core.getTimestamp();
    String name = requireNonNullElse(message.getStringProperty(Queues.FILE_NAME), "");
    // A text body is stored at two bytes a character.
    if (core.getBodySize() / (message instanceof TextMessage ? 2 : 1) > mostBytes) {
      return setAside(
          message,
          id,
          name,
          "the message is over the limit of "
              + mostBytes
              + " bytes; split it, or send it as a file");
    }
    byte[] body = body(message);
    if (body == null) {
      return setAside(message, id, name, "the message's body is neither text nor bytes");
    }
    return Delivery.of(
        id + "#" + Integer.toHexString(Arrays.hashCode(body)),
        Source.of(name, body),
        signature(message));
  }

  private static byte @Nullable [] signature(Message message) throws JMSException {
    Object property = message.getObjectProperty(Queues.SIGNATURE);
    return property == null
        ? null
        : property instanceof byte[] bytes ? bytes : property.toString().getBytes(UTF_8);
  }

  private static byte @Nullable [] body(Message message) {
    try {
      if (message instanceof TextMessage text) {
        return requireNonNullElse(text.getText(), "").getBytes(UTF_8);
      }
      if (message instanceof BytesMessage bytes) {
        return requireNonNullElse(bytes.getBody(byte[].class), new byte[0]);
      }
      return null;
    } catch (JMSException e) {
      return null;
    }
  }

  private Delivery setAside(Message message, String id, String name, String cause) {
    context.createProducer().send(context.createQueue(Queues.DEAD_LETTERS), message);
    return Delivery.unfit(id, name, cause);
  }
}
