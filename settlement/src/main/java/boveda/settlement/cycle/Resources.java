package boveda.settlement.cycle;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;

/** What the members have when a cycle starts. Nothing is negative. */
public interface Resources {
  long titles(AccountId account, Isin isin);

  long centavos(MemberId member);
}
