package boveda.adapters.views;

import boveda.settlement.model.Words;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A query parameter that narrows a view.
 *
 * @param audience whom pages offer it to
 */
public record Filter(
    String name, Kind kind, Condition condition, List<String> choices, Audience audience) {
  /** The name of the parameter that searches. */
  public static final String SEARCH = "q";

  public static final int MAX_LENGTH = 100;

  /** The type of the parameter. */
  public enum Kind {
    TEXT,
    NUMBER,
    DATE,
    MONTH,
    CHOICE,
    /** Words to look for, as {@link Search} binds them. */
    SEARCH
  }

  /** Writes the SQL of a filter, in which {@code :NAME} is its parameter. */
  public interface Condition {
    /** The names are those of all the filters that have a value. */
    String sql(Subject subject, Set<String> given);
  }

  private Filter(String name, Kind kind, Condition condition, List<String> choices) {
    this(name, kind, condition, choices, Audience.ALL);
  }

  public static Filter equal(String column) {
    return equal(column, Kind.TEXT);
  }

  public static Filter equal(String column, Kind kind) {
    return new Filter(column, kind, comparing(column, "= :" + column), List.of());
  }

  /** The parameter {@code from}: on or after a date. */
  public static Filter from(String column) {
    return new Filter("from", Kind.DATE, comparing(column, ">= :from"), List.of());
  }

  public static Filter atLeast(String name, String column) {
    return new Filter(name, Kind.TEXT, comparing(column, ">= :" + name), List.of());
  }

  /** The parameter {@code to}: on or before a date. */
  public static Filter to(String column) {
    return new Filter(
        "to",
        Kind.DATE,
        (subject, given) -> "SUBSTR(" + subject.get(column).expression() + ", 1, 10) <= :to",
        List.of());
  }

  /** Matches any part of the value, ignoring the case of ASCII letters. */
  public static Filter containing(String column) {
    return containing(column, column);
  }

  public static Filter containing(String name, String column) {
    return new Filter(
        name,
        Kind.TEXT,
        comparing(column, "<like> '%' || REPLACE(:" + name + ", '!', '!!') || '%' ESCAPE '!'"),
        List.of());
  }

  public static Filter oneOf(String column, Enum<?>[] choices) {
    return new Filter(
        column,
        Kind.CHOICE,
        comparing(column, "= :" + column),
        Arrays.stream(choices).map(Words::of).toList());
  }

  /** A search for a whole folio, or for any part of the other columns. */
  public static Filter searching(String... columns) {
    return search(
        (subject, given) ->
            Arrays.stream(columns)
                .map(subject::get)
                .map(
                    column ->
                        column.kind() == Column.Kind.FOLIO
                            ? Search.isNumber(column.expression())
                            : Search.contains(column.expression()))
                .collect(Collectors.joining(" OR ")));
  }

  public static Filter search(Condition condition) {
    return new Filter(SEARCH, Kind.SEARCH, condition, List.of());
  }

  /** A filter with SQL of its own, so that it can use an index. */
  public static Filter where(String name, Kind kind, String sql) {
    return new Filter(name, kind, (subject, given) -> sql, List.of());
  }

  public Filter only(Audience narrower) {
    return new Filter(name, kind, condition, choices, narrower);
  }

  public Filter among(String... words) {
    return new Filter(name, Kind.CHOICE, condition, List.of(words), audience);
  }

  /** Validates a parameter, and converts it to the values to bind. */
  Map<String, Object> parse(String text) {
    if (kind == Kind.CHOICE && !choices.contains(text)) {
      throw expected("one of " + String.join(", ", choices));
    }
    if (text.length() > MAX_LENGTH) {
      throw expected("up to " + MAX_LENGTH + " characters");
    }
    try {
      return switch (kind) {
        case NUMBER -> Map.of(name, Long.valueOf(text));
        case DATE -> Map.of(name, LocalDate.parse(text).toString());
        case MONTH -> Map.of(name, YearMonth.parse(text).toString());
        case SEARCH -> Search.arguments(text);
        default -> Map.of(name, text);
      };
    } catch (NumberFormatException | DateTimeException e) {
      throw expected(
          switch (kind) {
            case DATE -> "a date such as 2026-03-02";
            case MONTH -> "a month such as 2026-03";
            default -> "a whole number";
          });
    }
  }

  private static Condition comparing(String column, String comparison) {
    return (subject, given) -> subject.get(column).expression() + " " + comparison;
  }

  private BadQuery expected(String what) {
    return new BadQuery(name + ": expected " + what);
  }
}
