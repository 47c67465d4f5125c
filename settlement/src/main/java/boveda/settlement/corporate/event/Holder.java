package boveda.settlement.corporate.event;

import boveda.settlement.records.Row;

/**
 * An account that has been told of an event, with the titles that count for it: final once the
 * event's holders are fixed.
 */
public record Holder(EventAccount key, long titles) implements Row<EventAccount> {
  @Override
  public boolean isOpen() {
    return false;
  }
}
