package boveda.adapters.simulators;

import static java.util.Objects.requireNonNull;

import boveda.settlement.instruction.Portion;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.Money;
import boveda.settlement.model.Quantity;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Splits a simulated order. The parts add up exactly. */
final class Portions {
  private Portions() {}

  static Portion whole(Terms terms) {
    return new Portion(terms.quantity(), terms.amount());
  }

  /**
   * Half, rounded down, with its share of the cash. An order does not say a title's face value, so
   * a face amount is split in lots of the largest power of ten that divides it.
   */
  static Portion firstHalf(Portion whole) {
    Quantity quantity = whole.quantity();
    int scale =
        quantity.kind() == Quantity.Kind.UNITS ? 0 : quantity.value().stripTrailingZeros().scale();
    return part(whole, quantity.value().divide(BigDecimal.valueOf(2), scale, RoundingMode.DOWN));
  }

  /** So much of it, with its share of the cash. */
  static Portion part(Portion whole, BigDecimal size) {
    Quantity quantity = whole.quantity();
    Money amount = whole.amount();
    return new Portion(
        new Quantity(quantity.kind(), size),
        amount == null
            ? null
            : amount.withMinor(
                BigDecimal.valueOf(amount.minor())
                    .multiply(size)
                    .divide(quantity.value(), 0, RoundingMode.HALF_UP)
                    .longValueExact()));
  }

  static Portion minus(Portion whole, Portion part) {
    Quantity quantity = whole.quantity();
    return new Portion(
        new Quantity(quantity.kind(), quantity.value().subtract(part.quantity().value())),
        whole.amount() == null ? null : whole.amount().minus(requireNonNull(part.amount())));
  }

  static boolean isEmpty(Portion portion) {
    return portion.quantity().value().signum() == 0;
  }
}
