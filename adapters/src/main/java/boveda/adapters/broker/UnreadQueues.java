package boveda.adapters.broker;

import boveda.settlement.model.Party;
import boveda.settlement.settings.Setting;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.jspecify.annotations.Nullable;

/** Finds the queues that nobody reads, by comparing their depth between checks. */
public final class UnreadQueues {
  public static final Setting<Duration> UNREAD =
      Setting.duration(
          "broker.unread", "15m", "How long a queue may fail to shrink before /health warns of it");

  /** A queue's depth, and since when it has not fallen, by {@link System#nanoTime}. */
  private record Depth(long messages, long since) {}

  /**
   * What one look found.
   *
   * @param warnings a sentence for each unread queue, and one for any dead letters
   */
  public record Findings(
      List<String> warnings, List<PartyQueues> parties, @Nullable Long deadLetters) {
    public static final Findings NONE = new Findings(List.of(), List.of(), null);
  }

  private final Broker broker;
  private final Duration timeout;
  private final Map<String, Depth> depths = new HashMap<>();

  public UnreadQueues(Broker broker, Duration timeout) {
    this.broker = broker;
    this.timeout = timeout;
  }

  /**
   * Looks at these parties' queues, and at the dead letters.
   *
   * @param withoutQueue the parties that have said that they do not read theirs
   * @throws ActiveMQException if the broker cannot be asked
   */
  public Findings look(Collection<Party> parties, Collection<Party> withoutQueue)
      throws ActiveMQException {
    List<String> warnings = new ArrayList<>();
    List<PartyQueues> found = new ArrayList<>();
    Optional<Map<String, Integer>> logins = broker.logins();
    try (ClientSession session = broker.session()) {
      for (Party party : parties.stream().sorted().toList()) {
        ClientSession.QueueQuery in = query(session, Queues.in(party));
        ClientSession.QueueQuery out = query(session, Queues.out(party));
        warnIfStuck(Queues.in(party), in.getMessageCount(), warnings);
        if (!withoutQueue.contains(party)) {
          warnIfStuck(Queues.out(party), out.getMessageCount(), warnings);
        }
        found.add(
            new PartyQueues(
                party.name(),
                logins.map(all -> all.getOrDefault(party.name(), 0)).orElse(null),
                out.getConsumerCount(),
                in.getMessageCount(),
                out.getMessageCount()));
      }
      long dead = query(session, Queues.DEAD_LETTERS).getMessageCount();
      if (dead > 0) {
        warnings.add(Queues.DEAD_LETTERS + " holds " + dead + " for the operator to read");
      }
      return new Findings(warnings, found, dead);
    }
  }

  private void warnIfStuck(String queue, long messages, List<String> warnings) {
    if (isStuck(queue, messages)) {
      warnings.add(queue + " is not being read, and holds " + messages);
    }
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

  private static ClientSession.QueueQuery query(ClientSession session, String queue)
      throws ActiveMQException {
    return session.queueQuery(SimpleString.of(queue));
  }
}
