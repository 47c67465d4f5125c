package boveda.settlement.desk;

import boveda.settlement.records.Numbered;
import boveda.settlement.records.Seals;

/** A change's link in the audit trail. */
public record ChangeSeal(long id, String hash) implements Numbered {
  public static ChangeSeal of(Change change, String previous) {
    return new ChangeSeal(
        change.id(),
        Seals.after(
            previous,
            change.id(),
            change.at(),
            change.author(),
            change.reference(),
            change.subject(),
            change.was(),
            change.became()));
  }
}
