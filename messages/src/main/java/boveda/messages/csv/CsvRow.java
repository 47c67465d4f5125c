package boveda.messages.csv;

import boveda.messages.reading.Problem;
import boveda.messages.reading.Spellings;
import boveda.settlement.model.Code;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One row's values by column. A value that is missing or wrong gives null and a located problem, so
 * that all of a row's problems are found at once.
 */
public final class CsvRow {
  private static final Pattern DIGITS = Pattern.compile("'?([0-9]+)(?:\\.0)?");

  /** A spreadsheet keeps this many digits of a number, and turns the rest to zeros. */
  private static final int DIGITS_KEPT = 15;

  private final CsvTable table;
  private final int line;
  private final String[] cells;
  private boolean sound = true;

  CsvRow(CsvTable table, int line, String[] cells) {
    this.table = table;
    this.line = line;
    this.cells = cells;
  }

  public int line() {
    return line;
  }

  /** As it was written, without surrounding blanks; empty if the file has no such column. */
  public String cell(String column) {
    int slot = table.slot(column);
    return slot < 0 ? "" : cells[slot];
  }

  /** A required value. The parser refuses one by throwing {@link IllegalArgumentException}. */
  public <T> @Nullable T value(String column, Function<String, T> parser) {
    String cell = cell(column);
    if (cell.isEmpty()) {
      fault(column, "a value is needed");
    } else if (Spellings.firstUnprintable(cell) >= 0) {
      fault(column, "it holds a line break, a control character or one that could not be decoded");
    } else {
      return checked(column, () -> parser.apply(cell));
    }
    return null;
  }

  public @Nullable String text(String column) {
    return value(column, cell -> cell);
  }

  /** A value such as an ISIN or a BIC, which is the same in any case. */
  public <T> @Nullable T code(String column, Function<String, T> parser) {
    return value(column, cell -> parser.apply(cell.toUpperCase(Locale.ROOT)));
  }

  /**
   * An identifier of so many digits, of which a spreadsheet may have dropped some leading zeros.
   */
  public <T> @Nullable T digits(
      String column, int width, int mostLost, Function<String, T> parser) {
    return value(column, cell -> parser.apply(restored(cell, width, mostLost)));
  }

  public @Nullable BigDecimal decimal(String column) {
    return value(column, table.numbers(column)::decimal);
  }

  /** A whole number, zero or more. */
  public @Nullable Long count(String column) {
    return value(column, table.numbers(column)::count);
  }

  public @Nullable LocalDate date(String column) {
    return value(column, table.dates(column)::date);
  }

  /** Builds a value, and lays any {@link IllegalArgumentException} at the column. */
  public <T> @Nullable T checked(String column, Supplier<T> builder) {
    try {
      return builder.get();
    } catch (IllegalArgumentException e) {
      fault(column, String.valueOf(e.getMessage()));
      return null;
    }
  }

  /** Finds fault with a key that an earlier row had. The map remembers each key's line. */
  public <K> void unique(String column, @Nullable K key, Map<K, Integer> seen) {
    Integer first = key == null ? null : seen.putIfAbsent(key, line);
    if (first != null) {
      fault(column, key + " is already on line " + first);
    }
  }

  public void fault(String column, String cause) {
    sound = false;
    table.fault(remark(column, cause));
  }

  /** A located remark that is no fault. */
  public Problem remark(String column, String cause) {
    return new Problem(line, 0, 0, column, cell(column), cause, Code.NARR);
  }

  boolean isSound() {
    return sound;
  }

  private static String restored(String cell, int width, int mostLost) {
    Numbers.refuseScientific(cell);
    Matcher digits = DIGITS.matcher(cell);
    if (!digits.matches()) {
      return cell;
    }
    String number = digits.group(1);
    int lost = width - number.length();
    if (lost <= 0 || lost > mostLost) {
      return number;
    }
    if (number.length() > DIGITS_KEPT
        && new BigDecimal(number).stripTrailingZeros().precision() <= DIGITS_KEPT) {
      throw new IllegalArgumentException(
          "a spreadsheet dropped its leading zeros and may have rounded its last digits;"
              + " format the column as text and type it again");
    }
    return "0".repeat(lost) + number;
  }
}
