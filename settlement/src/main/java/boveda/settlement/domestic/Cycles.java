package boveda.settlement.domestic;

import static java.util.Objects.requireNonNull;

import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.exceptions.Exceptions;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.records.Clock;
import boveda.settlement.records.Row;
import boveda.settlement.records.Timer;
import boveda.settlement.records.Trigger;
import boveda.settlement.settings.Rules;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Optional;

/**
 * Decides when a cycle runs: at each interval of the open day, or sooner once enough has been
 * matched.
 */
public final class Cycles implements Timer {
  private static final long ONLY = 1;
  private static final String STEP = "cycle";

  /**
   * The one row that schedules the next cycle.
   *
   * @param stirred whether work is pending: something has changed since the last cycle. The name is
   *     a stored column.
   * @param trades those queued since the last cycle
   * @param centavos their value
   */
  public record Schedule(long id, LocalDateTime next, boolean stirred, long trades, long centavos)
      implements Row<Long> {
    @Override
    public Long key() {
      return id;
    }
  }

  private final Context context;
  private final OperatingDay day;
  private final NetSettlement settlement;
  private final Exceptions exceptions;
  private final LocalTime opens;
  private final Duration interval;
  private final long mostTrades;
  private final long mostCentavos;
  private final Trigger<Cycle> started = new Trigger<>("cycle started");
  private Schedule schedule;

  public Cycles(
      Context context, OperatingDay day, NetSettlement settlement, Exceptions exceptions) {
    this.context = context;
    this.day = day;
    this.settlement = settlement;
    this.exceptions = exceptions;
    opens = context.settings().get(Rules.OPENS);
    interval = context.settings().get(Rules.CYCLE_INTERVAL);
    mostTrades = context.settings().get(Rules.CYCLE_COUNT);
    mostCentavos = context.settings().get(Rules.CYCLE_VALUE).minor();
    schedule =
        context
            .records()
            .find(Schedule.class, ONLY)
            .orElse(new Schedule(ONLY, Clock.BEGINNING, false, 0, 0));
  }

  /** Fires to run a cycle. */
  public Trigger<Cycle> started() {
    return started;
  }

  /**
   * Schedules the day's first cycle one interval on, so that the waiting inputs are processed
   * first.
   */
  public void open() {
    store(new Schedule(ONLY, nextOnTheTimetable(), true, schedule.trades(), schedule.centavos()));
  }

  /** Marks that something has changed, so the next cycle must run. */
  public void markPending() {
    if (!schedule.stirred()) {
      store(new Schedule(ONLY, schedule.next(), true, schedule.trades(), schedule.centavos()));
    }
  }

  @Override
  public Optional<LocalDateTime> due() {
    if (!day.isOpen()) {
      return Optional.empty();
    }
    return Optional.of(
        hasEnoughTrades() || hasEnoughValue() ? context.clock().now() : schedule.next());
  }

  @Override
  public void fire() {
    run(false);
  }

  /** Runs a cycle that may pay parts of the debts that could not be paid whole. */
  public void netParts() {
    markPending();
    run(true);
  }

  private void run(boolean netsParts) {
    boolean pending = schedule.stirred();
    boolean scheduled = !schedule.next().isAfter(context.clock().now());
    store(new Schedule(ONLY, nextOnTheTimetable(), false, 0, 0));
    context
        .isolation()
        .run(
            STEP,
            () -> started.fire(new Cycle(pending, scheduled, netsParts)),
            settlement::workItems);
    if (context.isolation().hasFailed(STEP)) {
      markPending();
    }
  }

  /** Counts a trade that has joined the queue towards the thresholds for an early cycle. */
  public void countQueued(Instruction instruction) {
    if (NetSettlement.isQueued(instruction)) {
      long value = requireNonNull(instruction.terms().amount()).minor();
      store(
          new Schedule(
              ONLY,
              schedule.next(),
              true,
              schedule.trades() + 1,
              saturatedSum(schedule.centavos(), value)));
    }
  }

  /** What a cycle has settled may let the next one settle more. */
  public void markPendingIfSettled(Cycle cycle) {
    if (cycle.settlesAnything()) {
      markPending();
    }
  }

  public void flagFallback(Cycle cycle) {
    if (cycle.fallback != null) {
      exceptions.raiseOnce(
          "cycle",
          "cycles are settling by the plain pass, which may settle less: " + cycle.fallback);
    }
  }

  /**
   * While everything settles, cycles stay small and delay no input. When trades are left over, the
   * threshold grows with the queue, which nets more and keeps the work proportional to the new
   * trades.
   */
  private boolean hasEnoughTrades() {
    return schedule.trades() >= Math.max(mostTrades, settlement.queued() - schedule.trades());
  }

  /**
   * Likewise the new trades must be worth as much as those left over. A few large ones do not start
   * a cycle over a long queue of small ones either: that waits for the timetable.
   */
  private boolean hasEnoughValue() {
    return schedule.centavos() >= mostCentavos
        && BigInteger.valueOf(schedule.centavos())
                .shiftLeft(1)
                .compareTo(settlement.queuedCentavos())
            >= 0
        && settlement.queued() - schedule.trades() <= schedule.trades() * mostTrades;
  }

  /**
   * Totals for reports and thresholds are capped at the largest long, so an overflow cannot stop a
   * cycle.
   */
  static long saturatedSum(long a, long b) {
    return a + b < 0 ? Long.MAX_VALUE : a + b;
  }

  /** Cycles keep to a timetable that counts from the opening, whenever the gateway was started. */
  private LocalDateTime nextOnTheTimetable() {
    LocalDateTime opening = day.date().atTime(opens);
    return opening.plus(
        interval.multipliedBy(
            Duration.between(opening, context.clock().now()).dividedBy(interval) + 1));
  }

  private void store(Schedule next) {
    Schedule before = schedule;
    context.records().onRollBack(() -> schedule = before);
    schedule = next;
    context.records().put(next);
  }
}
