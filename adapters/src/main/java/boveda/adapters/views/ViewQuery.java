package boveda.adapters.views;

import boveda.adapters.store.mapping.StoredText;
import boveda.messages.csv.Csv;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.StatementException;

/** The SQL of one view with its filters' values, ready to be read as a page or streamed as CSV. */
public final class ViewQuery {
  /** The parameter that carries the token of the page to read. */
  public static final String AFTER = "after";

  /** The parameter that names the column to sort by, after a minus for a descending order. */
  public static final String SORT = "sort";

  private static final String COUNTED = " LIMIT " + (ListSummary.MOST_COUNTED + 1);
  private static final String POSTGRES_UNDEFINED_OPERATOR = "42883";

  private final Function<String, Query> statements;
  private final View view;
  private final List<Column> columns;
  private final List<String> conditions;
  private final Map<String, Object> arguments = new HashMap<>();
  private final List<String> order = new ArrayList<>();
  private final boolean descending;
  private final List<String> start;

  /**
   * Validates the parameters.
   *
   * @param view already narrowed to the rows that the reader may see
   * @param columns those of the view that the reader may see
   */
  ViewQuery(
      Function<String, Query> statements,
      View view,
      List<Column> columns,
      Map<String, String> parameters) {
    this.statements = statements;
    this.view = view;
    this.columns = columns;
    conditions = new ArrayList<>(view.subject().conditions());
    Set<String> given =
        view.filters().stream()
            .map(Filter::name)
            .filter(name -> !parameters.getOrDefault(name, "").isBlank())
            .collect(Collectors.toSet());
    for (Filter filter : view.filters()) {
      if (given.contains(filter.name())) {
        conditions.add(filter.condition().sql(view.subject(), given));
        arguments.putAll(filter.parse(parameters.getOrDefault(filter.name(), "").strip()));
      }
    }
    String sort = parameters.getOrDefault(SORT, "");
    descending = sort.isEmpty() ? view.descending() : sort.startsWith("-");
    if (!sort.isEmpty()) {
      order.add(sortKey(descending ? sort.substring(1) : sort));
    }
    order.addAll(view.order());
    String after = parameters.getOrDefault(AFTER, "");
    start = after.isEmpty() ? List.of() : List.of(startAfter(PageToken.read(after, order.size())));
  }

  public List<Column> columns() {
    return columns;
  }

  /** Writes a header and every row, with one row in memory at a time. */
  public void writeCsv(Appendable out) {
    Csv csv = new Csv(out);
    csv.row(columns.stream().map(Column::heading).toList());
    ordered(List.of(), "").map((row, context) -> cells(columns, row)).forEach(csv::row);
  }

  /** Streams every row. */
  public void forEach(Consumer<ListPage.Item> action) {
    ordered(List.of(), "").map((row, context) -> item(columns, row)).forEach(action);
  }

  public ListPage page(int limit) {
    List<String> extras = Stream.concat(Stream.of(view.actionable()), order.stream()).toList();
    try {
      return ordered(extras, " LIMIT " + (limit + 1))
          .scanResultSet((rows, context) -> readPage(rows.get(), limit));
    } catch (StatementException e) {
      // Only a forged token makes PostgreSQL compare a number with a text, which it refuses.
      throw !start.isEmpty()
              && e.getCause() instanceof SQLException cause
              && POSTGRES_UNDEFINED_OPERATOR.equals(cause.getSQLState())
          ? PageToken.invalid()
          : e;
    }
  }

  /** Counts the rows and adds up the named columns, unless there are too many rows. */
  public ListSummary summary(List<String> totalled) {
    List<Column> read = named(totalled);
    // An index alone can often tell that a list is too long to add up.
    int count =
        statements
            .apply("SELECT COUNT(*) FROM (SELECT 1" + from(conditions) + COUNTED + ") counted")
            .bindMap(arguments)
            .mapTo(Integer.class)
            .one();
    Totals totals = new Totals(read);
    if (!read.isEmpty() && count <= ListSummary.MOST_COUNTED) {
      statement(read, List.of(), conditions, "")
          .map((row, context) -> item(read, row))
          .forEach(totals::add);
    }
    return new ListSummary(count, totals.toPage());
  }

