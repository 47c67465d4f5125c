package boveda.routes.simulation;

import boveda.settlement.desk.Letter;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.Pool;
import boveda.settlement.instruction.StatusAdvice;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Code;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Quantity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Members that link and pool their domestic instructions, unlink them, and release in part. */
final class LinkingTraders implements Actor {
  private final ActorScheduler scheduler;
  private final SeededRandom random;
  private final SimulatedMarket market;
  private final Map<String, Linkage> given = new HashMap<>();
  private final List<StatusAdvice> accepted = new ArrayList<>();

  LinkingTraders(ActorScheduler scheduler, SimulatedMarket market) {
    this.scheduler = scheduler;
    this.market = market;
    random = scheduler.random();
  }

  @Override
  public void plan() {
    scheduler.sometimes(60, this::linkedTrades);
    scheduler.sometimes(40, this::linkLater);
    scheduler.sometimes(40, this::heldSale);
  }

  @Override
  public void receive(Letter letter) {
    if (!(letter.notice() instanceof StatusAdvice advice)
        || !advice.terms().chain().place().equals(SimulatedMarket.DEPOSITORY)) {
      return;
    }
    Terms terms = advice.terms();
    for (StatusLine line : advice.lines()) {
      if (line.code() == StatusCode.ACCEPTED && terms.repo() == null) {
        accepted.add(advice);
      }
      boolean waits =
          line.reason() != null && (line.reason().is(Code.LINK) || line.reason().is(Code.INBC));
      Linkage linkage = given.getOrDefault(terms.reference(), Linkage.NONE);
      if (waits && !linkage.isEmpty() && random.chance(15)) {
        scheduler.within(
            200, () -> modify(terms, Modify.Change.unlink(terms.reference(), linkage)));
      }
    }
  }

  /** Two or three of one account, in any order. One may never be sent, or never matched. */
  private void linkedTrades() {
    AccountId own = market.anyAccount();
    List<String> references =
        Stream.generate(scheduler::reference).limit(random.between(2, 3)).toList();
    boolean pooled = random.chance(35);
    for (int i = 0; i < references.size(); i++) {
      String reference = references.get(i);
      Linkage linkage =
          pooled
              ? Linkage.of(new Pool("P" + references.get(0), references.size(), i + 1))
              : i == 0 && random.chance(80)
                  ? Linkage.NONE
                  : Linkage.of(
                      Link.to(
                          random.oneOf(Link.Position.values()),
                          references.get((i + 1) % references.size())));
      Movement side = random.oneOf(Movement.values());
      AgreedTrade trade =
          side == Movement.DELIVER
              ? trade(own, market.anyAccount())
              : trade(market.anyAccount(), own);
      given.put(reference, linkage);
      if (random.chance(95)) {
        scheduler.within(
            20,
            () ->
                scheduler.send(
                    own,
                    new Instruct(
                            trade.terms(scheduler, side).toBuilder().reference(reference).build())
                        .with(linkage)));
      }
      if (random.chance(95)) {
        scheduler.within(20, () -> trade.send(scheduler, side.opposite()));
      }
    }
  }

  /** Links one of the latest instructions to another, by its folio, whoever's that is. */
  private void linkLater() {
    random
        .recent(accepted, 6)
        .ifPresent(
            source ->
                random
                    .recent(accepted, 10)
                    .ifPresent(
                        target -> {
                          Linkage linkage =
                              Linkage.of(
                                  Link.to(random.oneOf(Link.Position.values()), target.folio()));
                          given.put(source.terms().reference(), linkage);
                          modify(
                              source.terms(),
                              Modify.Change.link(source.terms().reference(), linkage));
                        }));
  }

  private void heldSale() {
    AgreedTrade trade = trade(market.anyAccount(), market.anyAccount());
    Terms held =
        trade
            .terms(scheduler, Movement.DELIVER)
            .with(new Conditions(true, null, Conditions.NORMAL_PRIORITY));
    scheduler.send(trade.seller(), new Instruct(held));
    scheduler.within(10, () -> trade.send(scheduler, Movement.RECEIVE));
    for (int i = 0; i < 3; i++) {
      Quantity part = Quantity.units(random.upTo(trade.titles() / 2));
      scheduler.within(40, () -> modify(held, Modify.Change.release(held.reference(), part)));
    }
  }

  private AgreedTrade trade(AccountId seller, AccountId buyer) {
    long titles = 3 + random.upTo(40);
    return new AgreedTrade(
        seller,
        buyer,
        market.anyLocal(),
        titles,
        random.maybe(55, Money.centavos(titles * 1000 + random.upTo(900))),
        scheduler.today(),
        scheduler.day(random.chance(90) ? 0 : 1),
        null);
  }

  private void modify(Terms terms, Modify.Change change) {
    scheduler.send(
        AccountId.of(terms.account()), new Modify(scheduler.reference(), List.of(change)));
  }
}
