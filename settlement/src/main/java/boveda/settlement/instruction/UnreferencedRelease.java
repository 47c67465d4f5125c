package boveda.settlement.instruction;

import boveda.settlement.model.Folio;
import boveda.settlement.records.Row;
import java.util.Comparator;

/** A release in part that had no reference, kept so that a second copy of it is not counted. */
public record UnreferencedRelease(Key key) implements Row<UnreferencedRelease.Key> {
  /** The instruction, and the titles released. */
  public record Key(Folio folio, long titles) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return Comparator.comparing(Key::folio).thenComparingLong(Key::titles).compare(this, other);
    }
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
