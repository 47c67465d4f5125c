package boveda.settlement.corporate.tax;

import boveda.settlement.corporate.event.Percent;
import boveda.settlement.desk.Command;
import boveda.settlement.model.AccountId;
import java.math.BigDecimal;

/**
 * A member documents the final owner of some of an account's titles, and the rate of tax that it
 * claims. No titles withdraws it.
 */
public record DocumentBeneficiary(
    String reference,
    String event,
    AccountId account,
    String name,
    String taxId,
    String country,
    long titles,
    BigDecimal percent)
    implements Command {
  public DocumentBeneficiary {
    if (!country.matches("[A-Z]{2}")) {
      throw new IllegalArgumentException("a country is two capital letters");
    }
    Percent.checked(percent);
  }
}
