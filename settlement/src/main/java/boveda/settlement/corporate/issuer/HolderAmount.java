package boveda.settlement.corporate.issuer;

import boveda.settlement.corporate.event.EventAccount;
import boveda.settlement.records.Row;

/** What the agent has set for one account of a differentiated payment. */
public record HolderAmount(EventAccount key, long centavos) implements Row<EventAccount> {
  @Override
  public boolean isOpen() {
    return false;
  }
}
