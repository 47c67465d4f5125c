package boveda.adapters.portal.read;

import boveda.settlement.model.Words;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

/**
 * A way to narrow a list.
 *
 * @param condition SQL in which {@code :NAME} is the value asked for
 */
public record Filter(String name, Kind kind, String condition, List<String> choices) {

  /** What is typed. */
  public enum Kind {
    TEXT,
    NUMBER,
    DATE,
    CHOICE
  }

  public static Filter equal(String name, String sql) {
    return new Filter(name, Kind.TEXT, sql + " = :" + name, List.of());
  }

  public static Filter number(String name, String sql) {
    return new Filter(name, Kind.NUMBER, sql + " = :" + name, List.of());
  }

  public static Filter date(String name, String sql, String comparison) {
    return new Filter(name, Kind.DATE, sql + " " + comparison + " :" + name, List.of());
  }

  public static Filter containing(String name, String sql) {
    return new Filter(
        name,
        Kind.TEXT,
        sql + " <like> '%' || REPLACE(:" + name + ", '!', '!!') || '%' ESCAPE '!'",
        List.of());
  }

  public static Filter oneOf(String name, String sql, Enum<?>[] choices) {
    return new Filter(
        name, Kind.CHOICE, sql + " = :" + name, Arrays.stream(choices).map(Words::of).toList());
  }

  Object value(String typed) {
    try {
      if (typed.length() > 100 || (kind == Kind.CHOICE && !choices.contains(typed))) {
        throw new BadQuery(
            name
                + ": expected "
                + (kind == Kind.CHOICE
                    ? "one of " + String.join(", ", choices)
                    : "up to 100 characters"));
      }
      return switch (kind) {
        case NUMBER -> Long.valueOf(typed);
        case DATE -> LocalDate.parse(typed).toString();
        default -> typed;
      };
    } catch (NumberFormatException | DateTimeException e) {
      throw new BadQuery(
          name
              + ": expected "
              + (kind == Kind.DATE ? "a date such as 2026-03-02" : "a whole number"));
    }
  }
}
