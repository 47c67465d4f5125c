package boveda.settlement.suspension;

import boveda.settlement.model.MemberId;
import boveda.settlement.records.Row;
import java.time.LocalDateTime;

/** A member's suspension, in force or lifted. */
public record MemberSuspension(MemberId member, LocalDateTime since, String reason, boolean inForce)
    implements Row<MemberId> {
  @Override
  public MemberId key() {
    return member;
  }

  @Override
  public boolean isOpen() {
    return inForce;
  }
}
