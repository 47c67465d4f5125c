package boveda.settlement.instruction;

import boveda.settlement.desk.Notice;
import boveda.settlement.model.Folio;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A final settlement, whole or in part: an MT544-547 or a sese.025.
 *
 * @param childFolio the part's own folio; null where the instruction settled in one piece
 * @param earlier what settled in earlier parts
 * @param remaining what is still to settle
 */
public record Confirmation(
    Folio folio,
    @Nullable String childFolio,
    Terms terms,
    LocalDateTime settledAt,
    Portion settled,
    Portion earlier,
    Portion remaining)
    implements Notice {

  public boolean isLastPart() {
    return remaining.quantity().value().signum() == 0;
  }
}
