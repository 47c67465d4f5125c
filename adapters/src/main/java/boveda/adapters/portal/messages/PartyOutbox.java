package boveda.adapters.portal.messages;

import boveda.adapters.channel.Packer;
import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.security.OutputPacker;
import boveda.adapters.store.Snapshot;
import boveda.adapters.store.outbox.DurableMessages;
import boveda.adapters.store.rows.Outgoing;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Reads a party's messages by number, whichever channel they went by. Reading changes nothing. */
public final class PartyOutbox {
  /** A page ends early once its texts are this long. */
  private static final int MOST_CHARS = 4_000_000;

  private static final int ROWS_AT_ONCE = 50;
  private static final String AFTER_NUMBER =
      """
      WHERE party = ? AND number > ? AND repeats IS NULL AND NOT EXISTS
        (SELECT 1 FROM held_order WHERE message = outbox.id AND status <> 'released')
      ORDER BY number LIMIT ?""";

  private final PortalContext context;
  private final Packer packer;

  public PartyOutbox(PortalContext context) {
    this.context = context;
    packer = OutputPacker.signingWith(context.keyring());
  }

  /** The messages after a number. If there is none, it waits so long for one. */
  public OutboxPage page(Party party, long after, int limit, Duration wait)
      throws InterruptedException {
    DurableMessages durable = context.writer().durableMessages();
    long deadline = System.nanoTime() + wait.toNanos();
    while (true) {
      long lastId = durable.last();
      OutboxPage page = context.database().read(books -> read(books, party, after, limit, lastId));
      long left = deadline - System.nanoTime();
      if (!page.items().isEmpty() || left <= 0) {
        return page;
      }
      durable.awaitAfter(lastId, party, Duration.ofNanos(left));
    }
  }

  private OutboxPage read(Snapshot books, Party party, long after, int limit, long lastId) {
    List<OutboxMessage> items = new ArrayList<>();
    long last = after;
    long chars = 0;
    List<Outgoing> rows;
    do {
      rows = books.list(Outgoing.class, AFTER_NUMBER, party.name(), last, ROWS_AT_ONCE);
      for (Outgoing message : rows) {
        if (message.id() > lastId) {
          return new OutboxPage(items, last, null);
        }
        if (items.size() == limit || chars >= MOST_CHARS) {
          return new OutboxPage(items, last, Long.toString(last));
        }
        items.add(signed(message));
        last = message.number();
        chars += message.body().length();
      }
    } while (rows.size() == ROWS_AT_ONCE);
    return new OutboxPage(items, last, null);
  }

  private OutboxMessage signed(Outgoing message) {
    try {
      return OutboxMessage.of(message, packer);
    } catch (IOException e) {
      throw new HttpError(
          503, "no-key", "messages for " + message.party() + " wait: " + e.getMessage());
    }
  }
}
