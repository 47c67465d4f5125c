package boveda.messages.mt.write;

import boveda.messages.mt.syntax.FinText;
import boveda.messages.reading.Fingerprint;
import boveda.settlement.model.CharacterSet;
import boveda.settlement.model.Money;
import boveda.settlement.model.Quantity;
import boveda.settlement.model.Ticker;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/** Values as FIN writes them. Text may be shortened; a number or an identifier never is. */
public final class FinValues {
  private static final int REFERENCE_PREFIX_LENGTH = 7;
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^A-Za-z0-9]");
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("uuuuMMdd", Locale.ROOT);
  private static final DateTimeFormatter DATE_TIME =
      DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT);

  private FinValues() {}

  static boolean isReference(String text) {
    return FinText.referenceFault(text) == null
        && CharacterSet.firstOutside(text) < 0
        && !text.endsWith(" ");
  }

  /** The reference itself if FIN allows it; else its start, a plus sign and a digest of it all. */
  public static String reference(String text) {
    if (isReference(text)) {
      return text;
    }
    String plain = NOT_ALPHANUMERIC.matcher(CharacterSet.transliterate(text)).replaceAll("");
    String start = plain.substring(0, Math.min(plain.length(), REFERENCE_PREFIX_LENGTH));
    String digest = Fingerprint.of(text).toUpperCase(Locale.ROOT);
    return (start + "+" + digest).substring(0, FinText.REFERENCE_WIDTH);
  }

  static boolean fitsIdentifier(String text, int width) {
    int length = CharacterSet.transliterate(text).length();
    return length > 0 && length <= width;
  }

  static String account(String text) {
    if (!fitsIdentifier(text, FinText.LINE_WIDTH)) {
      throw new IllegalArgumentException(
          "FIN has 1 to 35 characters for an account, too few for "
              + CharacterSet.transliterate(text));
    }
    return CharacterSet.transliterate(text);
  }

  static boolean fits(BigDecimal number) {
    return number.signum() >= 0
        && withComma(number.stripTrailingZeros()).length() <= FinText.NUMBER_WIDTH;
  }

  /** With all its decimals where there is room, and else without the zeros among them. */
  public static String number(BigDecimal number) {
    if (!fits(number)) {
      throw new IllegalArgumentException(
          number.toPlainString() + " does not fit the 15 characters that FIN has for a number");
    }
    String text = withComma(number);
    return text.length() <= FinText.NUMBER_WIDTH ? text : withComma(number.stripTrailingZeros());
  }

  private static String withComma(BigDecimal number) {
    String text = number.toPlainString().replace('.', ',');
    return text.indexOf(',') < 0 ? text + "," : text;
  }

  public static String money(Money money) {
    return money.currency().getCurrencyCode() + number(money.amount());
  }

  static String quantity(Quantity quantity) {
    return (quantity.kind() == Quantity.Kind.UNITS ? "UNIT/" : "FAMT/") + number(quantity.value());
  }

  static String date(LocalDate date) {
    return DATE.format(date);
  }

  static String shortDate(LocalDate date) {
    return date(date).substring(2);
  }

  public static String dateTime(LocalDateTime time) {
    return DATE_TIME.format(time);
  }

  static String ticker(Ticker ticker) {
    return CharacterSet.transliterate(
        "/MX/" + ticker.key() + (ticker.cupon() == null ? "" : "/" + ticker.cupon()));
  }
}
