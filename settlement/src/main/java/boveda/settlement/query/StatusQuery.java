package boveda.settlement.query;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Folio;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request for the status of instructions: an MT549 for an MT548, or a sese.021.
 *
 * @param reference null for a sese.021 without a header
 * @param account the account that they must be in
 * @param instructions at least one
 */
public record StatusQuery(
    @Nullable String reference, @Nullable String account, List<Subject> instructions)
    implements Command {
  /** An instruction, by the member's reference, by its folio or by both. */
  public record Subject(@Nullable String reference, @Nullable Folio folio) {}

  @Override
  public Kind kind() {
    return Kind.SECURITIES_QUERY;
  }
}
