package boveda.settlement.model;

/** Decimal digits that no locale can change. */
public final class Digits {
  private Digits() {}

  public static boolean exactly(int count, String text) {
    if (text.length() != count) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  /** The number with zeros in front, up to the width. */
  public static String padded(long number, int width) {
    String digits = Long.toString(number);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
