package boveda.settlement.trust;

import boveda.settlement.model.MemberId;
import boveda.settlement.records.Row;

/** What a member has put into the peaks trust. One with a contribution has joined it. */
public record Contribution(MemberId member, long centavos) implements Row<MemberId> {
  @Override
  public MemberId key() {
    return member;
  }

  @Override
  public boolean isOpen() {
    return centavos > 0;
  }
}
