package boveda.settlement.model;

import java.util.Locale;

/**
 * Enum constants as reports and tables spell them: {@code PENDING_MATCH} is {@code pending-match}.
 */
public final class Words {
  private Words() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
