package boveda.messages.csv;

import boveda.messages.reading.Problem;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of one CSV file, and the problems found in them so far. It is used by one thread. */
public final class CsvTable {
  private static final int MOST_PROBLEMS = 1000;

  private final HeaderRow header;
  private final Map<String, Integer> slots = new HashMap<>();
  private final List<Integer> positions = new ArrayList<>();
  private final List<CsvRow> rows = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, Numbers> numbers = new HashMap<>();
  private final Map<String, Dates> dates = new HashMap<>();
  private int unlisted;

  private CsvTable(String text, Columns columns, int mostRows) {
    header = HeaderRow.find(text, columns);
    if (!header.missing().isEmpty()) {
      fault(
          Problem.at(
              header.line(),
              "the header lacks "
                  + String.join(", ", header.missing())
                  + "; expected the columns "
                  + String.join(", ", columns.required())));
    }
    columns.required().forEach(this::locate);
    columns.optional().forEach(this::locate);
    if (problems.isEmpty()) {
      split(text, mostRows);
    }
  }

  public static CsvTable parse(String text, Columns columns, int mostRows) {
    return new CsvTable(text, columns, mostRows);
  }

  /** The table in a file. One that is missing or is not text has no rows, and that problem. */
  public static CsvTable read(Path file, Columns columns) {
    CsvFile content = CsvFile.read(file);
    CsvTable table = new CsvTable(content.text(), columns, Integer.MAX_VALUE);
    if (content.problem() != null) {
      table.problems.set(0, content.problem());
    }
    return table;
  }

  /** What the function makes of each row. Rows that it finds fault with are left out. */
  public <T> List<T> rows(Function<CsvRow, @Nullable T> reader) {
    List<T> good = new ArrayList<>();
    for (CsvRow row : rows) {
      T value = reader.apply(row);
      if (value != null && row.isSound()) {
        good.add(value);
      }
    }
    return List.copyOf(good);
  }

  /** Whether the header has this column, which must be one of those that were asked for. */
  public boolean has(String column) {
    return slots.containsKey(column);
  }

  public int headerLine() {
    return header.line();
  }

  /** In the order of their lines. Past a thousand, they are only counted. */
  public List<Problem> problems() {
    List<Problem> all = new ArrayList<>(problems);
    all.sort(Comparator.comparingInt(Problem::line));
    if (unlisted > 0) {
      all.add(
          Problem.at(all.get(all.size() - 1).line(), unlisted + " more problems are not listed"));
    }
    return all;
  }

  void fault(Problem problem) {
    if (problems.size() < MOST_PROBLEMS) {
      problems.add(problem);
    } else {
      unlisted++;
    }
  }

  int slot(String column) {
    return slots.getOrDefault(column, -1);
  }

  Numbers numbers(String column) {
    return numbers.computeIfAbsent(column, name -> new Numbers(cells(name), header.delimiter()));
  }

  Dates dates(String column) {
    return dates.computeIfAbsent(column, name -> new Dates(cells(name)));
  }

  private List<String> cells(String column) {
    return rows.stream().map(row -> row.cell(column)).toList();
  }

  private void locate(String column) {
    String key = HeaderRow.key(column);
    int position = header.keys().indexOf(key);
    if (position != header.keys().lastIndexOf(key)) {
      fault(Problem.at(header.line(), "the header has the column " + column + " twice"));
    } else if (position >= 0) {
      slots.put(column, positions.size());
      positions.add(position);
    }
  }

  private void split(String text, int mostRows) {
    int line = header.line();
    try (BufferedReader reader = new BufferedReader(new StringReader(text))) {
      // A title is not CSV, and a quote in it must not swallow the rows.
      for (int i = 0; i < header.line(); i++) {
        reader.readLine();
      }
      CSVParser parser = CSVParser.parse(reader, HeaderRow.format(header.delimiter()));
      line++;
      for (CSVRecord cells : parser) {
        take(line, cells);
        if (rows.size() > mostRows) {
          fault(Problem.at(line, "there are more rows than the limit of " + mostRows));
          rows.clear();
          return;
        }
        line = header.line() + (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      fault(Problem.at(line, "a quotation mark opens a value and is never closed"));
    }
  }

  private void take(int line, CSVRecord record) {
    int width = record.size();
    while (width > 0 && cleaned(record.get(width - 1)).isEmpty()) {
      width--;
    }
    if (width == 0 || (width == 1 && record.get(0).startsWith("#")) || repeatsHeader(record)) {
      return;
    }
    if (width > header.keys().size()) {
      fault(
          Problem.at(
              line,
              "the row has "
                  + width
                  + " values and the header "
                  + header.keys().size()
                  + "; a value that holds the delimiter must be in quotes"));
      return;
    }
    String[] cells = new String[positions.size()];
    Arrays.setAll(
        cells, i -> record.isSet(positions.get(i)) ? cleaned(record.get(positions.get(i))) : "");
    rows.add(new CsvRow(this, line, cells));
  }

  /** Files that were joined bring their headers with them. */
  private boolean repeatsHeader(CSVRecord record) {
    return positions.stream()
        .allMatch(
            i -> record.isSet(i) && HeaderRow.key(record.get(i)).equals(header.keys().get(i)));
  }

  /** Drops invisible spacing, and the formula that keeps a spreadsheet from touching a value. */
  private static String cleaned(String cell) {
    String value =
        cell.replace('\u00A0', ' ')
            .replace('\u202F', ' ')
            .replace("\uFEFF", "")
            .replace("\u200B", "")
            .strip();
    if (value.length() > 2 && value.startsWith("=\"") && value.endsWith("\"")) {
      value = value.substring(2, value.length() - 1);
    }
    return Normalizer.normalize(value, Normalizer.Form.NFC);
  }
}
