package boveda.routes.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.audit.Audit;
import boveda.adapters.store.Database;
import boveda.settlement.corporate.event.Distribution;
import boveda.settlement.market.MarketData;
import boveda.settlement.model.Folio;
import boveda.settlement.settings.Settings;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Seven weeks of a market, generated from one seed. They run once without a stop, checked against
 * the models. They then run again with restarts, lost batches, rollbacks and other commit points,
 * and must give the same rows.
 */
final class Simulation {
  private static final int DAYS = 49;

  /** Enough for the messages still on their way, a holiday, and a default to run its course. */
  private static final int MOST_DAYS_TO_WIND_DOWN = 21;

  private final long seed;
  private final SeededRandom random;
  private final Coverage coverage;
  private final SimulatedMarket market;
  private final MarketData marketData;
  private final Settings settings;
  private final SeedProfile profile;
  private final LocalDateTime start;
  private final List<Message> script = new ArrayList<>();
  private final Set<Folio> eventsDistributed = new TreeSet<>();
  private int days;

  Simulation(long seed, Coverage coverage) {
    this.seed = seed;
    this.coverage = coverage;
    random = new SeededRandom(seed);
    market = new SimulatedMarket(random);
    marketData = market.market();
    settings =
        Settings.DEFAULTS
            .with("cycle.threshold-count", random.oneOf("3", "5000"))
            .with("entitlements.bank-paper-types", "91");
    profile = seed <= SeedProfile.CALM_SEEDS ? SeedProfile.CALM : SeedProfile.drawn(random);
    // From the middle of a month, so that its penalties are billed and paid within the run.
    start = LocalDate.of(2026, random.between(1, 12), random.between(16, 22)).atStartOfDay();
  }

  /** Plays it on two empty databases, and returns the number of commands. */
  int run(Database uninterrupted, Database restarted) {
    play(uninterrupted, true);
    replay(restarted);
    DatabaseComparison.requireEqual(uninterrupted, restarted);
    return script.size();
  }

  /** Only the uninterrupted run, which leaves open what is open on its last day. */
  void play(Database database) {
    play(database, false);
  }

  private void play(Database database, boolean windsDown) {
    NaiveBalances balances = new NaiveBalances(marketData);
    NaiveMatching matching = new NaiveMatching(balances);
    NaivePenalties penalties = new NaivePenalties();
    NaiveRsp intraday = new NaiveRsp(coverage);
    IdempotencyCheck idempotency = new IdempotencyCheck();
    DeadEndCheck deadEnds = new DeadEndCheck();
    OutcomeLaws outcomes = new OutcomeLaws(coverage);
    OutputCheck output = new OutputCheck();
    List<Actor> actors = new ArrayList<>();
    Consumer<EngineCall> observer =
        call -> {
          idempotency.observe(call);
          balances.observe(call);
          matching.observe(call);
          penalties.observe(call);
          intraday.observe(call);
          deadEnds.observe(call);
          outcomes.observe(call);
          coverage.observe(call);
          call.wrote(Distribution.class).forEach(one -> eventsDistributed.add(one.key().event()));
          call.letters().forEach(output::check);
          call.letters().forEach(letter -> actors.forEach(actor -> actor.receive(letter)));
        };
    try (EngineDriver driver = new EngineDriver(database, settings, script, observer)) {
      driver.found(marketData, start);
      ActorScheduler scheduler = new ActorScheduler(random, profile, driver, script, start);
      Enquirers enquirers = new Enquirers(scheduler, seed);
      actors.add(enquirers);
      actors.addAll(parties(scheduler));
      for (int day = 1; day <= DAYS; day++) {
        if (ActorScheduler.isWeekday(scheduler.today())) {
          actors.forEach(Actor::plan);
        }
        if (random.chance(5)) {
          scheduler.on(
              scheduler.today(),
              7,
              19,
              () -> {
                driver.commit();
                audit(database);
              });
        }
        scheduler.runUntil(start.plusDays(day));
      }
      days = DAYS;
      if (windsDown) {
        windDown(scheduler, outcomes);
        clearExceptions(scheduler);
      }
      driver.commit();
      enquirers.requirePastStatements(database, settings);
    }
    audit(database);
  }

  private List<Actor> parties(ActorScheduler scheduler) {
    return List.of(
        new DomesticTraders(scheduler, market),
        new LinkingTraders(scheduler, market),
        new Treasurers(scheduler, market),
        new BackOffice(scheduler, market),
        new CrossBorderTraders(scheduler, market),
        new Custodian(scheduler, market),
        new Network(scheduler),
        new CustodianAftermath(scheduler, market),
        new Issuers(scheduler, market),
        new IssueDesk(scheduler, market),
        new FailureDesk(scheduler, market),
        new RspDesks(scheduler, market),
        new EventDesk(scheduler, market),
        new Holders(scheduler),
        new RepoDesks(scheduler, market),
        new CollateralDesks(scheduler, market),
        new Financiers(scheduler, market),
        new ScheduledIssuer(scheduler));
  }

  private void windDown(ActorScheduler scheduler, OutcomeLaws outcomes) {
    WindDown windDown = new WindDown(scheduler);
    while (!windDown.open().isEmpty() && days < DAYS + MOST_DAYS_TO_WIND_DOWN) {
      if (ActorScheduler.isWeekday(scheduler.today())) {
        scheduler.on(scheduler.today(), 10, 11, windDown::act);
      }
      scheduler.runUntil(start.plusDays(++days));
    }
    assertThat(windDown.open()).as("what no command could end").isEmpty();
    assertThat(outcomes.outstanding()).as("what the parties still believe to be owed").isEmpty();
  }

  private void clearExceptions(ActorScheduler scheduler) {
    ExceptionsDesk desk = new ExceptionsDesk(scheduler, eventsDistributed);
    while (!desk.hasCleared()) {
      scheduler.on(scheduler.today(), 10, 11, desk::clear);
      scheduler.runUntil(start.plusDays(++days));
    }
  }

  private void replay(Database database) {
    try (EngineDriver driver = new EngineDriver(database, settings, script, call -> {})) {
      driver.found(marketData, start);
      int committed = 0;
      while (committed < script.size()) {
        int end =
            Math.min(
                script.size(), committed + random.oneOf(1, 2, 10, 30, 100) * profile.dailyRate());
        if (random.chance(15)) {
          driver.dryRun(script.subList(committed, end));
          coverage.count("rollback");
        }
        if (random.chance(15)) {
          driver.dryRunUnchecked(ExtremeValues.into(script.subList(committed, end), random));
          coverage.count("extreme values");
        }
        script.subList(committed, end).forEach(driver::book);
        if (end < script.size() && random.chance(50)) {
          // The writer also wakes, and commits, between inputs.
          LocalDateTime last = script.get(end - 1).at();
          driver.catchUp(
              last.plusSeconds(
                  random.between(
                      0, (int) Duration.between(last, script.get(end).at()).toSeconds())));
        }
        boolean lost = random.chance(10);
        if (!lost) {
          driver.commit();
          committed = end;
        }
        if (lost || random.chance(50)) {
          driver.restart();
          coverage.count(lost ? "lost batch" : "restart");
        }
      }
      driver.catchUp(start.plusDays(days));
      driver.commit();
    }
  }

  private static void audit(Database database) {
    List<String> faults = database.read(Audit::faults);
    assertThat(faults).as("what verify finds").isEmpty();
  }
}
