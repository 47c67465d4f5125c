package boveda.adapters.portal.html;

import boveda.adapters.portal.auth.Session;
import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.read.EventLists;
import boveda.adapters.portal.read.HoldingLists;
import boveda.adapters.portal.read.ListReader;
import boveda.adapters.portal.read.Listing;
import boveda.adapters.portal.read.MessageLists;
import boveda.adapters.portal.read.OperationLists;
import boveda.adapters.portal.read.ReadingAudit;
import boveda.adapters.portal.read.RepoLists;
import boveda.adapters.portal.read.TradeLists;
import boveda.adapters.portal.web.CsvExport;
import boveda.adapters.portal.web.Endpoint;
import boveda.adapters.portal.web.SiteMap;
import boveda.adapters.views.Filter;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import io.javalin.http.HandlerType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A page and an export for each list, and the search that looks in several. */
record ListPages(PortalContext context, SignedInPages pages) {
  private static final int PAGE_SIZE = 50;
  private static final int FOUND_IN_EACH = 8;
  private static final List<Listing> SEARCHED =
      List.of(
          TradeLists.INSTRUCTIONS,
          TradeLists.PAYMENTS,
          OperationLists.APPROVALS,
          RepoLists.REPOS,
          EventLists.EVENTS,
          OperationLists.EXCEPTIONS,
          OperationLists.SECURITIES,
          MessageLists.RECEIVED,
          MessageLists.SENT_TO_MEMBER,
          MessageLists.SENT);

  void addRoutes() {
    pages.add(HandlerType.GET, "/search", Access.ANY_USER, this::search);
    for (Listing listing : SiteMap.LISTINGS) {
      Access access = Access.reading(listing.audience());
      pages.add(
          HandlerType.GET,
          "/" + listing.name(),
          access,
          (page, session) -> list(page, session, listing));
      pages.add(
          HandlerType.GET,
          "/" + listing.name() + ".csv",
          access,
          (page, session) ->
              CsvExport.write(
                  page.request(), context, session.user(), HoldingLists.onPage(listing), true));
    }
  }

  private void list(PageRequest page, Session session, Listing listing) {
    Map<String, String> query = Endpoint.query(page.request());
    query.remove("lang");
    ReadingAudit.record(context, session.user(), listing);
    pages.show(
        page,
        session,
        200,
        "listing",
        PageLayout.sectionOf(listing),
        pages.read(session, reader -> model(reader, listing, query)));
  }

  private Map<String, Object> model(
      PartyReader reader, Listing listing, Map<String, String> query) {
    ListReader lists = new ListReader(reader, context, true);
    Listing shown = HoldingLists.onPage(listing);
    ListPage rows = lists.page(shown, query, PAGE_SIZE);
    Map<String, Object> model = new HashMap<>();
    model.put("listing", listing);
    model.put("query", query);
    model.put("page", rows);
    model.put("summary", lists.summary(shown, query, rows));
    if (listing.equals(HoldingLists.MOVEMENTS)) {
      HoldingLists.balances(reader, query).ifPresent(balances -> model.put("balances", balances));
    }
    if (listing.equals(HoldingLists.CASH)) {
      reader.member().ifPresent(member -> model.put("clabe", member.clabe().value()));
    }
    return model;
  }

  private void search(PageRequest page, Session session) {
    String words = Endpoint.query(page.request()).getOrDefault(Filter.SEARCH, "").strip();
    Map<String, ListPage> found =
        words.isEmpty() ? Map.of() : pages.read(session, reader -> find(reader, words));
    pages.show(page, session, 200, "search", "search", Map.of("words", words, "found", found));
  }

  private Map<String, ListPage> find(PartyReader reader, String words) {
    ListReader lists = new ListReader(reader, context, true);
    Map<String, ListPage> found = new LinkedHashMap<>();
    for (Listing listing : SEARCHED) {
      if (listing.audience().includes(reader.party())) {
        found.put(listing.name(), lists.page(listing, Map.of(Filter.SEARCH, words), FOUND_IN_EACH));
      }
    }
    found.values().removeIf(rows -> rows.items().isEmpty());
    return found;
  }
}
