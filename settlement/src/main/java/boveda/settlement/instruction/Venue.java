package boveda.settlement.instruction;

import boveda.settlement.desk.Origin;
import java.util.function.Consumer;

/**
 * Where instructions settle: here, or through the custodian. A refusal is thrown before any change.
 */
public interface Venue {
  /** Whether the venue takes instructions at this hour. */
  boolean isOpen();

  /** Checks and accepts a new instruction. */
  void instruct(Origin origin, Terms terms);

  /** Cancels an open instruction, or starts to, and says which through {@code answer}. */
  void cancel(Instruction instruction, Consumer<StatusLine> answer);

  /** Acts on an open instruction's new conditions, which are already kept. */
  void modified(Instruction instruction, Modify.Change change);
}
