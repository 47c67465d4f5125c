package boveda.adapters.store.outbox;

import boveda.adapters.store.rows.ArchivedRun;
import boveda.adapters.store.rows.Outgoing;
import boveda.adapters.store.rows.TimelineEntry;
import boveda.adapters.store.rows.Unsent;
import boveda.messages.Outbound;
import boveda.messages.csv.Csv;
import boveda.messages.writing.Written;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Outbox;
import boveda.settlement.market.PartyOptions;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import boveda.settlement.records.Records;
import java.time.LocalDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Formats each letter and stores the message, in the same transaction as the change that it
 * reports.
 */
public final class StoredOutbox implements Outbox {
  private static final Logger LOG = LoggerFactory.getLogger(StoredOutbox.class);

  /**
   * What a transaction has posted.
   *
   * @param channels the channels that have messages to send
   * @param newest the messages, or the last of them if they are very many
   */
  public record Posted(Set<Channel> channels, List<Outgoing> newest) {}

  private final Records records;
  private final Outbound outbound;
  private final Map<Long, String> faults = new TreeMap<>();
  private final Set<Channel> channels = EnumSet.noneOf(Channel.class);
  private final OutboxCache newest = new OutboxCache(message -> true);

  private PreparedMessages prepared = new PreparedMessages();

  public StoredOutbox(Records records, Outbound outbound) {
    this.records = records;
    this.outbound = outbound;
  }

  @Override
  public void post(Letter letter) {
    send(store(letter));
  }

  @Override
  public void storeOnly(Letter letter) {
    store(letter);
  }

  @Override
  public boolean repeat(long id, long original, Channel channel, LocalDateTime at) {
    Optional<Outgoing> marked = prepared.marked(original);
    Outgoing first = marked.orElseGet(() -> records.find(Outgoing.class, original).orElseThrow());
    if (ArchivedRun.holds(first)) {
      return false;
    }
    // A repeat takes the form that the party reads today.
    PartyOptions options =
        records
            .find(PartyOptions.class, first.party())
            .orElseGet(() -> PartyOptions.defaults(first.party()));
    Outgoing repeat =
        new Outgoing(
            id,
            first.party(),
            first.number(),
            options.channel().inPlaceOf(channel),
            at,
            first.type(),
            first.extension(),
            first.reference(),
            original,
            marked.isPresent()
                ? first.body()
                : outbound.markedAsRepeat(first.extension(), first.body()),
            options.envelope(),
            options.signature());
    records.put(repeat);
    send(repeat);
    return true;
  }

  @Override
  public Optional<Party> recipientOf(long letter) {
    return records.find(Outgoing.class, letter).map(Outgoing::party);
  }

  @Override
  public void discard(long id) {
    newest.discard(id);
    faults.remove(id);
  }

  /** Runs work whose messages were formatted beforehand. */
  public void using(PreparedMessages messages, Runnable work) {
    prepared = messages;
    try {
      work.run();
    } finally {
      prepared = new PreparedMessages();
    }
  }

  /** What could not be written in its standard since the last call. */
  public List<String> takeFaults() {
    List<String> taken = List.copyOf(faults.values());
    faults.clear();
    return taken;
  }

  /** What has been posted since the last call. */
  public Posted takePosted() {
    Posted posted = new Posted(Set.copyOf(channels), newest.takeAll());
    channels.clear();
    return posted;
  }

  /**
   * A notice that its standard cannot hold, such as a figure too long for FIN, goes as CSV. It must
   * not stop a cycle or the close.
   */
  private Written write(Letter letter) {
    try {
      return prepared
          .draftOf(letter.notice())
          .map(draft -> draft.numbered(letter))
          .orElseGet(() -> outbound.write(letter));
    } catch (RuntimeException e) {
      LOG.error("Message {} could not be written", letter.reference(), e);
      faults.put(
          letter.id(),
          "message "
              + letter.reference()
              + " could not be written as "
              + letter.standard()
              + " and went as plain text: "
              + e.getMessage());
      return new Written(NoticeFields.NAME, "csv", Csv.write(NoticeFields.of(letter.notice())));
    }
  }

  private Outgoing store(Letter letter) {
    Written written = write(letter);
    Outgoing message =
        new Outgoing(
            letter.id(),
            letter.recipient(),
            letter.number(),
            letter.channel(),
            letter.at(),
            written.type(),
            written.extension(),
            letter.reference(),
            null,
            written.text(),
            letter.options().envelope(),
            letter.options().signature());
    records.put(message);
    TimelineEntry.of(letter).ifPresent(records::put);
    return message;
  }

  /** A message for HTTP is fetched, so there is nothing to send. */
  private void send(Outgoing message) {
    if (message.channel() != Channel.HTTP) {
      records.put(new Unsent(message.id(), message.party(), message.channel(), true));
      channels.add(message.channel());
    }
    newest.add(message);
  }
}
