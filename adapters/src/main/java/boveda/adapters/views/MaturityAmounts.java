package boveda.adapters.views;

import boveda.adapters.store.Snapshot;
import boveda.settlement.instruction.RepoTerms;
import boveda.settlement.instruction.Terms;
import boveda.settlement.ledger.Asset;
import boveda.settlement.market.BusinessCalendar;
import boveda.settlement.market.CalendarDay;
import boveda.settlement.model.Money;
import boveda.settlement.repo.MissingFigure;
import boveda.settlement.repo.contract.Fixing;
import boveda.settlement.repo.contract.PremiumFormula;
import boveda.settlement.repo.contract.Repo;
import boveda.settlement.settings.Settings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Fills in a repo's premium and amount at maturity. Until the engine has fixed them they come from
 * its formula, with the latest fixing standing in for those to come.
 */
public final class MaturityAmounts implements UnaryOperator<ListPage.Item> {
  private final Snapshot snapshot;
  private final PremiumFormula formula;
  private final Map<LocalDate, Boolean> calendar = new HashMap<>();
  private final Map<String, NavigableMap<LocalDate, BigDecimal>> fixings = new HashMap<>();

  public MaturityAmounts(PartyReader reader, Settings settings) {
    snapshot = reader.snapshot();
    formula = new PremiumFormula(settings, this::sumOfFixings);
    snapshot.each(CalendarDay.class, day -> calendar.put(day.date(), day.business()));
  }

  @Override
  public ListPage.Item apply(ListPage.Item row) {
    Repo repo =
        snapshot.list(Repo.class, "WHERE folio = ?", Long.parseLong(row.get("repo"))).get(0);
    if (repo.state() == Repo.State.LAPSED) {
      return row;
    }
    Repo.Closing fixed = repo.closing();
    LocalDate end = fixed == null ? businessDayFrom(repo.ending().date()) : repo.ending().date();
    try {
      long premium = fixed == null ? formula.accrued(repo, end) : fixed.amount() - repo.price();
      boolean floats = repo.deal().terms().floats() && repo.ending().rate() == null;
      return row.with(
          Map.of(
              "days", Long.toString(ChronoUnit.DAYS.between(repo.deal().start(), end)),
              "premium", Asset.PESOS.format(premium),
              "amountAtMaturity",
                  Asset.PESOS.format(repo.price() + premium - repo.adjusted().cash()),
              "certainty", fixed == null && floats ? "estimated" : "by-the-terms"));
    } catch (MissingFigure unknown) {
      return row.with(Map.of("certainty", "no-fixing"));
    }
  }

  /** What a repo that opens on these terms pays back; empty unless they fix it. */
  public Optional<Money> of(Terms terms) {
    RepoTerms repo = terms.repo();
    Money price = terms.amount();
    if (repo == null || price == null || repo.rate() == null || repo.floats() || repo.closes()) {
      return Optional.empty();
    }
    long days = ChronoUnit.DAYS.between(terms.settlementDate(), businessDayFrom(repo.maturity()));
    return Optional.of(
        price.plus(
            price.withMinor(
                formula.premium(price.minor(), repo.rate().multiply(BigDecimal.valueOf(days))))));
  }

  private LocalDate businessDayFrom(LocalDate date) {
    LocalDate day = date;
    while (!calendar.getOrDefault(day, BusinessCalendar.isPublishedBusinessDay(day))) {
      day = day.plusDays(1);
    }
    return day;
  }

  private BigDecimal sumOfFixings(String name, LocalDate from, LocalDate to) throws MissingFigure {
    NavigableMap<LocalDate, BigDecimal> known = fixings.computeIfAbsent(name, this::fixingsOf);
    BigDecimal sum = BigDecimal.ZERO;
    for (LocalDate day = from; day.isBefore(to); day = day.plusDays(1)) {
      Map.Entry<LocalDate, BigDecimal> latest = known.floorEntry(day);
      if (latest == null) {
        throw new MissingFigure("no fixing of " + name + " for " + day);
      }
      sum = sum.add(latest.getValue());
    }
    return sum;
  }

  private NavigableMap<LocalDate, BigDecimal> fixingsOf(String name) {
    NavigableMap<LocalDate, BigDecimal> byDate = new TreeMap<>();
    snapshot
        .list(Fixing.class, "WHERE name = ?", name)
        .forEach(fixing -> byDate.put(fixing.key().date(), fixing.percent()));
    return byDate;
  }
}
