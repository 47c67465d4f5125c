package boveda.settlement.statement;

import boveda.settlement.desk.Notice;
import boveda.settlement.model.Isin;
import java.util.List;

/** What an account holds at the close: an MT535 or a semt.002. */
public record HoldingsStatement(Page page, List<Line> lines) implements Notice {
  public static final int LINES_PER_PAGE = 50;

  /** One security's balance, in titles. */
  public record Line(Isin isin, long titles) {}
}
