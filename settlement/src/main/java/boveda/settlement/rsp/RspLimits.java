package boveda.settlement.rsp;

import boveda.settlement.cash.Suspensions;
import boveda.settlement.desk.Change;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Refusal;
import boveda.settlement.instruction.TermsCheck;
import boveda.settlement.market.Market;
import boveda.settlement.model.Code;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Reason;
import boveda.settlement.records.OpenRows;
import boveda.settlement.repo.RepoArithmetic;
import boveda.settlement.suspension.MemberSuspensions;
import java.util.Optional;

/** Decides who may borrow, and how much. A lower limit recalls nothing that was lent. */
public final class RspLimits {
  private final Context context;
  private final Market market;
  private final MemberSuspensions members;
  private final Suspensions suspensions;
  private final Rsps rsps;
  private final OpenRows<MemberId, RspLimit> limits;

  public RspLimits(
      Context context,
      Market market,
      MemberSuspensions members,
      Suspensions suspensions,
      Rsps rsps) {
    this.context = context;
    this.market = market;
    this.members = members;
    this.suspensions = suspensions;
    this.rsps = rsps;
    limits = context.openRows(RspLimit.class);
  }

  public void put(PutRspLimit command) {
    MemberId member = command.member();
    requireMember(member);
    RspLimit limit =
        new RspLimit(member, RepoArithmetic.zeroOrMore(command.amount()), command.sponsor());
    if (limit.sponsor() != null) {
      checkSponsor(member, limit.sponsor());
    }
    Change.log(
        context,
        command.by(),
        command.reference(),
        "rsp limit of " + member,
        limits.get(member).map(RspLimits::describe).orElse(""),
        describe(limit));
    limits.put(limit);
  }

  /** For a broker's what-if, which is undone and must not reveal what its sponsor has left. */
  public void assumeSponsorHasRoom(MemberId member) {
    sponsor(member).ifPresent(bank -> limits.put(new RspLimit(bank, 2 * TermsCheck.LARGEST, null)));
  }

  Optional<MemberId> sponsor(MemberId member) {
    return limits.get(member).map(RspLimit::sponsor);
  }

  /** The centavos that are left of the member's own limit. */
  long headroom(MemberId member) {
    return Math.max(0, limits.get(member).map(RspLimit::centavos).orElse(0L) - rsps.used(member));
  }

  /** Why the member may borrow nothing, whatever its limit. */
  Optional<Reason> objection(MemberId member) {
    if (suspensions.stopsPesosOf(member)) {
      return Optional.of(
          Code.AG01.because(
              "member " + member + " cannot borrow, as " + suspensions.cause(member)));
    }
    if (rsps.anyOverdue(member)) {
      return Optional.of(
          Code.AG01.because(
              "member " + member + " has an overdue intraday repo; repay that first"));
    }
    return sponsor(member)
        .filter(members::isSuspended)
        .map(sponsor -> Code.AG01.because("your sponsor, member " + sponsor + ", is suspended"));
  }

  /** Refuses unless the member may borrow so much. A broker is not told its sponsor's figures. */
  void require(MemberId member, Money amount) {
    Refusal.forAny(objection(member).stream().toList());
    if (limits.get(member).isEmpty()) {
      throw new Refusal(Code.AG01, "member " + member + " has no limit for intraday repos");
    }
    if (amount.minor() > headroom(member)) {
      throw new Refusal(
          Code.AM12,
          amount
              + " is more than the "
              + Money.centavos(headroom(member))
              + " that is left of your limit");
    }
    Optional<MemberId> sponsor = sponsor(member);
    if (sponsor.isPresent() && amount.minor() > headroom(sponsor.get())) {
      throw new Refusal(
          Code.AM12,
          amount + " is more than is left of the limit of your sponsor, member " + sponsor.get());
    }
  }

  private void checkSponsor(MemberId member, MemberId sponsor) {
    requireMember(sponsor);
    if (sponsor.equals(member)) {
      throw new Refusal(Code.NARR, "member " + member + " cannot sponsor itself");
    }
    if (sponsor(sponsor).isPresent()) {
      throw new Refusal(Code.NARR, "member " + sponsor + " has a sponsor, so it cannot be one");
    }
    if (limits.open().stream().anyMatch(other -> member.equals(other.sponsor()))) {
      throw new Refusal(Code.NARR, "member " + member + " is a sponsor, so it cannot have one");
    }
  }

  private void requireMember(MemberId member) {
    if (market.member(member).isEmpty()) {
      throw new Refusal(Code.NARR, "there is no member " + member);
    }
  }

  private static String describe(RspLimit limit) {
    return Money.centavos(limit.centavos())
        + (limit.sponsor() == null ? "" : ", sponsored by " + limit.sponsor());
  }
}
