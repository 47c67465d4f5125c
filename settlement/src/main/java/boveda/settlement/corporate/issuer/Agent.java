package boveda.settlement.corporate.issuer;

import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.records.Row;

/** The member that announces and pays a security's entitlements. */
public record Agent(Isin isin, MemberId member, boolean issuer) implements Row<Isin> {
  @Override
  public Isin key() {
    return isin;
  }
}
