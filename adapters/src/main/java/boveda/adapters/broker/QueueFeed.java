package boveda.adapters.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.adapters.channel.Delivery;
import boveda.adapters.channel.DeliveryBatch;
import boveda.adapters.channel.Feed;
import boveda.adapters.channel.IntakeResult;
import boveda.messages.reading.Source;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.activemq.artemis.api.core.ActiveMQBuffer;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.client.ClientMessage;
import org.apache.activemq.artemis.api.core.client.ClientProducer;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.apache.activemq.artemis.core.client.impl.ClientConsumerInternal;
import org.jspecify.annotations.Nullable;

/**
 * Reads a party's inbound queue in batches. A broker commit costs a disk sync, so batches that
 * follow closely share one. A message that is redelivered after a missed commit is recognised by
 * its delivery id.
 */
public final class QueueFeed implements Feed<DeliveryBatch, IntakeResult> {
  private static final int WAIT_MILLIS = 500;
  private static final int BATCH_BYTES = 1024 * 1024;

  private final Party party;
  private final long maxBytes;
  private final Duration idleTime;
  private final ClientSession session;
  private final ClientConsumerInternal consumer;
  private final TimedReceiver receiver;

  /** The messages that have been taken since the last commit, and their bytes. */
  private int taken;

  private long takenBytes;

  /** Whether all of them are in the books. */
  private boolean stored;

  /**
   * Opens the queue, and creates it if it is missing. A message over {@code maxBytes} goes to the
   * dead letters unread, and is refused. Batches share a commit until the queue has been idle for
   * {@code idleTime}.
   */
  public QueueFeed(Broker broker, Party party, long maxBytes, Duration idleTime)
      throws ActiveMQException {
    this.party = party;
    this.maxBytes = maxBytes;
    this.idleTime = idleTime;
    session = broker.session();
    try {
      broker.declare(session, Queues.in(party));
      broker.declare(session, Queues.out(party));
      consumer = (ClientConsumerInternal) session.createConsumer(Queues.in(party));
      receiver = new TimedReceiver(consumer);
      session.start();
    } catch (ActiveMQException | RuntimeException e) {
      Queues.close(session);
      throw e;
    }
  }

  @Override
  public Optional<DeliveryBatch> take() throws IOException {
    List<Delivery> batch = new ArrayList<>();
    try {
      ClientMessage message = receiver.receive(taken == 0 ? WAIT_MILLIS : idleTime.toMillis());
      while (message != null) {
        stored = false;
        Delivery delivery = delivery(message);
        message.acknowledge();
        batch.add(delivery);
        taken++;
        takenBytes += delivery.source().size();
        // Asking an empty consumer would cost a round trip to the broker.
        message = !isFull() && consumer.getBufferSize() > 0 ? consumer.receiveImmediate() : null;
      }
    } catch (ActiveMQException e) {
      throw new IOException(Queues.in(party) + " cannot be read: " + e.getMessage(), e);
    }
    if (batch.isEmpty()) {
      commit();
      return Optional.empty();
    }
    return Optional.of(new DeliveryBatch(party, Channel.QUEUE, batch));
  }

  @Override
  public void acknowledge(IntakeResult result) throws IOException {
    stored = true;
    if (isFull()) {
      commit();
    }
  }

  @Override
  public void endWait() {
    receiver.endWait();
  }

  @Override
  public void close() {
    try {
      commit();
    } catch (IOException e) {
      // The broker redelivers these messages, and they are skipped as already stored.
    }
    Queues.close(session);
  }

  private boolean isFull() {
    return taken >= DeliveryBatch.MOST || takenBytes >= BATCH_BYTES;
  }

  private void commit() throws IOException {
    if (!stored) {
      return;
    }
    stored = false;
    try {
      session.commit();
    } catch (ActiveMQException e) {
      throw new IOException(Queues.in(party) + " may offer a batch again: " + e.getMessage(), e);
    }
    taken = 0;
    takenBytes = 0;
  }

  private Delivery delivery(ClientMessage message) throws ActiveMQException {
    // Uses the broker's id, because a client may repeat or omit its own. The id survives a
    // failover. A fresh journal could reuse it, but not with the same timestamp and content.
    String id = message.getMessageID() + "@" + message.getTimestamp();
    byte[] name = property(message, Queues.FILE_NAME);
    String file = name == null ? "" : new String(name, UTF_8);
    try {
      byte[] body = body(message);
      return Delivery.of(
          id + "#" + Integer.toHexString(Arrays.hashCode(body)),
          Source.of(file, body),
          property(message, Queues.SIGNATURE));
    } catch (UnreadableBody e) {
      try (ClientProducer deadLetters = session.createProducer(Queues.DEAD_LETTERS)) {
        deadLetters.send(message.setDurable(true).setExpiration(0));
      }
      return Delivery.unfit(id, file, Objects.toString(e.getMessage()));
    }
  }

  private byte[] body(ClientMessage message) throws ActiveMQException, UnreadableBody {
    boolean text = message.getType() == Message.TEXT_TYPE;
    // A text body is stored at two bytes a character.
    if (message.getBodySize() / (text ? 2 : 1) > maxBytes) {
      throw new UnreadableBody(
          "the message is over the limit of "
              + maxBytes
              + " bytes; split it, or send it as a file");
    }
    if (!text && message.getType() != Message.BYTES_TYPE) {
      throw new UnreadableBody("the message's body is neither text nor bytes");
    }
    // A large body is still on its way, and a failure here is the connection's.
    message.checkCompletion();
    ActiveMQBuffer buffer = message.getBodyBuffer();
    return text ? text(buffer) : bytes(buffer, message.getBodySize());
  }

  private static byte[] text(ActiveMQBuffer buffer) throws UnreadableBody {
    try {
      SimpleString text = buffer.readable() ? buffer.readNullableSimpleString() : null;
      return Objects.toString(text, "").getBytes(UTF_8);
    } catch (RuntimeException e) {
      throw new UnreadableBody("the message says that it is text, and its body is not");
    }
  }

  private static byte[] bytes(ActiveMQBuffer buffer, int size) {
    byte[] bytes = new byte[size];
    buffer.readBytes(bytes);
    return bytes;
  }

  private static byte @Nullable [] property(ClientMessage message, String name) {
    Object property = message.getObjectProperty(name);
    return property == null
        ? null
        : property instanceof byte[] bytes ? bytes : property.toString().getBytes(UTF_8);
  }

  /** A body that can never be read, so that a retry is pointless. */
  private static final class UnreadableBody extends Exception {
    private static final long serialVersionUID = 1;

    UnreadableBody(String cause) {
      super(cause);
    }
  }
}
