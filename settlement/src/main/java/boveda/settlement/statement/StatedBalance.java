package boveda.settlement.statement;

import boveda.settlement.ledger.Pocket;
import boveda.settlement.records.Row;

/** The balance that a member's last cash statement closed with, and its next opens with. */
public record StatedBalance(Pocket key, long amount) implements Row<Pocket> {
  @Override
  public boolean isOpen() {
    return amount != 0;
  }
}
