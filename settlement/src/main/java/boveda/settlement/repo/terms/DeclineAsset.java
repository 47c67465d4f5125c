package boveda.settlement.repo.terms;

import boveda.settlement.desk.Command;
import boveda.settlement.market.Haircut;
import boveda.settlement.model.AccountId;

/** Stops an account from taking a tipo de valor. What it already holds still counts. */
public record DeclineAsset(String reference, AccountId account, String tv) implements Command {
  public DeclineAsset {
    tv = Haircut.typeNamed(tv);
  }
}
