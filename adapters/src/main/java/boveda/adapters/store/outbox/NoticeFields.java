package boveda.adapters.store.outbox;

import boveda.settlement.desk.Notice;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Report;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any notice as a table of its fields, for when its standard cannot hold it. */
final class NoticeFields {
  static final String NAME = "unformatted";

  private final String notice;
  private final List<List<String>> rows = new ArrayList<>();

  private NoticeFields(String notice) {
    this.notice = notice;
  }

  static Report of(Notice notice) {
    NoticeFields fields = new NoticeFields(notice.getClass().getSimpleName());
    fields.add("", notice);
    return Report.of(NAME, "notice,field,value", fields.rows);
  }

  private void add(String path, @Nullable Object value) {
    if (value instanceof List<?> items) {
      for (int i = 0; i < items.size(); i++) {
        add(path + "." + (i + 1), items.get(i));
      }
    } else if (value instanceof Record && !hasOwnText(value)) {
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        add((path.isEmpty() ? "" : path + ".") + component.getName(), read(component, value));
      }
    } else if (value != null) {
      rows.add(
          List.of(notice, path, value instanceof Record ? value.toString() : Cells.text(value)));
    }
  }

  /** Amounts, accounts and the like have a text of their own. The one that Java makes is final. */
  private static boolean hasOwnText(Object value) {
    try {
      return !Modifier.isFinal(value.getClass().getMethod("toString").getModifiers());
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  private static @Nullable Object read(RecordComponent component, Object record) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      return record.toString();
    }
  }
}
