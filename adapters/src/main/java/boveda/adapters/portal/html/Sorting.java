package boveda.adapters.portal.html;

import boveda.adapters.views.Column;
import boveda.adapters.views.ViewQuery;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The order of a list's page, and the addresses that change it. */
public record Sorting(String path, Map<String, String> query) {
  /** For a table that is not a list's own page. */
  public static final Sorting NONE = new Sorting("", Map.of());

  public boolean offers(Column column) {
    return !path.isEmpty() && column.isSortable();
  }

  /** The value of {@code aria-sort}; null unless the page is sorted by the column. */
  public @Nullable String direction(Column column) {
    String sort = query.getOrDefault(ViewQuery.SORT, "");
    if (sort.equals(column.name())) {
      return "ascending";
    }
    return sort.equals("-" + column.name()) ? "descending" : null;
  }

  /** Figures and times start from the highest, and a second click turns the order round. */
  public String address(Column column) {
    String present = direction(column);
    boolean descending =
        present == null
            ? column.isFigure() || column.kind() == Column.Kind.TIME
            : present.equals("ascending");
    Map<String, String> sorted = new LinkedHashMap<>(query);
    sorted.put(ViewQuery.SORT, (descending ? "-" : "") + column.name());
    return Display.page(path, sorted, "");
  }
}
