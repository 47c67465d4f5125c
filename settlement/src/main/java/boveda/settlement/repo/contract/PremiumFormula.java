package boveda.settlement.repo.contract;

import static java.util.Objects.requireNonNull;

import boveda.settlement.arithmetic.DailyRate;
import boveda.settlement.instruction.RepoTerms;
import boveda.settlement.repo.MissingFigure;
import boveda.settlement.repo.RepoRules;
import boveda.settlement.settings.Settings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;

/** A repo's premium: price x rate x actual days / 360, with no compounding. */
public final class PremiumFormula {
  private final int yearDays;
  private final Fixings fixings;

  /** Where a floating rate's percentages come from. */
  public interface Fixings {
    /** The sum of each day's fixing, from one date up to but not including another. */
    BigDecimal sum(String name, LocalDate from, LocalDate to) throws MissingFigure;
  }

  public PremiumFormula(Settings settings, Fixings fixings) {
    yearDays = settings.get(RepoRules.YEAR_DAYS);
    this.fixings = fixings;
  }

  /** The centavos on the whole price, from the start up to but not including the date. */
  public long accrued(Repo repo, LocalDate date) throws MissingFigure {
    if (!date.isAfter(repo.deal().start())) {
      return 0;
    }
    return premium(repo.price(), percentDays(repo, date));
  }

  /** The centavos on a price, for the sum of each day's percentage. */
  public long premium(long price, BigDecimal percentDays) {
    // With no compounding, the whole term earns what one day would at the sum of the days' rates.
    return DailyRate.ofYearly(percentDays, yearDays)
        .interest(BigDecimal.valueOf(price), 1, 0)
        .longValueExact();
  }

  /** The sum of each day's percentage, from the start up to but not including the date. */
  BigDecimal percentDays(Repo repo, LocalDate date) throws MissingFigure {
    LocalDate start = repo.deal().start();
    BigDecimal days = BigDecimal.valueOf(ChronoUnit.DAYS.between(start, date));
    RepoTerms terms = repo.deal().terms();
    if (repo.ending().rate() != null) {
      return repo.ending().rate().multiply(days);
    }
    return terms.floats()
        ? fixings
            .sum(requireNonNull(terms.referenceRate()), start, date)
            .add(requireNonNull(terms.spread()).multiply(days))
        : requireNonNull(terms.rate()).multiply(days);
  }
}
