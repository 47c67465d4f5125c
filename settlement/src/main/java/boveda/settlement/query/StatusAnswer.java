package boveda.settlement.query;

import static java.util.Objects.requireNonNull;

import boveda.settlement.desk.Command;
import boveda.settlement.desk.Notice;
import boveda.settlement.desk.Refused;
import boveda.settlement.instruction.StatusAdvice;
import boveda.settlement.model.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The status of an instruction that was asked for: an MT548 or a sese.024.
 *
 * @param request the request's reference, where it had one
 * @param instruction the member's reference of the instruction
 * @param advice null for an instruction that was refused on arrival
 * @param refusal why it was, in that case
 */
public record StatusAnswer(
    @Nullable String request,
    String instruction,
    @Nullable StatusAdvice advice,
    @Nullable Reason refusal)
    implements Notice {
  /** The refusal that the instruction had. Ask only where there is no advice. */
  public Refused refused() {
    return new Refused(
        Command.Kind.INSTRUCTION, instruction, null, List.of(requireNonNull(refusal)));
  }
}
