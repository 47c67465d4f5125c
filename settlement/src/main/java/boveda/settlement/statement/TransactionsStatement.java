package boveda.settlement.statement;

import boveda.settlement.desk.Notice;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What moved in an account during the day: an MT536 or a semt.017. */
public record TransactionsStatement(Page page, List<Line> lines) implements Notice {
  public static final int LINES_PER_PAGE = 15;

  /**
   * One movement of titles.
   *
   * @param reference the member's
   * @param amount the cash against them; null when free
   */
  public record Line(
      String reference,
      Folio folio,
      Isin isin,
      Movement movement,
      long titles,
      @Nullable Money amount) {}
}
