package boveda.settlement.ledger;

import boveda.settlement.records.Row;

/** What a pocket holds. */
public record Balance(Pocket key, long amount) implements Row<Pocket> {
  @Override
  public boolean isOpen() {
    return amount != 0;
  }
}
