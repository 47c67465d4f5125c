package boveda.settlement.suspension;

import boveda.settlement.desk.Change;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Refusal;
import boveda.settlement.market.Market;
import boveda.settlement.market.Member;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Code;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Party;
import boveda.settlement.model.Reason;
import boveda.settlement.records.OpenRows;
import boveda.settlement.records.Trigger;
import java.util.List;
import java.util.Optional;

/** Knows which members are suspended, and tells the market when that changes. */
public final class MemberSuspensions {
  private final Context context;
  private final Market market;
  private final OpenRows<MemberId, MemberSuspension> suspensions;
  private final Trigger<MemberId> suspended = new Trigger<>("member suspended");
  private final Trigger<MemberId> resumed = new Trigger<>("member resumed");

  public MemberSuspensions(Context context, Market market) {
    this.context = context;
    this.market = market;
    suspensions = context.openRows(MemberSuspension.class);
  }

  /** Fires once a member is suspended. */
  public Trigger<MemberId> suspended() {
    return suspended;
  }

  /** Fires once a member's suspension is lifted. */
  public Trigger<MemberId> resumed() {
    return resumed;
  }

  public boolean isSuspended(MemberId member) {
    return suspensions.get(member).isPresent();
  }

  /** Why a member's business with a counterparty waits, if either is suspended. */
  public Optional<Reason> pendingReason(MemberId member, MemberId counterparty) {
    if (isSuspended(member)) {
      return Optional.of(Code.BLOC.because("you are suspended, and nothing of yours settles"));
    }
    return isSuspended(counterparty)
        ? Optional.of(
            Code.CPEC.because("the counterparty, member " + counterparty + ", is suspended"))
        : Optional.empty();
  }

  /** Refuses with the given code if the member is suspended. */
  public void requireNotSuspended(MemberId member, Code code) {
    if (isSuspended(member)) {
      throw new Refusal(
          code,
          "member " + member + " is suspended; send it under a new reference once that is lifted");
    }
  }

  public void suspend(SuspendMember command) {
    MemberId member = command.member();
    if (market.member(member).isEmpty()) {
      throw new Refusal(Code.NARR, "there is no member " + member);
    }
    if (isSuspended(member)) {
      throw new Refusal(Code.NARR, "member " + member + " is already suspended");
    }
    Change.log(
        context,
        command.by(),
        command.reference(),
        "member " + member,
        "settling",
        "suspended: " + command.reason());
    store(new MemberSuspension(member, context.clock().now(), command.reason(), true));
    suspended.fire(member);
  }

  public void resume(ResumeMember command) {
    MemberId member = command.member();
    MemberSuspension lifted =
        suspensions
            .get(member)
            .orElseThrow(() -> new Refusal(Code.NARR, "member " + member + " is not suspended"));
    Change.log(
        context, command.by(), command.reference(), "member " + member, "suspended", "settling");
    store(new MemberSuspension(member, lifted.since(), lifted.reason(), false));
    resumed.fire(member);
  }

  /** Every member is told, since any may be about to trade with it. */
  private void store(MemberSuspension suspension) {
    suspensions.put(suspension);
    for (Member member : market.members()) {
      report(Party.of(member.id()), suspension, member.id().equals(suspension.member()));
    }
    Party.AUTHORITIES.forEach(authority -> report(authority, suspension, true));
  }

  private void report(Party recipient, MemberSuspension suspension, boolean withReason) {
    List<String> row =
        Cells.row(
            suspension.member(),
            suspension.inForce() ? "suspended" : "resumed",
            context.clock().now(),
            suspension.inForce() && withReason ? suspension.reason() : null);
    context.notifier().report(recipient, "member-status", "member,status,at,reason", List.of(row));
  }
}
