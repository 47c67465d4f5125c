package boveda.settlement.desk;

import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import java.time.LocalDateTime;
import java.util.Optional;

/** Outbound messages. They are committed with the rows, and sent only after that. */
public interface Outbox {
  void post(Letter letter);

  /** Stores a letter without sending it. It can go later as a {@link #repeat}. */
  void storeOnly(Letter letter);

  /** Whom an earlier letter was for, if this outbox keeps its letters. */
  default Optional<Party> recipientOf(long letter) {
    return Optional.empty();
  }

  /** Forgets the latest letter or repeat, whose work has been rolled back with its rows. */
  void discard(long id);

  /**
   * Sends an earlier letter again under its own reference, marked as a possible duplicate.
   *
   * @return false, with nothing sent, if that letter has been archived or is withheld
   */
  boolean repeat(long id, long original, Channel channel, LocalDateTime at);
}
