package boveda.messages.csv;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the numbers of one column. A value such as 1.234 is read as the column's others show. */
final class Numbers {
  private static final int LONGEST = 40;
  private static final Pattern SCIENTIFIC = Pattern.compile("-?[0-9]+([.,][0-9]+)?[eE][+-][0-9]+");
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

  static void refuseScientific(String cell) {
    if (SCIENTIFIC.matcher(cell).matches()) {
      throw new IllegalArgumentException(
          "a spreadsheet wrote it in scientific notation, which loses digits;"
              + " format the column as text and type it again");
    }
  }

  /** Where commas part the values, a point is a decimal point. */
  BigDecimal decimal(String cell) {
    return read(cell, commaDelimited && cell.contains("."));
  }

  /** Where commas part the values, "1,000" is a thousand; 1.000 is too odd a way to write one. */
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
    if (point && comma && (cell.contains(".") || cell.contains(","))) {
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

  private static boolean fits(Pattern form, String cell) {
    return cell.length() <= LONGEST && form.matcher(cell).matches();
  }
}
