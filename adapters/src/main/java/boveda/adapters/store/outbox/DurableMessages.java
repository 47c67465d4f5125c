package boveda.adapters.store.outbox;

import boveda.adapters.store.rows.Outgoing;
import boveda.settlement.model.Party;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * How far the outbox is durable. A later message may be readable and yet be lost, as a commit that
 * a replica lacks is, so no reader may pass it on. Any thread may use it.
 */
public final class DurableMessages {
  private final Map<Party, Long> lastOf = new HashMap<>();
  private long last;

  /** Up to this id, a commit may have held messages whose parties were not named. */
  private long unnamed;

  /** The id of the latest durable message. */
  public synchronized long last() {
    return last;
  }

  /**
   * Notes a commit.
   *
   * @param newest its messages, or the last of them
   */
  public synchronized void advanceTo(long id, List<Outgoing> newest) {
    if (id == last) {
      return;
    }
    if (newest.size() != id - last) {
      unnamed = id;
    }
    newest.forEach(message -> lastOf.put(message.party(), message.id()));
    last = id;
    notifyAll();
  }

  /** Waits until the party may have a durable message after an id, or the time is up. */
  public synchronized void awaitAfter(long id, Party party, Duration limit)
      throws InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    for (long left = limit.toNanos();
        left > 0 && Math.max(unnamed, lastOf.getOrDefault(party, 0L)) <= id;
        left = deadline - System.nanoTime()) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
  }
}
