package boveda.settlement.repo.collateral;

import boveda.settlement.ledger.Pocket;
import boveda.settlement.records.Row;

/** Titles that a holder has taken out of its pledge account, and still owes back. */
public record Reused(Pocket key, long titles) implements Row<Pocket> {
  @Override
  public boolean isOpen() {
    return titles > 0;
  }
}
