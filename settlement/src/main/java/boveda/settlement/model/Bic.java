package boveda.settlement.model;

import java.util.regex.Pattern;

/** A business identifier code (ISO 9362). One of eight characters gets the branch {@code XXX}. */
public record Bic(String value) {
  private static final Pattern FORM =
      Pattern.compile("[A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}([A-Z0-9]{3})?");

  public Bic {
    if (!FORM.matcher(value).matches()) {
      throw new IllegalArgumentException(
          "a BIC is 8 or 11 capital letters or digits, with a country code in places 5 and 6");
    }
    value = value.length() == 8 ? value + "XXX" : value;
  }

  public static Bic of(String value) {
    return new Bic(value);
  }

  public static boolean isWellFormed(String text) {
    return FORM.matcher(text).matches();
  }

  public String country() {
    return value.substring(4, 6);
  }

  /** The first eight characters, which all branches share. */
  public String institution() {
    return value.substring(0, 8);
  }

  public String branch() {
    return value.substring(8);
  }

  public boolean sameInstitution(Bic other) {
    return value.regionMatches(0, other.value, 0, 8);
  }

  @Override
  public String toString() {
    return value;
  }
}
