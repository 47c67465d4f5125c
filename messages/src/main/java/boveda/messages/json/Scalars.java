package boveda.messages.json;

import static java.util.Objects.requireNonNull;

import boveda.messages.reading.Spellings;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Clabe;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Currency;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The types that are one JSON value, not an object. */
final class Scalars {
  private static final int MAX_TEXT_LENGTH = 500;
  private static final Pattern WHOLE = Pattern.compile("[0-9]{1,18}");
  private static final Pattern SIGNED = Pattern.compile("((?:[A-Z]{3} )?)([-+])(.+)");
  private static final Pattern DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");
  private static final Pattern MONEY =
      Pattern.compile("(?:([A-Z]{3}) )?([0-9]{1,30}(?:\\.[0-9]{1,30})?)");

  private static final Map<Class<?>, Function<String, ?>> PARSERS =
      Map.ofEntries(
          parser(String.class, Scalars::text),
          parser(long.class, Scalars::whole),
          parser(Long.class, Scalars::whole),
          parser(boolean.class, Scalars::flag),
          parser(Boolean.class, Scalars::flag),
          parser(LocalDate.class, Scalars::date),
          parser(LocalTime.class, Scalars::time),
          parser(Currency.class, Money::currency),
          parser(Money.class, Scalars::money),
          parser(AccountId.class, AccountId::of),
          parser(Bic.class, Bic::of),
          parser(Clabe.class, Clabe::of),
          parser(Folio.class, Scalars::folio),
          parser(Isin.class, Isin::of),
          parser(MemberId.class, MemberId::of),
          parser(Party.class, Party::of));

  private Scalars() {}

  static boolean includes(Class<?> type) {
    return PARSERS.containsKey(type);
  }

  static Object parse(Class<?> type, String text) {
    if (type.isEnum()) {
      return Spellings.constant((Enum<?>[]) type.getEnumConstants(), text);
    }
    return requireNonNull(PARSERS.get(type), type.getName()).apply(text);
  }

  /** A whole number or an amount with a sign before its digits or its currency, or with none. */
  static Object parseSigned(Class<?> type, String text) {
    Matcher signed = SIGNED.matcher(text);
    if (!signed.matches()) {
      return parse(type, text);
    }
    Object value = parse(type, signed.group(1) + signed.group(3));
    long sign = signed.group(2).equals("-") ? -1 : 1;
    return value instanceof Money money
        ? money.withMinor(sign * money.minor())
        : (Object) (sign * (Long) value);
  }

  /** The value as {@link JsonObject} is to write it. */
  static Object toJson(Object value) {
    if (value instanceof Money money && money.currency().equals(Money.MXN)) {
      return money.amount();
    }
    return value instanceof Enum<?> constant ? Words.of(constant) : value;
  }

  static String text(String text) {
    if (text.length() > MAX_TEXT_LENGTH || Spellings.firstUnprintable(text) >= 0) {
      throw new IllegalArgumentException(
          "expected one line of up to " + MAX_TEXT_LENGTH + " printable characters");
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static <T> Map.Entry<Class<?>, Function<String, ?>> parser(
      Class<T> type, Function<String, T> parser) {
    return Map.entry(type, parser);
  }

  private static long whole(String text) {
    if (!WHOLE.matcher(text).matches()) {
      throw new IllegalArgumentException("expected a whole number, zero or more");
    }
    return Long.parseLong(text);
  }

  private static boolean flag(String text) {
    if (!text.equals("true") && !text.equals("false")) {
      throw new IllegalArgumentException("expected true or false");
    }
    return text.equals("true");
  }

  private static LocalDate date(String text) {
    try {
      return LocalDate.parse(DATE.matcher(text).matches() ? text : "");
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("expected a date such as 2026-03-02", e);
    }
  }

  private static LocalTime time(String text) {
    try {
      return LocalTime.parse(text);
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("expected a Mexico City time such as 16:45", e);
    }
  }

  private static Money money(String text) {
    Matcher money = MONEY.matcher(text);
    if (!money.matches()) {
      throw new IllegalArgumentException(
          "expected pesos as 1000.00, or another currency as EUR 10.00");
    }
    Currency currency = money.group(1) == null ? Money.MXN : Money.currency(money.group(1));
    return Money.of(currency, new BigDecimal(money.group(2)));
  }

  private static Folio folio(String text) {
    return Folio.parse(text)
        .orElseThrow(() -> new IllegalArgumentException("a folio is ten digits"));
  }
}
