package boveda.settlement.rsp;

import boveda.settlement.model.MemberId;
import boveda.settlement.records.Row;
import org.jspecify.annotations.Nullable;

/** The most that a member may owe, together with the brokers that it sponsors. */
public record RspLimit(MemberId member, long centavos, @Nullable MemberId sponsor)
    implements Row<MemberId> {
  @Override
  public MemberId key() {
    return member;
  }
}
