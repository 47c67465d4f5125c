package boveda.adapters.views;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Adds up the figures among some columns exactly, for each combination of the others' values. */
final class Totals {
  private static final Column COUNT = Column.Kind.NUMBER.of("count");

  private final List<Column> groups;
  private final List<Column> figures;
  private final Map<String, Map<String, String>> rows = new TreeMap<>();

  Totals(List<Column> columns) {
    groups = columns.stream().filter(column -> !column.isFigure()).toList();
    figures = columns.stream().filter(Column::isFigure).toList();
  }

  void add(ListPage.Item item) {
    Map<String, String> group = new LinkedHashMap<>();
    groups.forEach(column -> group.put(column.name(), item.get(column.name())));
    Map<String, String> row = rows.computeIfAbsent(group.toString(), unused -> group);
    row.merge(COUNT.name(), "1", Totals::sum);
    for (Column figure : figures) {
      if (!item.get(figure.name()).isEmpty()) {
        row.merge(figure.name(), item.get(figure.name()), Totals::sum);
      }
    }
  }

  ListPage toPage() {
    List<Column> columns = new ArrayList<>();
    Stream.of(groups, List.of(COUNT), figures)
        .flatMap(List::stream)
        .forEach(column -> columns.add(column.kind().of(column.name())));
    return new ListPage(
        columns, rows.values().stream().map(row -> new ListPage.Item(row, false)).toList(), null);
  }

  private static String sum(String one, String other) {
    return new BigDecimal(one).add(new BigDecimal(other)).toPlainString();
  }
}
