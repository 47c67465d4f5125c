package boveda.adapters.portal.messages;

import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.adapters.channel.Delivery;
import boveda.adapters.channel.DeliveryBatch;
import boveda.adapters.channel.Packer;
import boveda.adapters.portal.capture.FormResult;
import boveda.adapters.portal.capture.MessageApprovals;
import boveda.adapters.portal.capture.MessageBatch;
import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.context.SecureTokens;
import boveda.adapters.portal.context.WriterPort;
import boveda.adapters.security.OutputPacker;
import boveda.adapters.security.Signatures;
import boveda.adapters.security.VerifiedDeliveries;
import boveda.adapters.store.outbox.DurableMessages;
import boveda.adapters.users.User;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Source;
import boveda.settlement.inbox.Arrival;
import boveda.settlement.inbox.Bytes;
import boveda.settlement.inbox.Input;
import boveda.settlement.inbox.SignatureCheck;
import boveda.settlement.model.Channel;
import boveda.settlement.query.Query;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One request's body, whose messages are processed in order. The user's token stands in for a
 * signature, as it does for a form, but a signature that comes all the same must be good.
 */
public final class PostedMessages {
  private static final int BATCH = 500;
  private static final int LONGEST_WAIT_SECONDS = 20;

  private record Pending(int index, Reading reading, Arrival arrival) {}

  private final PortalContext context;
  private final MessageApprovals approvals;
  private final User user;
  private final byte[] body;
  private final Delivery delivery;
  private final List<Pending> pending = new ArrayList<>();
  private final Map<Integer, MessageResult> results = new TreeMap<>();
  private int ordinal;

  /**
   * Takes a body.
   *
   * @param name stands for a file's name
   * @param signature a detached CMS signature of the body, in whatever encoding
   */
  public PostedMessages(
      PortalContext context,
      MessageApprovals approvals,
      User user,
      String name,
      byte[] body,
      byte @Nullable [] signature) {
    this.context = context;
    this.approvals = approvals;
    this.user = user;
    this.body = body;
    delivery = Delivery.of(SecureTokens.token(), Source.of(name, body), signature);
  }

  /** Returns a result for each message, once all of them are durable. */
  public List<MessageResult> process() throws IOException {
    if (!context.writer().takesInputFrom(user.party())) {
      throw new HttpError(503, "on-hold", "");
    }
    VerifiedDeliveries.Item verified =
        new Signatures(context.keyring(), false)
            .verify(new DeliveryBatch(user.party(), Channel.HTTP, List.of(delivery)))
            .inOrder()
            .get(0);
    MessageBatch messages = MessageBatch.ofBody(context.inbound(), delivery.source().name(), body);
    List<Reading> readings = messages.readings();
    List<@Nullable SignatureCheck> signatures =
        readings.stream().map(verified::signatureOf).toList();
    withhold(messages, signatures);
    for (int index = 0; index < readings.size(); index++) {
      if (!results.containsKey(index)) {
        add(index, readings.get(index), signatures.get(index));
      }
    }
    book();
    return List.copyOf(results.values());
  }

  /** Gives a result to each message that may not be booked as it stands. */
  private void withhold(MessageBatch messages, List<@Nullable SignatureCheck> signatures) {
    List<Reading> readings = messages.readings();
    Set<Integer> apart = new HashSet<>();
    for (int index = 0; index < readings.size(); index++) {
      Reading reading = readings.get(index);
      SignatureCheck signature = signatures.get(index);
      // The engine refuses a message that is faulty or badly signed, so nobody is asked to approve
      // it.
      boolean refused = !reading.ok() || (signature != null && signature.fault() != null);
      Optional<FormResult> withheld =
          refused ? Optional.empty() : approvals.withhold(user, reading);
      if (withheld.isPresent()) {
        results.put(index, MessageResult.withheld(reading, withheld.get()));
      }
      if (refused || withheld.isPresent()) {
        apart.add(index + 1);
      }
    }
    approvals
        .withholdTogether(user, messages.without(apart))
        .ifPresent(
            waiting ->
                IntStream.range(0, readings.size())
                    .filter(index -> !apart.contains(index + 1))
                    .forEach(
                        index ->
                            results.put(
                                index, MessageResult.withheld(readings.get(index), waiting))));
  }

  private void add(int index, Reading reading, @Nullable SignatureCheck signature) {
    pending.add(new Pending(index, reading, arrivalOf(reading, signature)));
    if (pending.size() == BATCH) {
      book();
    }
  }

  /** The body's bytes and its signature are kept with the first message, as a queue's are. */
  private Arrival arrivalOf(Reading reading, @Nullable SignatureCheck signature) {
    boolean first = ++ordinal == 1;
    return new Arrival(
        user.party(),
        Channel.HTTP,
        delivery.id(),
        ordinal,
        delivery.source().name(),
        reading.line(),
        reading.type(),
        reading.submission().command().reference(),
        reading.text(),
        first && !Arrays.equals(body, reading.text().getBytes(UTF_8)) ? new Bytes(body) : null,
        first || signature == null ? signature : signature.withoutSignature());
  }

  private void book() {
    if (!pending.isEmpty()) {
      List<BookedMessage> booked = context.commit(this::bookPending);
      if (booked.stream().anyMatch(BookedMessage::asksForCopies)) {
        awaitAnswers();
      }
      answer(booked);
      pending.clear();
    }
  }

  private List<BookedMessage> bookPending(WriterPort.Transaction transaction) {
    List<BookedMessage> booked = new ArrayList<>();
    for (Pending message : pending) {
      long lastBefore = transaction.lastMessage();
      Input input = transaction.book(message.arrival(), message.reading().submission());
      booked.add(
          new BookedMessage(message.reading(), input, lastBefore, transaction.lastMessage()));
    }
    long first = booked.get(0).input().id();
    long last = booked.get(booked.size() - 1).input().id();
    transaction.log(
        user.name(),
        "",
        (first == last ? "input " + first : "inputs " + first + " to " + last)
            + " of "
            + user.party(),
        "",
        "sent over HTTP");
    return booked;
  }

  /** Requests are answered beside the writer, a little after they are booked. */
  private void awaitAnswers() {
    DurableMessages durable = context.writer().durableMessages();
    try {
      for (int second = 0; second < LONGEST_WAIT_SECONDS; second++) {
        long last = durable.last();
        if (context.commit(books -> books.records().open(Query.class)).stream()
            .noneMatch(query -> query.party().equals(user.party()))) {
          return;
        }
        durable.awaitAfter(last, user.party(), Duration.ofSeconds(1));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void answer(List<BookedMessage> booked) {
    long lastDurable = context.writer().durableMessages().last();
    Packer packer = OutputPacker.signingWith(context.keyring());
    context
        .database()
        .visit(
            books -> {
              for (int i = 0; i < booked.size(); i++) {
                results.put(
                    pending.get(i).index(), booked.get(i).result(books, packer, lastDurable));
              }
            });
  }
}
