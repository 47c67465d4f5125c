package boveda.adapters.views;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param next the token of the following page; null on the last
 */
public record ListPage(List<Column> columns, @JsonValue List<Item> items, @Nullable String next) {
  /**
   * One row's values by column name. A missing value is empty.
   *
   * @param actionable whether the list's row forms apply to it
   */
  public record Item(Map<String, String> values, boolean actionable) {
    static Item of(List<Column> columns, List<String> cells, boolean actionable) {
      Map<String, String> values = new LinkedHashMap<>();
      for (int i = 0; i < columns.size(); i++) {
        values.put(columns.get(i).name(), cells.get(i));
      }
      return new Item(values, actionable);
    }

    public String get(String column) {
      return values.getOrDefault(column, "");
    }

    /** The same row in another list's columns. */
    public Item within(List<Column> columns) {
      return of(columns, columns.stream().map(column -> get(column.name())).toList(), actionable);
    }

    /** A copy in which those of its columns that are named have other values. */
    public Item with(Map<String, String> others) {
      Map<String, String> copy = new LinkedHashMap<>(values);
      others.forEach(copy::replace);
      return new Item(copy, actionable);
    }

    /** A copy of the values that are not empty. */
    @JsonValue
    public Map<String, String> nonEmpty() {
      Map<String, String> copy = new LinkedHashMap<>(values);
      copy.values().removeIf(String::isEmpty);
      return copy;
    }
  }

  /** The columns that a page shows, in its order. */
  public List<Column> shown() {
    return columns.stream()
        .filter(column -> column.style().place() >= 0)
        .sorted(Comparator.comparingInt(column -> column.style().place()))
        .toList();
  }

  /** A page of rows that were computed in Java. */
  public static ListPage of(List<Column> columns, List<List<String>> rows) {
    return new ListPage(
        columns, rows.stream().map(row -> Item.of(columns, row, false)).toList(), null);
  }
}
