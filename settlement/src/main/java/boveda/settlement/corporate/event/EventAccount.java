package boveda.settlement.corporate.event;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.Folio;

/** An account's place in an event. */
public record EventAccount(Folio event, AccountId account) implements Comparable<EventAccount> {
  @Override
  public int compareTo(EventAccount other) {
    int byEvent = event.compareTo(other.event);
    return byEvent != 0 ? byEvent : account.compareTo(other.account);
  }
}
