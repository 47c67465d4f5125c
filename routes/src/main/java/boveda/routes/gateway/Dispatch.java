package boveda.routes.gateway;

import boveda.adapters.channel.Feed;
import boveda.adapters.channel.Sender;
import boveda.adapters.store.Database;
import boveda.adapters.store.Outgoing;
import boveda.adapters.store.Snapshot;
import boveda.adapters.store.Unsent;
import boveda.routes.writer.Writer;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Moves one channel's committed messages out of the outbox, and has the writer mark them sent. */
final class Dispatch {
  private static final Logger LOG = LoggerFactory.getLogger(Dispatch.class);
  private static final int BATCH = 2000;
  private static final int WAIT_MILLIS = 200;
  private static final Duration REST = Duration.ofSeconds(3);

  /** Messages, with the sender that is to take them. */
  record Parcel(Sender sender, List<Outgoing> messages) {
    Result send() {
      return new Result(messages, sender.send(messages));
    }
  }

  /** What was tried, and for which parties it failed. */
  record Result(List<Outgoing> messages, Map<Party, String> failures) {}

  private final Channel channel;
  private final Writer.Parts parts;
  private final Writer writer;
  private final Semaphore mail = new Semaphore(1);

  /** When each party whose channel failed is tried again, by {@link System#nanoTime}. */
  private final Map<Party, Long> resting = new HashMap<>();

  /** Why, until its messages have gone. */
  private final Map<Party, String> failing = new ConcurrentHashMap<>();

  /** Messages up to this one may have gone out already, before a restart or a failure. */
  private long doubtful;

  /** Build it before the writer starts, so that only an earlier run's messages are in doubt. */
  Dispatch(Channel channel, Writer.Parts parts, Writer writer) {
    this.channel = channel;
    this.parts = parts;
    this.writer = writer;
    doubtful = parts.database().read(Snapshot::lastOutgoing);
    writer.afterCommit(
        committed -> {
          if (committed.channelsWithMail().contains(channel)) {
            mail.release();
          }
        });
  }

  Feed<Parcel, Result> open(Supplier<Sender> senders) {
    Sender sender = senders.get();
    Database.Reader reader = parts.database().reader();
    return new Feed<>() {
      @Override
      public Optional<Parcel> take() throws InterruptedException {
        return next(reader).map(messages -> new Parcel(sender, messages));
      }

      @Override
      public void acknowledge(Result result) {
        markSent(result);
      }

      @Override
      public void close() {
        reader.close();
        sender.close();
      }
    };
  }

  private Optional<List<Outgoing>> next(Database.Reader reader) throws InterruptedException {
    resting.values().removeIf(until -> System.nanoTime() - until > 0);
    mail.drainPermits();
    List<Outgoing> unsent =
        reader.read(snapshot -> snapshot.unsent(channel, resting.keySet(), BATCH));
    if (unsent.isEmpty()) {
      if (mail.tryAcquire(WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
        mail.release();
      }
      return Optional.empty();
    }
    List<Outgoing> marked = unsent.stream().map(this::markedIfDoubtful).toList();
    doubtful = Math.max(doubtful, unsent.get(unsent.size() - 1).id());
    return Optional.of(marked);
  }

  private Outgoing markedIfDoubtful(Outgoing message) {
    return message.id() > doubtful
        ? message
        : message.withBody(parts.outbound().markedAsRepeat(message.extension(), message.body()));
  }

  Stream<String> problems() {
    return failing.entrySet().stream()
        .map(failure -> "messages for " + failure.getKey() + " wait: " + failure.getValue())
        .sorted();
  }

  private void markSent(Result result) {
    result.messages().stream()
        .map(Outgoing::party)
        .filter(party -> !result.failures().containsKey(party))
        .forEach(failing::remove);
    failing.putAll(result.failures());
    result
        .failures()
        .forEach(
            (party, cause) -> {
              LOG.warn("Messages for {} wait: {}", party, cause);
              resting.put(party, System.nanoTime() + REST.toNanos());
            });
    writer.commit(
        books -> {
          result.messages().stream()
              .filter(message -> !result.failures().containsKey(message.party()))
              .forEach(message -> books.records().put(Unsent.done(message)));
          result
              .failures()
              .forEach(
                  (party, cause) ->
                      books.engine().raise("channel", "messages for " + party + " wait: " + cause));
        });
  }
}
