package boveda.adapters.portal.read;

import boveda.adapters.views.Column;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.PartyReader;
import boveda.adapters.views.View;
import boveda.settlement.model.Cells;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A single row, which a page shows as labelled values. */
public record Facts(List<Column> columns, @JsonValue ListPage.Item item) {

  static Facts of(List<Column> columns, Object... values) {
    return firstOf(ListPage.of(columns, List.of(Cells.row(values))));
  }

  /** The row of a view whose only filter takes this number; empty for a text that is none. */
  static Optional<Facts> find(PartyReader reader, View view, String number) {
    return Optional.of(number)
        .filter(text -> text.matches("[0-9]{1,15}"))
        .map(text -> reader.page(view, Map.of(view.filters().get(0).name(), text), 1))
        .filter(page -> !page.items().isEmpty())
        .map(Facts::firstOf);
  }

  static Facts firstOf(ListPage page) {
    return new Facts(page.columns(), page.items().get(0));
  }

  public Facts only(String... names) {
    return new Facts(
        columns.stream().filter(column -> List.of(names).contains(column.name())).toList(), item);
  }

  public String get(String name) {
    return item.get(name);
  }
}
