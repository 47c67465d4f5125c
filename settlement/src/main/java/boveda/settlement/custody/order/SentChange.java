package boveda.settlement.custody.order;

import boveda.settlement.instruction.Conditions;
import boveda.settlement.model.Folio;
import boveda.settlement.records.Row;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What one MT530 asked of the custodian, and how it was answered.
 *
 * @param turn its place among the changes of all orders, since two orders share a link
 * @param request the reference of its {@link CustodianRequest}
 * @param byMember false if the depository asked of its own accord
 */
public record SentChange(
    Key key, long turn, String request, boolean byMember, Effect effect, State state)
    implements Row<SentChange.Key> {
  /** An order's changes are numbered from 1 as they are sent. */
  public record Key(Folio folio, int number) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return Comparator.comparing(Key::folio).thenComparingInt(Key::number).compare(this, other);
    }
  }

  /**
   * What it does to an order's conditions. What is null stays as it is.
   *
   * @param part the titles that it releases; 0 unless the message gave a quantity
   * @param settled the titles that had settled when it was sent
   */
  public record Effect(
      @Nullable Boolean held,
      @Nullable Boolean partial,
      @Nullable Integer priority,
      long part,
      long settled) {
    Conditions applyTo(Conditions old, long titles) {
      boolean holds = held != null ? held : old.held();
      long releasedUpTo = held != null ? 0 : old.releasedUpTo();
      if (part > 0) {
        long total = Math.max(old.releasedUpTo(), settled) + part;
        holds = old.held() && total < titles;
        releasedUpTo = holds ? total : 0;
      }
      return new Conditions(
          holds,
          partial != null ? partial : old.partial(),
          priority != null ? priority : old.priority(),
          releasedUpTo);
    }
  }

  /** The custodian's answer. An acknowledgement is none. */
  public enum State {
    UNANSWERED,
    DONE,
    DENIED
  }

  SentChange with(State other) {
    return new SentChange(key, turn, request, byMember, effect, other);
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
