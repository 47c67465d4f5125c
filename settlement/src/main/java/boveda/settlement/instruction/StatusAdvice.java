package boveda.settlement.instruction;

import boveda.settlement.desk.Notice;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Quantity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instruction's status: an MT548 or a sese.024.
 *
 * @param lines at most one each of processing, matching and settlement status, in that order. A
 *     status with several reasons has a line for each.
 * @param released the part of a held delivery that is released and has not settled, if there is one
 */
public record StatusAdvice(
    Folio folio, Terms terms, List<StatusLine> lines, @Nullable Quantity released)
    implements Notice {
  public StatusAdvice(Folio folio, Terms terms, List<StatusLine> lines) {
    this(folio, terms, lines, null);
  }
}
