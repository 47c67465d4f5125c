package boveda.settlement.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A quantity as a message gives it. Only the security's face value turns it into whole titles. */
public record Quantity(Kind kind, BigDecimal value) {
  /** How the quantity is counted. */
  public enum Kind {
    UNITS,
    FACE_AMOUNT
  }

  public Quantity {
    if (value.signum() < 0) {
      throw new IllegalArgumentException("a quantity cannot be negative");
    }
    value = value.stripTrailingZeros();
    if ((long) value.precision() - value.scale() > 30 || value.scale() > 30) {
      throw new IllegalArgumentException("the quantity has too many digits");
    }
    value = value.setScale(Math.max(0, value.scale()), RoundingMode.UNNECESSARY);
  }

  public static Quantity units(long titles) {
    return new Quantity(Kind.UNITS, BigDecimal.valueOf(titles));
  }

  @Override
  public String toString() {
    return value.toPlainString() + (kind == Kind.UNITS ? " titles" : " of face amount");
  }
}
