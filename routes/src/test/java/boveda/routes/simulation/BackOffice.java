package boveda.routes.simulation;

import boveda.settlement.day.ExtendDay;
import boveda.settlement.exceptions.ExceptionEntry;
import boveda.settlement.exceptions.ResolveException;
import boveda.settlement.inbox.RetryInput;
import boveda.settlement.market.CalendarDay;
import boveda.settlement.market.ChooseChannel;
import boveda.settlement.market.Member;
import boveda.settlement.market.PriceVector;
import boveda.settlement.market.PutAccount;
import boveda.settlement.market.PutCalendarDay;
import boveda.settlement.market.PutExchangeRate;
import boveda.settlement.market.PutMember;
import boveda.settlement.market.PutOutputOptions;
import boveda.settlement.market.PutOvernightRate;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.OutputChannel;
import boveda.settlement.model.OutputEnvelope;
import boveda.settlement.model.OutputSignature;
import boveda.settlement.model.Party;
import boveda.settlement.model.Standard;
import boveda.settlement.repo.contract.PutFixing;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Currency;
import java.util.List;

/** The operator and the price vendors: reference data, rates, prices and the exceptions list. */
final class BackOffice implements Actor {
  private static final int MOST_MEMBERS = 6;

  private final ActorScheduler scheduler;
  private final SeededRandom random;
  private final SimulatedMarket market;

  BackOffice(ActorScheduler scheduler, SimulatedMarket market) {
    this.scheduler = scheduler;
    this.market = market;
    random = scheduler.random();
  }

  @Override
  public void plan() {
    LocalDate today = scheduler.today();
    for (String vendor : RepoDesks.VENDORS) {
      scheduler.on(today, 15, random.chance(85) ? 17 : 40, () -> prices(vendor, today));
    }
    scheduler.sometimes(
        15, () -> prices(random.pick(RepoDesks.VENDORS), scheduler.day(-random.between(1, 3))));
    scheduler.on(today, 9, random.chance(85) ? 17 : 60, () -> rates(today));
    if (random.chance(60)) {
      LocalDate yesterday = scheduler.day(-1);
      scheduler.on(today, 7, 9, () -> fixing(yesterday));
    }
    scheduler.sometimes(
        20,
        () ->
            scheduler.operate(
                new PutOvernightRate(
                    scheduler.reference(),
                    ActorScheduler.CLERK,
                    random.oneOf(Money.EUR, Money.EUR, SimulatedMarket.GBP, SimulatedMarket.USD),
                    scheduler.day(-random.between(0, 20)),
                    BigDecimal.valueOf(random.between(-50, 600), 2))));
    scheduler.sometimes(
        10,
        () ->
            scheduler.operate(
                new ExtendDay(
                    scheduler.reference(),
                    ActorScheduler.CLERK,
                    LocalTime.of(17, 0),
                    random.maybe(70, LocalTime.of(19, 30)))));
    scheduler.sometimes(
        10,
        () ->
            scheduler.operate(
                new PutCalendarDay(
                    scheduler.reference(),
                    ActorScheduler.CLERK,
                    new CalendarDay(today.plusDays(random.between(0, 6)), random.chance(50)))));
    scheduler.sometimes(
        25,
        () ->
            scheduler.operate(
                new PutMember(
                    scheduler.reference(),
                    ActorScheduler.CLERK,
                    SimulatedMarket.member(
                        market.anyMember(), random.oneOf(Standard.MT, Standard.MX)))));
    scheduler.sometimes(
        25,
        () ->
            scheduler.operate(
                new PutOutputOptions(
                    scheduler.reference(),
                    ActorScheduler.CLERK,
                    random.oneOf(Party.of(market.anyMember()), Party.EUROCLEAR, Party.SPEI),
                    random.maybe(70, random.oneOf(OutputEnvelope.values())),
                    random.maybe(70, random.oneOf(OutputSignature.values())))));
    scheduler.sometimes(
        25,
        () ->
            scheduler.send(
                market.anyMember(),
                new ChooseChannel(scheduler.reference(), random.oneOf(OutputChannel.values()))));
    scheduler.sometimes(10, this::admit);
    scheduler.sometimes(90, this::clearExceptions);
  }

  private void prices(String vendor, LocalDate date) {
    List<PriceVector.Quote> quotes =
        market.securities().stream()
            .filter(any -> random.chance(97))
            .map(
                security ->
                    new PriceVector.Quote(
                        date,
                        security.isin(),
                        null,
                        BigDecimal.valueOf(random.between(90_000, 110_000), 4)))
            .toList();
    scheduler.send(Party.PRICES, new PriceVector(scheduler.reference(), vendor, quotes));
  }

  private void rates(LocalDate date) {
    for (Currency currency : List.of(SimulatedMarket.GBP, SimulatedMarket.USD, Money.MXN)) {
      scheduler.operate(
          new PutExchangeRate(
              scheduler.reference(),
              ActorScheduler.CLERK,
              currency,
              date,
              BigDecimal.valueOf(random.between(8000, 12_000), 4)));
    }
    fixing(date);
  }

  private void fixing(LocalDate date) {
    scheduler.operate(
        new PutFixing(
            scheduler.reference(),
            ActorScheduler.CLERK,
            "TIIE",
            date,
            BigDecimal.valueOf(random.between(700, 800), 2)));
  }

  private void admit() {
    MemberId member = MemberId.of(Integer.toString(12_001 + market.members.size()));
    if (market.members.size() < MOST_MEMBERS) {
      scheduler.operate(
          new PutMember(
              scheduler.reference(),
              ActorScheduler.CLERK,
              SimulatedMarket.member(member, Standard.MX)));
      scheduler.on(
          scheduler.day(1),
          9,
          10,
          () -> {
            if (!market.members.contains(member)
                && scheduler.books().find(Member.class, member).isPresent()) {
              market.members.add(member);
              SimulatedMarket.accounts(member)
                  .forEach(
                      account ->
                          scheduler.operate(
                              new PutAccount(
                                  scheduler.reference(), ActorScheduler.CLERK, account)));
            }
          });
    }
  }

  private void clearExceptions() {
    List<ExceptionEntry> open = scheduler.books().open(ExceptionEntry.class);
    random
        .recent(open, 10)
        .ifPresent(
            entry ->
                scheduler.operate(
                    new ResolveException(
                        scheduler.reference(), ActorScheduler.CLERK, entry.id(), "looked into")));
    random
        .recent(open.stream().filter(entry -> entry.input() != null).toList(), 3)
        .ifPresent(
            entry ->
                scheduler.operate(
                    new RetryInput(scheduler.reference(), ActorScheduler.CLERK, entry.input())));
  }
}
