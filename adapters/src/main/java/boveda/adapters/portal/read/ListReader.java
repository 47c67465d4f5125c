package boveda.adapters.portal.read;

import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.views.BadQuery;
import boveda.adapters.views.Column;
import boveda.adapters.views.Filter;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.ListSummary;
import boveda.adapters.views.PartyReader;
import boveda.adapters.views.View;
import boveda.adapters.views.ViewQuery;
import boveda.messages.csv.Csv;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Reads lists for pages, exports and the API. A search of instructions goes on to the refused ones
 * after the last accepted one.
 *
 * @param forPages whether a person reads them. Unless it searches, a program gets only the kinds of
 *     row that release 0.1.0 gave it.
 */
public record ListReader(PartyReader reader, PortalContext context, boolean forPages) {
  /** Starts the token of a page among the refused. No other token has a dot. */
  private static final String AMONG_REFUSED = "r.";

  private static final String DATE = "[0-9]{4}-[0-9]{2}-[0-9]{2}";

  public ListPage page(Listing listing, Map<String, String> query, int limit) {
    if (!findsRefused(listing, query)) {
      return pageOfOne(listing, query, limit);
    }
    String after = query.getOrDefault(ViewQuery.AFTER, "");
    List<Column> columns = reader.query(listing.view(), without(query, ViewQuery.AFTER)).columns();
    List<ListPage.Item> items = new ArrayList<>();
    Map<String, String> rest = refusedQuery(query);
    if (after.startsWith(AMONG_REFUSED)) {
      rest.put(ViewQuery.AFTER, after.substring(AMONG_REFUSED.length()));
    } else {
      ListPage accepted = pageOfOne(listing, query, limit);
      if (accepted.next() != null) {
        return accepted;
      }
      items.addAll(accepted.items());
    }
    int room = limit - items.size();
    ListPage refused = pageOfOne(TradeLists.REFUSED, rest, Math.max(1, room));
    if (room == 0) {
      return new ListPage(columns, items, refused.items().isEmpty() ? null : AMONG_REFUSED);
    }
    refused.items().forEach(item -> items.add(item.within(columns)));
    return new ListPage(
        columns, items, refused.next() == null ? null : AMONG_REFUSED + refused.next());
  }

  /** Counts the whole list that the page is of. Refused instructions are in none of its totals. */
  public ListSummary summary(Listing listing, Map<String, String> query, ListPage page) {
    boolean whole = page.next() == null && query.getOrDefault(ViewQuery.AFTER, "").isEmpty();
    ViewQuery all = reader.query(listing.view(), without(query, ViewQuery.AFTER));
    if (!findsRefused(listing, query)) {
      return whole
          ? all.summary(page.items(), listing.totalled())
          : all.summary(listing.totalled());
    }
    if (whole) {
      List<ListPage.Item> accepted =
          page.items().stream().filter(item -> !item.get("folio").isEmpty()).toList();
      return new ListSummary(
          page.items().size(), all.summary(accepted, listing.totalled()).totals());
    }
    ListSummary accepted = all.summary(listing.totalled());
    int refused =
        reader.query(TradeLists.REFUSED.view(), refusedQuery(query)).summary(List.of()).count();
    return new ListSummary(accepted.count() + refused, accepted.totals());
  }

  /** Writes a header and every row, with one row in memory at a time. */
  public void writeCsv(Listing listing, Map<String, String> query, Appendable out) {
    Map<String, String> all = without(query, ViewQuery.AFTER);
    List<Column> columns = reader.query(listing.view(), all).columns();
    Csv csv = new Csv(out);
    csv.row(columns.stream().map(Column::heading).toList());
    Consumer<ListPage.Item> write =
        item -> csv.row(columns.stream().map(column -> item.get(column.name())).toList());
    forEach(listing, all, write);
    if (findsRefused(listing, query)) {
      forEach(TradeLists.REFUSED, refusedQuery(query), write);
    }
  }

  private ListPage pageOfOne(Listing listing, Map<String, String> query, int limit) {
    ListPage page = reader.page(viewOf(listing, query), query, limit);
    UnaryOperator<ListPage.Item> completion = listing.completion().start(reader, context);
    return new ListPage(
        page.columns(), page.items().stream().map(completion).toList(), page.next());
  }

  private void forEach(Listing listing, Map<String, String> query, Consumer<ListPage.Item> action) {
    UnaryOperator<ListPage.Item> completion = listing.completion().start(reader, context);
    reader
        .query(viewOf(listing, query), query)
        .forEach(item -> action.accept(completion.apply(item)));
  }

  private View viewOf(Listing listing, Map<String, String> query) {
    if (forPages || listing.equals(HoldingLists.MOVEMENTS)) {
      requireDatesInOrder(query);
    }
    boolean asReleased = !forPages && !searches(query) && listing.equals(MessageLists.RECEIVED);
    return asReleased ? listing.view().where("channel <> 'route'") : listing.view();
  }

  /** What is not a date is left for its filter to refuse. */
  private static void requireDatesInOrder(Map<String, String> query) {
    String from = query.getOrDefault("from", "").strip();
    String to = query.getOrDefault("to", "").strip();
    if (from.matches(DATE) && to.matches(DATE) && from.compareTo(to) > 0) {
      throw new BadQuery("the period starts on " + from + ", after its end on " + to);
    }
  }

  private static boolean searches(Map<String, String> query) {
    return !query.getOrDefault(Filter.SEARCH, "").isBlank();
  }

  /** Not if the query tests a term that a refused instruction is not stored with. */
  private boolean findsRefused(Listing listing, Map<String, String> query) {
    String status = query.getOrDefault("status", "").strip();
    return listing.equals(TradeLists.INSTRUCTIONS)
        && (status.equals("rejected")
            ? forPages || searches(query)
            : status.isEmpty() && searches(query))
        && query.getOrDefault("movement", "").isBlank();
  }

  private static Map<String, String> refusedQuery(Map<String, String> query) {
    return without(without(query, ViewQuery.AFTER), ViewQuery.SORT);
  }

  private static Map<String, String> without(Map<String, String> query, String key) {
    Map<String, String> rest = new HashMap<>(query);
    rest.remove(key);
    return rest;
  }
}
