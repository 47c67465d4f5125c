package boveda.adapters.portal.read;

import boveda.adapters.views.Filter;
import boveda.adapters.views.subjects.Events;

/** The lists of entitlements and corporate actions. */
public final class EventLists {
  public static final Listing EVENTS =
      Listing.of(
              Events.EVENTS
                  .select(
                      "events",
"""
event, type, participation, security, isin, recordDate, paymentDate, deadline,
status, folio""")
                  .latestFirst()
                  .hiding("folio")
                  .link("event", "/events/{folio}")
                  .filteredBy(
                      Filter.searching("folio", "event", "isin", "security"), Filter.equal("isin")))
          .offers(
              "announce-entitlement", "close-event", "release-confirmation", "discard-confirmation")
          .onRowsWhere(
              "e.open = 1 AND e.agent = :viewer",
              "fund-entitlement",
              "set-final-rate",
              "postpone-entitlement",
              "withdraw-entitlement");

  public static final Listing OPTIONS =
      Listing.of(
              Events.OPTIONS
                  .select(
                      "options",
"""
event, type, option, optionType, byDefault, perTitle, newTitles, price,
deadline""")
                  .filteredBy(Filter.equal("event")))
          .onRowsWhere("e.stage = 'announced' AND e.participation <> 'mand'", "elect");

  public static final Listing ELECTIONS =
      Listing.of(
              Events.ELECTIONS
                  .select(
                      "elections",
"""
event, type, election, account, option, optionType, titles, controlFolio,
status""")
                  .latestFirst()
                  .filteredBy(Filter.equal("event"), Filter.equal("election")))
          .onRowsWhere("x.open = 1", "cancel-election");

  public static final Listing ENTITLEMENTS =
      Listing.of(
              Events.ENTITLEMENTS
                  .select(
                      "entitlements",
                      "event, date, account, titles, kind, asset, amount, tax, status")
                  .latestFirst()
                  .filteredBy(Filter.equal("event")))
          .offers("document-beneficiary", "request-reclaim");

  private EventLists() {}
}
