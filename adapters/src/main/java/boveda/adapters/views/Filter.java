package boveda.adapters.views;

import boveda.settlement.model.Words;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

/**
 * A query parameter that narrows a view.
 *
 * @param column the subject's column that it tests, which the view need not select
 * @param comparison the SQL that follows that column, in which {@code :NAME} is the parameter
 */
public record Filter(
    String name, Kind kind, String column, String comparison, List<String> choices) {
  public static final int MAX_LENGTH = 100;

  /** The type of the parameter. */
  public enum Kind {
    TEXT,
    NUMBER,
    DATE,
    CHOICE
  }

  public static Filter equal(String column) {
    return equal(column, Kind.TEXT);
  }

  public static Filter equal(String column, Kind kind) {
    return new Filter(column, kind, column, "= :" + column, List.of());
  }

  /** The parameter {@code from}: on or after a date. */
  public static Filter from(String column) {
    return new Filter("from", Kind.DATE, column, ">= :from", List.of());
  }

  /** The parameter {@code to}: on or before a date. */
  public static Filter to(String column) {
    return new Filter("to", Kind.DATE, column, "<= :to", List.of());
  }

  /** Matches any part of the value, ignoring the case of ASCII letters. */
  public static Filter containing(String column) {
    return new Filter(
        column,
        Kind.TEXT,
        column,
        "<like> '%' || REPLACE(:" + column + ", '!', '!!') || '%' ESCAPE '!'",
        List.of());
  }

  public static Filter oneOf(String column, Enum<?>[] choices) {
    return new Filter(
        column,
        Kind.CHOICE,
        column,
        "= :" + column,
        Arrays.stream(choices).map(Words::of).toList());
  }

  /** Validates a parameter, and converts it to the value to bind. */
  Object parse(String text) {
    if (kind == Kind.CHOICE && !choices.contains(text)) {
      throw expected("one of " + String.join(", ", choices));
    }
    if (text.length() > MAX_LENGTH) {
      throw expected("up to " + MAX_LENGTH + " characters");
    }
    try {
      return switch (kind) {
        case NUMBER -> Long.valueOf(text);
        case DATE -> LocalDate.parse(text).toString();
        default -> text;
      };
    } catch (NumberFormatException | DateTimeException e) {
      throw expected(kind == Kind.DATE ? "a date such as 2026-03-02" : "a whole number");
    }
  }

  private BadQuery expected(String what) {
    return new BadQuery(name + ": expected " + what);
  }
}
