package boveda.settlement.foreign;

import boveda.settlement.ledger.Pocket;
import boveda.settlement.records.Row;
import org.jspecify.annotations.Nullable;

/** Where a member's cash in one currency is paid. */
public record StandingInstruction(Pocket key, @Nullable Beneficiary beneficiary)
    implements Row<Pocket> {
  @Override
  public boolean isOpen() {
    return beneficiary != null;
  }
}
