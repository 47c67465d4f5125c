package boveda.settlement.statement;

import boveda.settlement.instruction.Portion;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Reason;
import boveda.settlement.records.Row;
import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A line of a day's statement of pending instructions, as it stood before the close. */
public record StatedPending(Key key, Portion remaining, StatusCode status, @Nullable Reason reason)
    implements Row<StatedPending.Key> {
  /** The day, the account and the instruction. */
  public record Key(LocalDate date, AccountId account, Folio folio) implements Comparable<Key> {
    private static final Comparator<Key> ORDER =
        Comparator.comparing(Key::date).thenComparing(Key::account).thenComparing(Key::folio);

    @Override
    public int compareTo(Key other) {
      return ORDER.compare(this, other);
    }
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
