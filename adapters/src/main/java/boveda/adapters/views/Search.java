package boveda.adapters.views;

import java.util.Map;

/** The SQL that tests a value against the words of a search, in any case. */
public final class Search {
  private static final long NO_NUMBER = -1;

  private Search() {}

  public static String contains(String expression) {
    return expression + " <like> :qPart ESCAPE '!'";
  }

  public static String is(String expression) {
    return expression + " <like> :qWhole ESCAPE '!'";
  }

  /** A folio is found with or without its leading zeros. */
  public static String isNumber(String expression) {
    return expression + " = :qNumber";
  }

  /** SQLite ignores case only in ASCII, so an accented letter in a word stands for any letter. */
  static Map<String, Object> arguments(String words) {
    String escaped = words.replaceAll("\\s+", " ").replaceAll("[!%_]", "!$0");
    String whole =
        escaped.matches(".*[A-Za-z].*") ? escaped.replaceAll("[\\p{L}&&[^A-Za-z]]", "_") : escaped;
    long number = words.matches("[0-9]{1,18}") ? Long.parseLong(words) : NO_NUMBER;
    return Map.of("qPart", "%" + whole + "%", "qWhole", whole, "qNumber", number);
  }
}
