package boveda.settlement.repo.collateral;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Money;

/** The trustee reports what the trust earned in a month, written as {@code 2026-03}. */
public record ShareYield(String reference, String by, String month, Money amount)
    implements Command {
  public ShareYield {
    if (!month.matches("2[0-9]{3}-(0[1-9]|1[0-2])")) {
      throw new IllegalArgumentException("a month is written as 2026-03");
    }
  }
}
