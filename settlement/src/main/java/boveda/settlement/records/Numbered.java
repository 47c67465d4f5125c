package boveda.settlement.records;

/** A row of a journal: it has a number of its own, and is never held in memory. */
public interface Numbered extends Row<Long> {
  long id();

  @Override
  default Long key() {
    return id();
  }

  @Override
  default boolean isOpen() {
    return false;
  }
}
