package boveda.routes.simulation;

import static boveda.routes.simulation.ActorScheduler.CLERK;

import boveda.settlement.model.MemberId;
import boveda.settlement.model.Party;
import boveda.settlement.suspension.ResumeMember;
import boveda.settlement.suspension.SuspendMember;

/** The operator, which now and then suspends a member for some hours, or overnight. */
final class FailureDesk implements Actor {
  private final ActorScheduler scheduler;
  private final SimulatedMarket market;

  FailureDesk(ActorScheduler scheduler, SimulatedMarket market) {
    this.scheduler = scheduler;
    this.market = market;
  }

  @Override
  public void plan() {
    scheduler.sometimes(12, this::suspend);
  }

  private void suspend() {
    MemberId member = market.anyMember();
    scheduler.sendNow(
        Party.OPERATOR, new SuspendMember(scheduler.reference(), CLERK, member, "insolvent"));
    scheduler.within(
        scheduler.random().oneOf(60, 300, 1200),
        () ->
            scheduler.sendNow(
                Party.OPERATOR, new ResumeMember(scheduler.reference(), CLERK, member)));
  }
}
