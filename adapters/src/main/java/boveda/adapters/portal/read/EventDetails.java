package boveda.adapters.portal.read;

import boveda.adapters.views.ExpectedPayments;
import boveda.adapters.views.Filter;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.Events;
import boveda.settlement.model.Folio;
import java.util.Map;
import java.util.Optional;

/**
 * The data of the page of an event.
 *
 * @param expected what each of the reader's accounts can expect under each option
 * @param payments what has been booked
 */
public record EventDetails(
    Facts event, ListPage expected, ListPage options, ListPage elections, ListPage payments) {
  private static final int MAX_ROWS = 1000;
  private static final Filter OF_EVENT = Filter.equal("eventFolio", Filter.Kind.NUMBER);
  private static final View EVENT =
      Events.EVENTS
          .select(
              "event",
"""
event, folio, status, type, participation, security, isin, agentName, exDate,
recordDate, deadline, paymentDate, holdersFixed, announcement""")
          .actionableWhere(EventLists.EVENTS.view().actionable())
          .filteredBy(Filter.equal("folio", Filter.Kind.NUMBER));

  /** Empty unless the reader is a holder, its agent or the operator. */
  public static Optional<EventDetails> of(PartyReader reader, String folio) {
    return Facts.find(reader, EVENT, folio)
        .map(
            event ->
                new EventDetails(
                    event,
                    ExpectedPayments.of(reader, new Folio(Long.parseLong(folio))),
                    rows(reader, EventLists.OPTIONS.view().hiding("type"), folio),
                    rows(reader, EventLists.ELECTIONS.view().hiding("type"), folio),
                    rows(reader, EventLists.ENTITLEMENTS.view(), folio)));
  }

  private static ListPage rows(PartyReader reader, View view, String folio) {
    return reader.page(
        view.hiding("event").filteredBy(OF_EVENT), Map.of(OF_EVENT.name(), folio), MAX_ROWS);
  }
}
