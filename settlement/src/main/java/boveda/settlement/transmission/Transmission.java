package boveda.settlement.transmission;

import boveda.settlement.desk.Letter;
import boveda.settlement.model.Party;
import boveda.settlement.records.Row;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A message that we sent, and what has been reported of it. An order to the custodian has a row
 * from the start, and any other message from its first report.
 *
 * @param subject the reference of the order, payment or election that it is or acts on
 * @param number its place among the recipient's messages; null for an order that an earlier release
 *     sent
 * @param letter its id in the outbox; null where the operator cannot send it again
 * @param error the latest error that was reported; null if none ever was
 */
public record Transmission(
    Key key,
    Kind kind,
    String subject,
    @Nullable Long number,
    @Nullable Long letter,
    TransmissionStatus status,
    @Nullable String error)
    implements Row<Transmission.Key> {

  /** The recipient, and a reference by which it knows the message. */
  public record Key(Party party, String reference) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return Comparator.comparing(Key::party).thenComparing(Key::reference).compare(this, other);
    }
  }

  /** What the message asks for, which decides how a failure is put right. */
  public enum Kind {
    ORDER,
    REALIGNMENT,
    CANCELLATION,
    MODIFICATION,
    PAYMENT,
    ELECTION,
    ELECTION_CANCELLATION,
    NOTICE
  }

  static Transmission of(Letter letter, String reference, Kind kind, String subject) {
    return new Transmission(
        new Key(letter.recipient(), reference),
        kind,
        subject,
        letter.number(),
        letter.id(),
        TransmissionStatus.SENT,
        null);
  }

  /** A message that had no row until it was reported on. */
  static Transmission untracked(Key key, Kind kind, String subject, @Nullable Long number) {
    return new Transmission(key, kind, subject, number, null, TransmissionStatus.SENT, null);
  }

  /** An order that was sent again after its cancellation would outlive it. */
  Transmission withdrawn() {
    return new Transmission(key, kind, subject, number, null, status, error);
  }

  Transmission with(TransmissionStatus next, @Nullable String latestError) {
    return new Transmission(key, kind, subject, number, letter, next, latestError);
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
