package boveda.adapters.portal.review;

import boveda.settlement.model.Money;
import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Figures with commas between thousands, as both Mexican Spanish and English write them. */
public final class Figures {
  private Figures() {}

  /** Empty for null. */
  public static String of(@Nullable Money money) {
    return money == null ? "" : money.currency() + " " + of(money.amount());
  }

  static String of(BigDecimal number) {
    return String.format(Locale.ROOT, "%,." + Math.max(0, number.scale()) + "f", number);
  }
}
