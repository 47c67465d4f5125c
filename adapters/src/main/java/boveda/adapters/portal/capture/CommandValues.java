package boveda.adapters.portal.capture;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Money;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** All that a command says, under the names of a form's fields, for a second person to read. */
final class CommandValues {
  private CommandValues() {}

  /** Each value is one line. Those that are empty are left out. */
  static Map<String, String> of(Command command) {
    Map<String, String> values = new LinkedHashMap<>();
    addComponents(command, "", values);
    values.values().removeIf(String::isEmpty);
    return values;
  }

  private static void addComponents(Object record, String path, Map<String, String> values) {
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      try {
        add(path + component.getName(), component.getAccessor().invoke(record), values);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("a command's " + component.getName() + " is hidden", e);
      }
    }
  }

  private static void add(String name, @Nullable Object value, Map<String, String> values) {
    if (value instanceof Money money) {
      values.put(name, Cells.text(money) + " " + money.currency());
    } else if (value instanceof Record && value.getClass().getRecordComponents().length > 1) {
      addComponents(value, name + ".", values);
    } else if (value instanceof List<?> list) {
      add(name, list.stream().map(Cells::text).collect(Collectors.joining(",")), values);
    } else {
      values.put(name, Cells.text(value).replaceAll("\\R", " "));
    }
  }
}
