package boveda.adapters.portal.read;

import static boveda.adapters.portal.read.Column.Kind.CODE;
import static boveda.adapters.portal.read.Column.Kind.FLAG;
import static boveda.adapters.portal.read.Column.Kind.FOLIO;
import static boveda.adapters.portal.read.Column.Kind.NUMBER;
import static boveda.adapters.portal.read.Column.Kind.STATUS;
import static boveda.adapters.portal.read.Column.Kind.TEXT;
import static boveda.adapters.portal.read.Column.Kind.TIME;
import static boveda.adapters.portal.read.Column.Kind.WORD;
import static boveda.adapters.portal.read.Column.amount;
import static boveda.adapters.portal.read.Listing.memberOf;

/**
 * Entitlements and corporate actions. An event is seen by its agent and by those who were told of
 * it.
 */
public final class EventLists {
  private static final String HOLDER =
      "(SELECT :viewer FROM event_holder h WHERE h.event = e.folio AND SUBSTR(h.account, 1, 5) = :viewer LIMIT 1)";
  private static final Column EVENT = CODE.of("event", "e.reference");
  private static final Filter OF_EVENT = Filter.equal("event", "e.reference");

  public static final Listing EVENTS =
      Listing.owned("events", "event e", "e.agent", HOLDER)
          .latestBy("e.folio")
          .filters(Filter.equal("isin", "e.isin"))
          .offers(
              "announce-entitlement", "close-event", "release-confirmation", "discard-confirmation")
          .onRowsWhere(
              "e.open = 1 AND e.agent = :viewer",
              "fund-entitlement",
              "postpone-entitlement",
              "withdraw-entitlement")
          .columns(
              EVENT.linkedTo("/options?event="),
              CODE.of("type"),
              WORD.of("participation"),
              TEXT.of("security", TradeLists.ticker("e.isin")),
              CODE.of("isin"),
              TIME.of("recordDate"),
              TIME.of("paymentDate"),
              TIME.of("deadline"),
              STATUS.of("status", "stage"));

  public static final Listing OPTIONS =
      Listing.owned(
              "options", "event_option o JOIN event e ON e.folio = o.event", "e.agent", HOLDER)
          .where("offered = 1")
          .by("-e.folio", "o.place")
          .filters(OF_EVENT)
          .onRowsWhere("e.stage = 'announced' AND e.participation <> 'mand'", "elect")
          .columns(
              EVENT,
              CODE.of("type", "e.type"),
              CODE.of("option", "o.number"),
              CODE.of("optionType", "o.type"),
              FLAG.of("byDefault"),
              TEXT.of("perTitle", "cash_gross_currency || ' ' || cash_gross_per_title"),
              TEXT.of(
                  "newTitles",
                  "stock_isin || COALESCE(' ' || stock_ratio_given || ':' || stock_ratio_held, '')"),
              TEXT.of("price", "price_currency || ' ' || price_per_title"),
              TIME.of("deadline"));

  public static final Listing ELECTIONS =
      Listing.owned(
              "elections", "election n JOIN event e ON e.folio = n.event", memberOf("n.account"))
          .latestBy("n.event", "n.folio")
          .filters(OF_EVENT, Filter.equal("election", "n.reference"))
          .onRowsWhere("n.open = 1", "cancel-election")
          .columns(
              EVENT,
              CODE.of("type", "e.type"),
              CODE.of("election", "n.reference"),
              CODE.of("account"),
              CODE.of("option"),
              CODE.of("optionType"),
              NUMBER.of("titles"),
              FOLIO.of("controlFolio", "charge"),
              STATUS.of("status", "state"));

  public static final Listing ENTITLEMENTS =
      Listing.owned(
              "entitlements",
              "award a JOIN distribution d ON d.id = a.distribution JOIN event e ON e.folio = d.event",
              memberOf("a.account"))
          .where("d.state <> 'dropped'")
          .latestBy("a.distribution", "a.account")
          .filters(OF_EVENT)
          .offers("document-beneficiary", "request-reclaim")
          .columns(
              EVENT,
              TIME.of("date", "d.date"),
              CODE.of("account"),
              NUMBER.of("titles", "a.basis"),
              WORD.of("kind", "d.kind"),
              CODE.of("asset"),
              amount("amount", "a.amount", "asset"),
              amount("tax", "a.tax", "asset"),
              STATUS.of("status", "d.state"));

  private EventLists() {}
}
