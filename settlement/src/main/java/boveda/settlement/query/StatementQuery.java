package boveda.settlement.query;

import boveda.settlement.desk.Command;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request for statements: an MT549, a semt.021, an MT920 or a camt.060.
 *
 * @param reference null for a semt.021 without a header
 * @param selections at least one, either all of securities or all of cash
 * @param filters a line is listed if it matches any; empty for every line
 */
public record StatementQuery(
    @Nullable String reference, List<Selection> selections, List<LineFilter> filters)
    implements Command {
  @Override
  public Kind kind() {
    return selections.get(0).type().isOfCash() ? Kind.CASH_QUERY : Kind.SECURITIES_QUERY;
  }
}
