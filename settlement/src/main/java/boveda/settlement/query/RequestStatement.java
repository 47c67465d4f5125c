package boveda.settlement.query;

import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member asks for a statement, which comes in its protocol.
 *
 * @param account the securities account; left out for cash
 * @param date the day, or the last day of a period; null for the books as they stand
 * @param since the first day of a period
 */
public record RequestStatement(
    String reference,
    StatementType statement,
    @Nullable AccountId account,
    @Nullable LocalDate date,
    @Nullable LocalDate since,
    @Nullable Isin isin,
    @Nullable Currency currency)
    implements Command {

  public StatementQuery asQuery() {
    return new StatementQuery(
        reference,
        List.of(
            new Selection(
                statement,
                account == null ? null : account.value(),
                null,
                since,
                date,
                currency,
                EntryFilter.ALL)),
        isin == null ? List.of() : List.of(new LineFilter(isin, null, null)));
  }
}
