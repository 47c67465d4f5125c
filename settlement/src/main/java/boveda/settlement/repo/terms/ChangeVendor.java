package boveda.settlement.repo.terms;

import boveda.settlement.desk.Command;
import boveda.settlement.market.Agreement;
import boveda.settlement.model.AccountId;

/** Asks for another price vendor. It changes once both sides have asked for the same one. */
public record ChangeVendor(
    String reference, AccountId account, AccountId counterpartyAccount, String priceVendor)
    implements Command {
  public ChangeVendor {
    priceVendor = Agreement.vendorNamed(priceVendor);
  }
}
