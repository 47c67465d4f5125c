package boveda.settlement.ledger;

import boveda.settlement.records.Row;

/** A line in a controlled account, which records only the net of a booking. */
public record NetPosting(long id, long booking, Pocket pocket, long amount) implements Row<Long> {
  @Override
  public Long key() {
    return id;
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
