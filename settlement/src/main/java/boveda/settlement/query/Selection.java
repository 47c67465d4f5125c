package boveda.settlement.query;

import boveda.settlement.model.Bic;
import java.time.LocalDate;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/**
 * One statement that is asked for.
 *
 * @param account a securities account or, for cash, the member's CLABE or number; null for its cash
 * @param owner whose account the request says it is
 * @param from null for the same day as {@code to}
 * @param to null for the books as they stand
 * @param currency null for pesos and every other currency that the member has
 */
public record Selection(
    StatementType type,
    @Nullable String account,
    @Nullable Bic owner,
    @Nullable LocalDate from,
    @Nullable LocalDate to,
    @Nullable Currency currency,
    EntryFilter entries) {

  public static Selection of(
      StatementType type,
      @Nullable String account,
      @Nullable LocalDate from,
      @Nullable LocalDate to) {
    return new Selection(type, account, null, from, to, null, EntryFilter.ALL);
  }
}
