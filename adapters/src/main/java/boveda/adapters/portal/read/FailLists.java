package boveda.adapters.portal.read;

import boveda.adapters.views.Filter;
import boveda.adapters.views.subjects.Fails;

/** The lists of instructions that did not settle on their date. */
public final class FailLists {
  public static final Listing BY_MONTH =
      Listing.of(
          Fails.BY_MONTH
              .select(
                  "fails-by-month",
                  "month, member, fails, value, currency, cause, venue, meanAge, longestAge, daysLate, stillOpen")
              .latestFirst()
              .filteredBy(Filter.equal("month", Filter.Kind.MONTH)));

  public static final Listing FAILS =
      Listing.of(
          Fails.FAILS
              .select(
                  "fails",
                  "settlementDate, member, reference, cause, value, currency, age, stillOpen, venue, movement, isin, titles, folio")
              .latestFirst()
              .filteredBy(Filter.equal("month", Filter.Kind.MONTH)));

  private FailLists() {}
}
