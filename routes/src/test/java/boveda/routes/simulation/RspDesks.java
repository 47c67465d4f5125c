package boveda.routes.simulation;

import static boveda.routes.simulation.ActorScheduler.CLERK;

import boveda.settlement.market.Security;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.rsp.EndRsp;
import boveda.settlement.rsp.PutRspEarmark;
import boveda.settlement.rsp.PutRspLimit;
import boveda.settlement.rsp.RequestRsp;
import java.util.List;

/**
 * Members that borrow from Banco de México, on request and by earmarking, and the operator's
 * limits.
 */
final class RspDesks implements Actor {
  private final ActorScheduler scheduler;
  private final SeededRandom random;
  private final SimulatedMarket market;
  private final List<MemberId> borrowers;

  RspDesks(ActorScheduler scheduler, SimulatedMarket market) {
    this.scheduler = scheduler;
    this.market = market;
    random = scheduler.random();
    borrowers = market.members.stream().limit(3).toList();
    borrowers.forEach(this::limit);
  }

  @Override
  public void plan() {
    AccountId account = SimulatedMarket.own(random.pick(borrowers));
    scheduler.sometimes(15, () -> limit(account.member()));
    scheduler.sometimes(
        30,
        () ->
            scheduler.send(
                account, new PutRspEarmark(scheduler.reference(), account, random.chance(60))));
    scheduler.sometimes(80, () -> borrow(account));
  }

  /** The first member may sponsor the others. */
  private void limit(MemberId member) {
    MemberId bank = borrowers.get(0);
    scheduler.operate(
        new PutRspLimit(
            scheduler.reference(),
            CLERK,
            member,
            Money.centavos(random.upTo(400_000)),
            member.equals(bank) ? null : random.maybe(50, bank)));
  }

  private void borrow(AccountId account) {
    Security security =
        random.chance(30) ? random.pick(SimulatedMarket.SCHEDULED) : market.anyLocal();
    RequestRsp request =
        new RequestRsp(scheduler.reference(), account, security.isin(), random.upTo(150));
    scheduler.send(account, request);
    if (random.chance(50)) {
      scheduler.within(
          random.oneOf(30, 1500),
          () ->
              scheduler.send(
                  account,
                  new EndRsp(
                      scheduler.reference(),
                      request.reference(),
                      null,
                      null,
                      random.maybe(30, random.upTo(request.titles())))));
    }
  }
}
