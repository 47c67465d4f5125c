package boveda.settlement.model;

import java.util.regex.Pattern;

/** An international securities identification number (ISO 6166) with a correct check digit. */
public record Isin(String value) implements Comparable<Isin> {
  private static final Pattern FORM = Pattern.compile("[A-Z]{2}[A-Z0-9]{9}[0-9]");

  public Isin {
    if (!FORM.matcher(value).matches()) {
      throw new IllegalArgumentException(
          "an ISIN is two letters, nine letters or digits, and a check digit");
    }
    int expected = checkDigit(value.substring(0, 11));
    if (value.charAt(11) - '0' != expected) {
      throw new IllegalArgumentException("the ISIN's check digit should be " + expected);
    }
  }

  public static Isin of(String value) {
    return new Isin(value);
  }

  /** The ISIN that starts with these eleven characters. */
  public static Isin completing(String body) {
    return new Isin(body + checkDigit(body));
  }

  public String country() {
    return value.substring(0, 2);
  }

  private static int checkDigit(String body) {
    StringBuilder digits = new StringBuilder();
    body.chars().forEach(c -> digits.append(Character.digit(c, 36)));
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      int weighed = (digits.charAt(digits.length() - 1 - i) - '0') * (i % 2 == 0 ? 2 : 1);
      sum += weighed / 10 + weighed % 10;
    }
    return (10 - sum % 10) % 10;
  }

  @Override
  public int compareTo(Isin other) {
    return value.compareTo(other.value);
  }

  @Override
  public String toString() {
    return value;
  }
}
