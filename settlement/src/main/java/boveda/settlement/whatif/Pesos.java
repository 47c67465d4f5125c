package boveda.settlement.whatif;

import boveda.settlement.model.Money;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.function.ToLongFunction;

/** Totals for tables, which may pass what a balance can hold. */
final class Pesos {
  private Pesos() {}

  static <T> BigDecimal sum(Collection<T> items, ToLongFunction<T> centavos) {
    return items.stream()
        .map(item -> Money.centavos(centavos.applyAsLong(item)).amount())
        .reduce(Money.centavos(0).amount(), BigDecimal::add);
  }
}
