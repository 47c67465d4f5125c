package boveda.settlement.repo.ending;

import boveda.settlement.desk.Command;
import boveda.settlement.repo.contract.Premiums;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The borrower offers to end repos on the next business day.
 *
 * @param repos the sender's references of their opening legs
 * @param rate a fixed percentage for the whole term, in place of each repo's own
 */
public record ProposeEarlyEnd(String reference, List<String> repos, @Nullable BigDecimal rate)
    implements Command {
  public ProposeEarlyEnd {
    if (rate != null) {
      Premiums.checkRate(rate);
    }
  }
}