  /** The same for rows that have been read already. */
  public ListSummary summary(List<ListPage.Item> items, List<String> totalled) {
    List<Column> read = named(totalled);
    Totals totals = new Totals(read);
    if (!read.isEmpty()) {
      items.forEach(totals::add);
    }
    return new ListSummary(items.size(), totals.toPage());
  }

  private List<Column> named(List<String> names) {
    return names.stream()
        .flatMap(name -> columns.stream().filter(column -> column.name().equals(name)))
        .map(column -> column.within(""))
        .toList();
  }

  private String sortKey(String name) {
    return columns.stream()
        .filter(column -> column.name().equals(name) && column.isSortable())
        .map(column -> view.order().equals(column.sql()) ? column.expression() : column.sortKey())
        .findFirst()
        .orElseThrow(() -> new BadQuery(SORT + ": this list cannot be sorted by " + name));
  }

  /** Paging by key instead of by offset makes a late page as fast as the first. */
  private String startAfter(List<Object> key) {
    StringJoiner names = new StringJoiner(", ", "(", ")");
    for (int i = 0; i < key.size(); i++) {
      names.add(":key" + i);
      arguments.put("key" + i, key.get(i));
    }
    return "(" + String.join(", ", order) + (descending ? ") < " : ") > ") + names;
  }

  private String from(List<String> where) {
    return " FROM " + view.subject().source() + Subject.whereClause(where);
  }

  private Query ordered(List<String> extras, String limit) {
    return statement(
        columns,
        extras,
        Stream.concat(conditions.stream(), start.stream()).toList(),
        order.stream()
            .distinct()
            .map(key -> descending ? key + " DESC" : key)
            .collect(Collectors.joining(", ", " ORDER BY ", limit)));
  }

  /** Selects the columns' expressions, followed by the extra ones. */
  private Query statement(List<Column> read, List<String> extras, List<String> where, String end) {
    List<String> selected =
        Stream.concat(read.stream().flatMap(column -> column.sql().stream()), extras.stream())
            .toList();
    // Without aliases, PostgreSQL could match a name in ORDER BY to a selected expression.
    String select =
        IntStream.range(0, selected.size())
            .mapToObj(i -> "(" + selected.get(i) + ") AS c" + i)
            .collect(Collectors.joining(", "));
    return statements.apply("SELECT " + select + from(where) + end).bindMap(arguments);
  }

  private ListPage readPage(ResultSet rows, int limit) throws SQLException {
    int actionableIndex = 1 + columns.stream().mapToInt(column -> column.sql().size()).sum();
    List<ListPage.Item> items = new ArrayList<>();
    List<Object> lastKey = new ArrayList<>();
    while (rows.next()) {
      if (items.size() == limit) {
        return new ListPage(columns, items, PageToken.write(lastKey));
      }
      items.add(ListPage.Item.of(columns, cells(columns, rows), rows.getBoolean(actionableIndex)));
      lastKey.clear();
      for (int i = 1; i <= order.size(); i++) {
        Object part = rows.getObject(actionableIndex + i);
        lastKey.add(part instanceof String text ? StoredText.read(text) : part);
      }
    }
    return new ListPage(columns, items, null);
  }

  private static ListPage.Item item(List<Column> read, ResultSet row) throws SQLException {
    return ListPage.Item.of(read, cells(read, row), false);
  }

  private static List<String> cells(List<Column> read, ResultSet row) throws SQLException {
    List<String> cells = new ArrayList<>(read.size());
    int index = 1;
    for (Column column : read) {
      cells.add(column.text(row, index));
      index += column.sql().size();
    }
    return cells;
  }
}
