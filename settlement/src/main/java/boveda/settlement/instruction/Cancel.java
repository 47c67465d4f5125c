package boveda.settlement.instruction;

import boveda.settlement.desk.Command;
import org.jspecify.annotations.Nullable;

/**
 * A request to cancel an instruction: an MT540-543 with function CANC, or a sese.020.
 *
 * @param reference the request's own; null for a sese.020 without a header
 * @param target the member's reference of the instruction
 */
public record Cancel(@Nullable String reference, String target) implements Command {
  @Override
  public Kind kind() {
    return Kind.CANCELLATION;
  }
}
