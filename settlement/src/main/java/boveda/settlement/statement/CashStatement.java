package boveda.settlement.statement;

import boveda.settlement.desk.Notice;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member's cash in one currency over the day: an MT950 or a camt.053.
 *
 * @param opening the balance before this page's first line
 * @param closing the balance after its last
 */
public record CashStatement(Page page, Money opening, List<Line> lines, Money closing)
    implements Notice {
  public static final int LINES_PER_PAGE = 15;

  /**
   * One movement of cash.
   *
   * @param reference the member's, or a transfer's tracking key
   * @param amount positive for a credit and negative for a debit
   * @param trade whether it was paid against titles
   * @param date null for its page's
   */
  public record Line(
      String reference, Folio folio, Money amount, boolean trade, @Nullable LocalDate date) {
    public Line(String reference, Folio folio, Money amount, boolean trade) {
      this(reference, folio, amount, trade, null);
    }

    public LocalDate dateOn(Page page) {
      return date == null ? page.date() : date;
    }
  }
}
