package boveda.settlement.query;

import boveda.settlement.desk.Notice;
import boveda.settlement.model.Money;
import boveda.settlement.statement.CashStatement;
import java.math.BigDecimal;

/**
 * A page of cash that was asked for in another form than the daily statement's.
 *
 * @param statement in an interim report or a balance, its balances are the whole period's
 * @param debits of the whole report
 */
public record CashReport(
    StatementType type,
    CashStatement statement,
    EntryFilter entries,
    Turnover debits,
    Turnover credits)
    implements Notice {
  /** A number of entries, and their sum without its sign. */
  public record Turnover(long count, BigDecimal sum) {
    public static final Turnover NONE = new Turnover(0, BigDecimal.ZERO);

    public Turnover plus(Money entry) {
      return new Turnover(count + 1, sum.add(entry.amount().abs()));
    }
  }
}
