package boveda.settlement.custody.order;

import boveda.settlement.model.Folio;
import boveda.settlement.records.Row;
import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened to an order and bears on its penalties.
 *
 * @param date the day that it counts for
 * @param titles those settled or reversed
 * @param earlier the titles that the custodian had settled before, where it said
 * @param reason the custodian's reason code for a fail
 * @param confirmation the reference of the message that confirmed a settlement to the member
 * @param source the custodian's reference of that settlement's confirmation
 */
public record OrderEvent(
    Key key,
    LocalDate date,
    Kind kind,
    long titles,
    @Nullable Long earlier,
    @Nullable String reason,
    @Nullable String confirmation,
    @Nullable String source)
    implements Row<OrderEvent.Key> {
  /** An order's events are numbered from 1 as they become known. */
  public record Key(Folio folio, int number) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return Comparator.comparing(Key::folio).thenComparingInt(Key::number).compare(this, other);
    }
  }

  /** The kinds of event. */
  public enum Kind {
    HELD,
    RELEASED,
    FAILING,
    /** The fail just logged is for a link, and the member's own link holds the order back. */
    OWN_LINK,
    SETTLED,
    /** Booked by the operator, so it is not known which range of the titles settled. */
    BOOKED_BY_HAND,
    ENDED,
    /** A settlement was taken back. The date is that settlement's. */
    REVERSED,
    /** A reversal came before the confirmation that it takes back, and booked nothing. */
    REVERSED_EARLY,
    /** That confirmation came, and booked nothing either. */
    VOIDED
  }

  /** By how much it changes the titles that have settled. */
  public long settledTitles() {
    return switch (kind) {
      case SETTLED, BOOKED_BY_HAND -> titles;
      case REVERSED -> -titles;
      default -> 0;
    };
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
