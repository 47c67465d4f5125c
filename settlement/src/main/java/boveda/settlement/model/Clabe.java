package boveda.settlement.model;

import java.util.regex.Pattern;

/** A Mexican bank account number: 18 digits, the last of them a check digit. */
public record Clabe(String value) {
  private static final Pattern FORM = Pattern.compile("[0-9]{18}");
  private static final int[] WEIGHTS = {3, 7, 1};

  public Clabe {
    if (!FORM.matcher(value).matches()) {
      throw new IllegalArgumentException("a CLABE is 18 digits");
    }
    int expected = checkDigit(value);
    if (value.charAt(17) - '0' != expected) {
      throw new IllegalArgumentException("the CLABE's check digit should be " + expected);
    }
  }

  public static Clabe of(String value) {
    return new Clabe(value);
  }

  /** The CLABE that starts with these seventeen digits. */
  public static Clabe completing(String body) {
    return new Clabe(body + checkDigit(body));
  }

  /** The three digits that name the institution. */
  public String bank() {
    return value.substring(0, 3);
  }

  private static int checkDigit(String digits) {
    int sum = 0;
    for (int i = 0; i < 17; i++) {
      sum += (digits.charAt(i) - '0') * WEIGHTS[i % 3];
    }
    return (10 - sum % 10) % 10;
  }

  @Override
  public String toString() {
    return value;
  }
}
