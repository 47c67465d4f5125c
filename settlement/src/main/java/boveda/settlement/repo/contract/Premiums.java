package boveda.settlement.repo.contract;

import boveda.settlement.desk.Change;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Refusal;
import boveda.settlement.market.BusinessCalendar;
import boveda.settlement.model.Code;
import boveda.settlement.records.Trigger;
import boveda.settlement.repo.MissingFigure;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Stores the fixings, and calculates premiums from them. */
public final class Premiums {
  private final Context context;
  private final BusinessCalendar calendar;
  private final PremiumFormula formula;
  private final Trigger<Fixing> fixingReceived = new Trigger<>("fixing received");

  /** A cache of sums of fixings, because many repos share their dates. */
  private final Map<Span, BigDecimal> sums = new HashMap<>();

  private LocalDate sumsOf = LocalDate.MIN;

  private record Span(String name, LocalDate from, LocalDate to) {}

  public Premiums(Context context, BusinessCalendar calendar) {
    this.context = context;
    this.calendar = calendar;
    formula =
        new PremiumFormula(context.settings(), (name, from, to) -> sum(new Span(name, from, to)));
    calendar.watch((before, after) -> sums.clear());
  }

  /** Fires for each new or corrected fixing. */
  public Trigger<Fixing> fixingReceived() {
    return fixingReceived;
  }

  /** Throws {@link IllegalArgumentException} for a percentage that no repo can have. */
  public static void checkRate(BigDecimal percent) {
    if (percent.abs().compareTo(BigDecimal.valueOf(100)) >= 0 || percent.scale() > 10) {
      throw new IllegalArgumentException(
          "a rate is a percentage between -100 and 100, with at most ten decimals");
    }
  }

  /** The centavos of premium owed by a date. It stops growing on the day that the repo ends. */
  public long owed(Repo repo, LocalDate date) throws MissingFigure {
    Repo.Closing closing = repo.closing();
    if (closing != null && !date.isBefore(repo.ending().date())) {
      return closing.amount() - closing.repaid() - repo.priceOwed();
    }
    return accrued(repo, date);
  }

  /** The premium on the whole price, from the start up to but not including the date. */
  public long accrued(Repo repo, LocalDate date) throws MissingFigure {
    return formula.accrued(repo, date);
  }

  /**
   * The fixed percentage that would earn the same premium up to a date (SAVAR 5.06). Until today's
   * fixing comes, it is that of the days before.
   */
  public Optional<BigDecimal> effectiveRate(Repo repo, LocalDate date) {
    return averageRate(repo, date).or(() -> averageRate(repo, context.clock().today()));
  }

  private Optional<BigDecimal> averageRate(Repo repo, LocalDate date) {
    long days = ChronoUnit.DAYS.between(repo.deal().start(), date);
    try {
      return days <= 0
          ? Optional.empty()
          : Optional.of(
              formula
                  .percentDays(repo, date)
                  .divide(BigDecimal.valueOf(days), 10, RoundingMode.HALF_UP)
                  .stripTrailingZeros());
    } catch (MissingFigure unknown) {
      return Optional.empty();
    }
  }

  private BigDecimal sum(Span span) throws MissingFigure {
    if (!sumsOf.equals(context.clock().today())) {
      sums.clear();
      sumsOf = context.clock().today();
    }
    BigDecimal sum = sums.get(span);
    if (sum == null) {
      sum = BigDecimal.ZERO;
      for (LocalDate day = span.from(); day.isBefore(span.to()); day = day.plusDays(1)) {
        sum = sum.add(fixing(span.name(), calendar.onOrBefore(day)));
      }
      sums.put(span, sum);
    }
    return sum;
  }

  private BigDecimal fixing(String name, LocalDate date) throws MissingFigure {
    return context
        .records()
        .find(Fixing.class, new Fixing.Key(name, date))
        .map(Fixing::percent)
        .orElseThrow(() -> new MissingFigure("no fixing of " + name + " for " + date));
  }

  public void putFixing(PutFixing command) {
    if (!calendar.isBusinessDay(command.date())) {
      throw new Refusal(
          Code.DDAT,
          command.date() + " is not a business day, and takes the fixing of the one before");
    }
    Fixing.Key key = new Fixing.Key(command.name(), command.date());
    String was =
        context
            .records()
            .find(Fixing.class, key)
            .map(old -> old.percent().toPlainString())
            .orElse("");
    Fixing fixing = new Fixing(key, command.percent());
    context.records().put(fixing);
    sums.clear();
    context.records().onRollBack(sums::clear);
    Change.log(
        context,
        command.by(),
        command.reference(),
        "fixing " + command.name() + " on " + command.date(),
        was,
        command.percent().toPlainString());
    fixingReceived.fire(fixing);
  }
}
