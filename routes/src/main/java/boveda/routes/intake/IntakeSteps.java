package boveda.routes.intake;

import static java.util.Objects.requireNonNull;

import boveda.adapters.channel.DeliveryBatch;
import boveda.adapters.security.VerifiedDeliveries;
import boveda.adapters.store.Database;
import boveda.messages.Formats;
import boveda.messages.reading.Reading;
import boveda.routes.writer.Writer;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.camel.Exchange;
import org.apache.camel.InvalidPayloadException;
import org.apache.camel.Message;

/**
 * The steps of the inbound route, in its order. Each of a party's channels runs them on one thread
 * at a time.
 */
public final class IntakeSteps {
  private static final String BATCH = "boveda.batch";
  private static final String DELIVERY = "boveda.delivery";

  private record PartyChannel(Party party, Channel channel) {}

  private final Formats formats;
  private final Writer writer;
  private final Database database;
  private final LayoutResults layoutResults;

  /** How many messages are stored of each delivery that a channel may offer again. */
  private final Map<PartyChannel, Map<String, Integer>> stored = new ConcurrentHashMap<>();

  public IntakeSteps(Formats formats, Writer writer, Database database) {
    this.formats = formats;
    this.writer = writer;
    this.database = database;
    layoutResults = new LayoutResults(writer, database);
  }

  /** A channel has been opened, and may start with deliveries that were stored, unacknowledged. */
  public void reopened(Party party, Channel channel) {
    stored.remove(new PartyChannel(party, channel));
  }

  /** From {@link VerifiedDeliveries} to a list of them, with an empty batch for their messages. */
  public void openBatch(Exchange exchange) throws InvalidPayloadException {
    Message message = exchange.getMessage();
    VerifiedDeliveries deliveries = message.getMandatoryBody(VerifiedDeliveries.class);
    PartyChannel source = new PartyChannel(deliveries.party(), deliveries.channel());
    // Not computeIfAbsent, which would hold up other channels for the length of a query.
    Map<String, Integer> known = stored.get(source);
    if (known == null) {
      known = latestDeliveries(source);
      stored.put(source, known);
    }
    exchange.setProperty(BATCH, new BookingBatch(deliveries, known, writer));
    message.setBody(deliveries.inOrder());
  }

  /** From one delivery to a stream of its messages, cut by the format that its content shows. */
  public void openDelivery(Exchange exchange) throws InvalidPayloadException, IOException {
    Message message = exchange.getMessage();
    VerifiedDeliveries.Item verified = message.getMandatoryBody(VerifiedDeliveries.Item.class);
    SplitMessages messages = new SplitMessages(formats, verified.delivery());
    exchange.setProperty(DELIVERY, new OpenDelivery(verified, messages, batchOf(exchange)));
    message.setBody(messages);
  }

  /** Adds a {@link Reading} to the batch, which is booked whenever it is full. */
  public void addToBatch(Exchange exchange) throws InvalidPayloadException, IOException {
    Message message = exchange.getMessage();
    if (message.getBody() instanceof ReaderFault fault) {
      deliveryOf(exchange).parkTheRest(fault.cause());
    } else {
      deliveryOf(exchange).add(message.getMandatoryBody(Reading.class));
    }
  }

  public void endDelivery(Exchange exchange) throws IOException {
    deliveryOf(exchange).end(layoutResults);
  }

  /** Books what is left, and ends with the channel's result once all of it is durable. */
  public void book(Exchange exchange) {
    BookingBatch batch = batchOf(exchange);
    batch.commit();
    exchange.getMessage().setBody(batch.result());
  }

  /**
   * A route's source gives a delivery no lasting identity, so its repeats are known by reference.
   */
  private Map<String, Integer> latestDeliveries(PartyChannel source) {
    int unacknowledged =
        switch (source.channel()) {
          case QUEUE -> DeliveryBatch.MOST;
          case FOLDER -> 1;
          case ROUTE, PORTAL, HTTP -> 0;
        };
    return database.read(
        snapshot -> snapshot.latestDeliveries(source.party(), source.channel(), unacknowledged));
  }

  private static BookingBatch batchOf(Exchange exchange) {
    return requireNonNull(exchange.getProperty(BATCH, BookingBatch.class));
  }

  private static OpenDelivery deliveryOf(Exchange exchange) {
    return requireNonNull(exchange.getProperty(DELIVERY, OpenDelivery.class));
  }
}
