package boveda.adapters.users;

import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import boveda.settlement.records.Row;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * When a member's instructions and uploads need a second person.
 *
 * @param above in pesos; given only with {@link Scope#ABOVE}
 */
public record ApprovalRule(Party party, Scope scope, @Nullable Money above) implements Row<Party> {
  /** Which of them need one. */
  public enum Scope {
    NEVER,
    ALWAYS,
    ABOVE
  }

  public ApprovalRule {
    if ((scope == Scope.ABOVE) != (above != null)) {
      throw new IllegalArgumentException("a value is given with the scope above, and only then");
    }
  }

  /** The rule of a member that has set none. */
  public static ApprovalRule none(Party party) {
    return new ApprovalRule(party, Scope.NEVER, null);
  }

  /** Reads what {@link #text} wrote. */
  public static ApprovalRule parse(Party party, String text) {
    String[] words = text.split(" ", -1);
    return new ApprovalRule(
        party,
        Scope.valueOf(words[0].toUpperCase(Locale.ROOT)),
        words.length > 1 ? Money.pesos(words[2]) : null);
  }

  /** Such as {@code always} or {@code above MXN 500000.00}. */
  public String text() {
    return Words.of(scope) + (above == null ? "" : " " + above);
  }

  @Override
  public Party key() {
    return party;
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
