package boveda.settlement.repo.terms;

import boveda.settlement.desk.Change;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Refusal;
import boveda.settlement.exceptions.Exceptions;
import boveda.settlement.market.Haircut;
import boveda.settlement.model.Code;
import boveda.settlement.model.Isin;
import boveda.settlement.records.OpenRows;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Predicate;

/** The table of haircuts, by tipo de valor and the security's remaining term. */
public final class Haircuts {
  private final Context context;
  private final Profiles profiles;
  private final Exceptions exceptions;
  private final OpenRows<Haircut.Key, Haircut> table;

  public Haircuts(Context context, Profiles profiles, Exceptions exceptions) {
    this.context = context;
    this.profiles = profiles;
    this.exceptions = exceptions;
    table = context.openRows(Haircut.class);
  }

  public void put(Haircut haircut) {
    table.put(haircut);
  }

  /**
   * The percentage of the shortest band that holds the security's term. A term that is unknown or
   * beyond every band takes the longest, and a type that is not listed has none.
   */
  public BigDecimal percent(Isin isin, LocalDate date) {
    return listedPercent(isin, date).orElse(BigDecimal.ZERO);
  }

  /** The same, but empty for a type that is not listed. */
  public Optional<BigDecimal> listedPercent(Isin isin, LocalDate date) {
    return band(isin, date).map(Haircut::percent);
  }

  /** Raises an exception if the table has no row for the security's type. */
  public void flagIfMissing(Isin isin, LocalDate date) {
    if (band(isin, date).isEmpty()) {
      exceptions.raiseOnce(
          "valuation",
          "type "
              + profiles.type(isin)
              + " has no haircut, so "
              + isin
              + " is margined with none; give one with put-haircut");
    }
  }

  private Optional<Haircut> band(Isin isin, LocalDate date) {
    String tv = profiles.type(isin);
    int days =
        (int) Math.min(Haircut.ANY_TERM, profiles.daysLeft(isin, date).orElse(Long.MAX_VALUE));
    Haircut.Key term = new Haircut.Key(tv, days);
    Predicate<Haircut> sameType = row -> row.key().tv().equals(tv);
    return table
        .get(term)
        .or(() -> table.after(term).filter(sameType))
        .or(() -> table.atOrBefore(term).filter(sameType));
  }

  public void change(PutHaircut command) {
    Haircut haircut = command.haircut();
    if (command.tv().equals(EligibleAsset.CASH)) {
      throw new Refusal(Code.DSEC, "cash, type FX, has no haircut (SAVAR 4.18)");
    }
    String was = table.get(haircut.key()).map(old -> old.percent().toPlainString()).orElse("");
    put(haircut);
    Change.log(
        context,
        command.by(),
        command.reference(),
        "haircut "
            + command.tv()
            + (command.maxDays() == null ? "" : " up to " + command.maxDays() + " days"),
        was,
        command.percent().toPlainString());
  }
}
