package boveda.settlement.statement;

import boveda.settlement.desk.Notice;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import java.time.LocalDate;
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
   * @param date null for its page's
   */
  public record Line(
      String reference,
      Folio folio,
      Isin isin,
      Movement movement,
      long titles,
      @Nullable Money amount,
      @Nullable LocalDate date) {
    public Line(
        String reference,
        Folio folio,
        Isin isin,
        Movement movement,
        long titles,
        @Nullable Money amount) {
      this(reference, folio, isin, movement, titles, amount, null);
    }

    public LocalDate dateOn(Page page) {
      return date == null ? page.date() : date;
    }
  }
}
