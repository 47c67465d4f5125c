package boveda.settlement.instruction;

import boveda.settlement.model.Bic;
import boveda.settlement.model.Folio;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an instruction says about settling with, after or before another of its member's.
 *
 * @param reference the member's reference of the other; NONREF if only the folio names it
 * @param owner whose instruction the message says that is, if it says
 */
public record Link(
    Position position, String reference, @Nullable Folio folio, @Nullable Bic owner) {
  /** When the instruction settles, in relation to the other. */
  public enum Position {
    /** Together and whole, or not at all. */
    WITH("WITH"),
    /** Only once all of the other has settled, or in the same booking. */
    AFTER("AFTE"),
    BEFORE("BEFO");

    private final String code;

    Position(String code) {
      this.code = code;
    }

    /** Null for any other code, such as INFO. */
    public static @Nullable Position ofCode(@Nullable String code) {
      return Stream.of(values()).filter(one -> one.code.equals(code)).findFirst().orElse(null);
    }

    public String code() {
      return code;
    }

    /** The same link as the other instruction would give it. */
    public Position mirrored() {
      return this == WITH ? WITH : this == AFTER ? BEFORE : AFTER;
    }
  }

  public static Link to(Position position, String reference) {
    return new Link(position, reference, null, null);
  }

  public static Link to(Position position, Folio folio) {
    return new Link(position, Instructions.NO_REFERENCE, folio, null);
  }
}
