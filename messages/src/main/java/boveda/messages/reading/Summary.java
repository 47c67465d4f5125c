package boveda.messages.reading;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The main fields of an instruction as text, filled as far as they could be read. */
public final class Summary {
  /** The fields, in the order they are shown. Dates are ISO, and numbers have a decimal point. */
  public enum Field {
    REFERENCE,
    /** {@code receive} or {@code deliver}. */
    MOVEMENT,
    /** {@code free} or {@code against}. */
    PAYMENT,
    /** As it was written, even if its check digit is wrong. */
    ISIN,
    /** Without trailing zeros. */
    QUANTITY,
    /** With the currency's decimals. */
    AMOUNT,
    CURRENCY,
    TRADE_DATE,
    SETTLEMENT_DATE,
    ACCOUNT
  }

  private final Map<Field, String> values = new EnumMap<>(Field.class);

  /** Keeps the value unless it is null. */
  public Summary put(Field field, @Nullable Object value) {
    if (value instanceof BigDecimal number) {
      values.put(field, number.toPlainString());
    } else if (value instanceof Enum<?> constant) {
      values.put(field, constant.name().toLowerCase(Locale.ROOT));
    } else if (value != null) {
      values.put(field, value.toString());
    }
    return this;
  }

  public Map<Field, String> values() {
    return Collections.unmodifiableMap(values);
  }
}
