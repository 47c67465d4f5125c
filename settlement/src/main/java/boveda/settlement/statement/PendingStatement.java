package boveda.settlement.statement;

import boveda.settlement.desk.Notice;
import boveda.settlement.instruction.Portion;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Folio;
import java.util.List;

/** What had not settled when the day closed: an MT537 or a semt.018. */
public record PendingStatement(Page page, List<Line> lines) implements Notice {
  public static final int LINES_PER_PAGE = 8;

  /** One instruction, with what is left of it and why. */
  public record Line(Folio folio, Terms terms, Portion remaining, StatusLine status) {}
}
