package boveda.adapters.views;

import boveda.settlement.model.Party;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A selection of a subject's rows and columns, under the names of one report or list. It can narrow
 * what the subject shows to a party, but never widen it.
 *
 * @param order the expressions to sort by; they must identify a row if the view is read in pages
 * @param actionable the condition for a row to offer its list's forms
 */
public record View(
    String name,
    Subject subject,
    Audience audience,
    List<String> order,
    boolean descending,
    List<Column> columns,
    List<Filter> filters,
    String actionable) {
  static final String ALWAYS = "1 = 1";

  public View where(String condition) {
    return new View(
        name, subject.where(condition), audience, order, descending, columns, filters, actionable);
  }

  public View only(Audience narrower) {
    return new View(
        name,
        subject,
        audience.narrowTo(narrower),
        order,
        descending,
        columns,
        filters,
        actionable);
  }

  /** Sorts by these expressions instead of the subject's key. */
  public View orderBy(String... expressions) {
    return new View(
        name, subject, audience, List.of(expressions), descending, columns, filters, actionable);
  }

  public View latestFirst() {
    return new View(name, subject, audience, order, true, columns, filters, actionable);
  }

  public View filteredBy(Filter... offered) {
    Arrays.stream(offered).forEach(filter -> filter.condition().sql(subject, Set.of()));
    return new View(
        name, subject, audience, order, descending, columns, List.of(offered), actionable);
  }

  public View actionableWhere(String condition) {
    return new View(name, subject, audience, order, descending, columns, filters, condition);
  }

  /** Hides a column from the operator. */
  public View membersOnly(String column) {
    return change(column, found -> found.only(Audience.MEMBERS));
  }

  /** Leaves columns to the API, exports and links: pages do not show them. */
  public View hiding(String... names) {
    View view = this;
    for (String hidden : names) {
      view = view.change(hidden, found -> found.at(Column.Style.HIDDEN));
    }
    return view;
  }

  /** Has pages show these columns first. An export keeps the order that it was released with. */
  public View leadingWith(String... names) {
    View view = this;
    for (int i = 0; i < names.length; i++) {
      int place = i;
      view = view.change(names[i], found -> found.at(place));
    }
    return view;
  }

  /** Has tables show these columns in the cell of another, to save width. */
  public View within(String host, String... names) {
    View view = this;
    for (String joined : names) {
      view = view.change(joined, found -> found.within(host));
    }
    return view;
  }

  /** For rows that make sense in their own order only. */
  public View unsortable() {
    List<Column> fixed = columns.stream().map(column -> column.sortedBy("")).toList();
    return new View(name, subject, audience, order, descending, fixed, filters, actionable);
  }

  public boolean hasFilter(String parameter, Party party) {
    return filters.stream()
        .anyMatch(filter -> filter.name().equals(parameter) && filter.audience().includes(party));
  }

  /** Shows a column as a link: see {@link Column.Style}. */
  public View link(String column, String address) {
    return change(column, found -> found.linkedTo(address));
  }

  private View change(String target, UnaryOperator<Column> change) {
    if (columns.stream().noneMatch(column -> column.name().equals(target))) {
      throw new IllegalArgumentException(name + " has no column " + target);
    }
    List<Column> changed =
        columns.stream()
            .map(column -> column.name().equals(target) ? change.apply(column) : column)
            .toList();
    return new View(name, subject, audience, order, descending, changed, filters, actionable);
  }
}
