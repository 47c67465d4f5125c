package boveda.adapters.broker;

import boveda.settlement.model.Party;
import boveda.settlement.settings.Setting;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.client.ClientSession;

/** Finds the queues that nobody reads, by comparing their depth between checks. */
public final class UnreadQueues {
  public static final Setting<Duration> UNREAD =
      Setting.duration(
          "broker.unread", "15m", "How long a queue may fail to shrink before /health warns of it");

  /** A queue's depth, and since when it has not fallen, by {@link System#nanoTime}. */
  private record Depth(long messages, long since) {}

  private final Broker broker;
  private final Duration timeout;
  private final Map<String, Depth> depths = new HashMap<>();

  public UnreadQueues(Broker broker, Duration timeout) {
    this.broker = broker;
    this.timeout = timeout;
  }

  /**
   * A sentence for each such queue of these parties, and one for any dead letters.
   *
   * @param withoutQueue the parties that have said that they do not read theirs
   * @throws ActiveMQException if the broker cannot be asked
   */
  public List<String> look(Collection<Party> parties, Collection<Party> withoutQueue)
      throws ActiveMQException {
    List<String> findings = new ArrayList<>();
    List<String> queues =
        parties.stream()
            .sorted()
            .flatMap(party -> Stream.of(Queues.in(party), Queues.out(party)))
            .filter(queue -> withoutQueue.stream().map(Queues::out).noneMatch(queue::equals))
            .toList();
    try (ClientSession session = broker.session()) {
      for (String queue : queues) {
        long messages = count(session, queue);
        if (isStuck(queue, messages)) {
          findings.add(queue + " is not being read, and holds " + messages);
        }
      }
      long dead = count(session, Queues.DEAD_LETTERS);
      if (dead > 0) {
        findings.add(Queues.DEAD_LETTERS + " holds " + dead + " for the operator to read");
      }
    }
    return findings;
  }

  private boolean isStuck(String queue, long messages) {
    long now = System.nanoTime();
    Depth before = depths.get(queue);
    long since =
        before == null || before.messages() == 0 || messages < before.messages()
            ? now
            : before.since();
    depths.put(queue, new Depth(messages, since));
    return now - since > timeout.toNanos();
  }

  private static long count(ClientSession session, String queue) throws ActiveMQException {
    return session.queueQuery(SimpleString.of(queue)).getMessageCount();
  }
}
