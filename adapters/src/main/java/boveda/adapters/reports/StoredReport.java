package boveda.adapters.reports;

import boveda.adapters.store.Database;
import boveda.adapters.store.Snapshot;
import boveda.messages.csv.Csv;
import boveda.settlement.model.Money;
import boveda.settlement.model.Words;
import boveda.settlement.records.Row;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A report that is read from the store a row at a time.
 *
 * @param header the column names, separated by commas
 */
public record StoredReport(String name, String header, BiConsumer<Snapshot, Rows> source) {
  /**
   * Takes a report's rows. Money is written as a decimal, a constant in words, and null as nothing.
   */
  public static final class Rows {
    private final Consumer<List<String>> sink;

    private Rows(Consumer<List<String>> sink) {
      this.sink = sink;
    }

    void add(@Nullable Object... cells) {
      sink.accept(Arrays.stream(cells).map(Rows::text).toList());
    }

    private static String text(@Nullable Object cell) {
      if (cell instanceof Money money) {
        return money.amount().toPlainString();
      }
      if (cell instanceof BigDecimal number) {
        return number.toPlainString();
      }
      return cell instanceof Enum<?> constant ? Words.of(constant) : Objects.toString(cell, "");
    }
  }

  /** A report with one row for each row of a table. */
  static <R extends Row<?>> StoredReport of(
      String name, String header, Class<R> type, BiConsumer<R, Rows> row) {
    return new StoredReport(
        name, header, (snapshot, rows) -> snapshot.each(type, stored -> row.accept(stored, rows)));
  }

  /** Writes the report as CSV. */
  public void print(Database database, Appendable out) {
    Csv csv = new Csv(out);
    csv.row(List.of(header.split(",", -1)));
    database.visit(snapshot -> source.accept(snapshot, new Rows(csv::row)));
  }
}
