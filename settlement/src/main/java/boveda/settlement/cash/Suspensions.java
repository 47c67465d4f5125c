package boveda.settlement.cash;

import boveda.settlement.desk.Change;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Refusal;
import boveda.settlement.market.Market;
import boveda.settlement.model.Code;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Reason;
import boveda.settlement.records.OpenRows;
import boveda.settlement.records.Row;
import boveda.settlement.records.Trigger;
import boveda.settlement.suspension.MemberSuspensions;
import org.jspecify.annotations.Nullable;

/** Suspensions of SPEI. No pesos leave a member's account while SPEI or the member is suspended. */
public final class Suspensions {
  private static final String EVERYONE = "all";

  /**
   * A suspension, in force or ended.
   *
   * @param scope a member's number, or {@code all}
   */
  public record Suspension(String scope, boolean inForce) implements Row<String> {
    @Override
    public String key() {
      return scope;
    }

    @Override
    public boolean isOpen() {
      return inForce;
    }
  }

  private final Context context;
  private final Market market;
  private final MemberSuspensions members;
  private final OpenRows<String, Suspension> suspensions;
  private final Trigger<ResumeSpei> resumed = new Trigger<>("SPEI resumed");

  public Suspensions(Context context, Market market, MemberSuspensions members) {
    this.context = context;
    this.market = market;
    this.members = members;
    suspensions = context.openRows(Suspension.class);
  }

  /** Fires when a suspension ends. */
  public Trigger<ResumeSpei> resumed() {
    return resumed;
  }

  public boolean isSuspended(MemberId member) {
    return suspensions.get(EVERYONE).isPresent() || suspensions.get(member.value()).isPresent();
  }

  /** Whether SPEI is suspended for the member, or the member altogether. */
  public boolean stopsPesosOf(MemberId member) {
    return isSuspended(member) || members.isSuspended(member);
  }

  /** Whether the member is suspended altogether, so that its free transfers wait too. */
  public boolean stopsAllOf(MemberId member) {
    return members.isSuspended(member);
  }

  /** Why a member's trade with a counterparty waits, where the pesos of either are stopped. */
  public Reason pendingReason(MemberId member, MemberId counterparty) {
    return members
        .pendingReason(member, counterparty)
        .orElse(Code.PRSY.because("cash settlement is stopped while SPEI is suspended"));
  }

  /** What stops a member's pesos, as a clause about that member. */
  public String cause(MemberId member) {
    return members.isSuspended(member) ? "it is suspended" : "SPEI is suspended for it";
  }

  /** Refuses if the member's pesos are stopped. */
  public void requireNotSuspended(MemberId member) {
    members.requireNotSuspended(member, Code.AC06);
    if (isSuspended(member)) {
      throw new Refusal(
          Code.AG01,
          "SPEI is suspended for member "
              + member
              + "; send it under a new reference once it resumes");
    }
  }

  public void suspend(SuspendSpei command) {
    set(command.member(), true, command.by(), command.reference());
  }

  public void resume(ResumeSpei command) {
    set(command.member(), false, command.by(), command.reference());
    resumed.fire(command);
  }

  private void set(@Nullable MemberId member, boolean inForce, String by, String reference) {
    if (member != null && market.member(member).isEmpty()) {
      throw new Refusal(Code.NARR, "there is no member " + member);
    }
    String scope = member == null ? EVERYONE : member.value();
    if (suspensions.get(scope).isPresent() == inForce) {
      throw new Refusal(
          Code.NARR, "SPEI is " + (inForce ? "already" : "not") + " suspended for " + scope);
    }
    suspensions.put(new Suspension(scope, inForce));
    Change.log(
        context,
        by,
        reference,
        "spei " + scope,
        inForce ? "running" : "suspended",
        inForce ? "suspended" : "running");
  }
}
