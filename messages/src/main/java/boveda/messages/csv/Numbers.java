package boveda.messages.csv;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one column. The separator in an ambiguous value, such as 1.234, is inferred
 * from the column's other values.
 */
public final class Numbers {
  private static final int MAX_LENGTH = 40;
  private static final Pattern SCIENTIFIC = Pattern.compile("-?[0-9]+([.,][0-9]+)?[eE][+-][0-9]+");
  private static final Pattern SCIENTIFIC_PRICE =
      Pattern.compile("[+-]?[0-9]([.,][0-9]{1,20})?[eE][+-]?0?[01]?[0-9]");
  private static final Pattern WITH_POINT =
      Pattern.compile("[+-]?([0-9]+|[1-9][0-9]{0,2}([, '][0-9]{3})+|(?=\\.))(\\.[0-9]+)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("[+-]?([0-9]+|[1-9][0-9]{0,2}([. '][0-9]{3})+)(,[0-9]+)?");

  private final boolean commaDelimited;
  private final boolean pointSeen;
  private final boolean commaSeen;

  Numbers(List<String> cells, char delimiter) {
    commaDelimited = delimiter == ',';
    pointSeen = cells.stream().anyMatch(cell -> fits(WITH_POINT, cell) && !fits(WITH_COMMA, cell));
    commaSeen = cells.stream().anyMatch(cell -> fits(WITH_COMMA, cell) && !fits(WITH_POINT, cell));
  }

  /** What a number that stands alone means, which may settle how its one separator is read. */
  public enum Meaning {
    /** Whole, so 1,000 is a thousand. */
    COUNT,
    /** Never in the thousands, so 7.125 has decimals. */
    PERCENTAGE,
    OTHER
  }

  /**
   * Reads a number that has no column to compare it with.
   *
   * @return empty if its separator could mark either thousands or decimals
   * @throws IllegalArgumentException if it is no number
   */
  public static Optional<BigDecimal> alone(String text, Meaning meaning) {
    boolean point =
        (meaning == Meaning.COUNT && text.contains(","))
            || (meaning == Meaning.PERCENTAGE && text.contains("."));
    return !point && isAmbiguous(text)
        ? Optional.empty()
        : Optional.of(new Numbers(List.of(), ',').read(text, point));
  }

  static void refuseScientific(String cell) {
    if (SCIENTIFIC.matcher(cell).matches()) {
      throw new IllegalArgumentException(
          "a spreadsheet wrote it in scientific notation, which loses digits;"
              + " format the column as text and type it again");
    }
  }

  /** In a comma-delimited file, a point is a decimal point by default. */
  BigDecimal decimal(String cell) {
    return read(cell, commaDelimited && cell.contains("."));
  }

  /** Before an exponent stands one whole digit, so a point or a comma after it marks decimals. */
  BigDecimal price(String cell) {
    return SCIENTIFIC_PRICE.matcher(cell).matches()
        ? new BigDecimal(new BigDecimal(cell.replace(',', '.')).toPlainString())
        : decimal(cell);
  }

  /** In a comma-delimited file, "1,000" is a thousand by default, and 1.000 is ambiguous. */
  long count(String cell) {
    BigDecimal number = read(cell, commaDelimited && cell.contains(","));
    if (number.signum() < 0) {
      throw new IllegalArgumentException("it cannot be negative");
    }
    try {
      return number.longValueExact();
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException("expected a whole number of up to 18 digits", e);
    }
  }

  private BigDecimal read(String cell, boolean pointByDelimiter) {
    refuseScientific(cell);
    boolean point = fits(WITH_POINT, cell);
    boolean comma = fits(WITH_COMMA, cell);
    if (!point && !comma) {
      throw new IllegalArgumentException("expected a number such as 1234.56");
    }
    if (isAmbiguous(cell)) {
      if (pointSeen == commaSeen && (commaSeen || !pointByDelimiter)) {
        throw new IllegalArgumentException(
            "it is ambiguous whether the separator marks thousands or decimals;"
                + " leave out a thousands separator, or give the decimals a fourth digit");
      }
      point = !commaSeen;
    }
    String plain = point ? cell.replace(",", "") : cell.replace(".", "").replace(',', '.');
    return new BigDecimal(plain.replace(" ", "").replace("'", ""));
  }

  private static boolean isAmbiguous(String cell) {
    return (cell.contains(".") || cell.contains(","))
        && fits(WITH_POINT, cell)
        && fits(WITH_COMMA, cell);
  }

  private static boolean fits(Pattern form, String cell) {
    return cell.length() <= MAX_LENGTH && form.matcher(cell).matches();
  }
}
