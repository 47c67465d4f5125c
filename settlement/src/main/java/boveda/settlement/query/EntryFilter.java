package boveda.settlement.query;

import boveda.settlement.model.Money;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which entries an interim report of cash lists.
 *
 * @param debitFloor the smallest debit; null for no debits
 * @param creditFloor the smallest credit; null for no credits
 */
public record EntryFilter(@Nullable BigDecimal debitFloor, @Nullable BigDecimal creditFloor) {
  public static final EntryFilter ALL = new EntryFilter(BigDecimal.ZERO, BigDecimal.ZERO);

  public boolean includes(Money entry) {
    BigDecimal floor = entry.minor() < 0 ? debitFloor : creditFloor;
    return floor != null && entry.amount().abs().compareTo(floor) >= 0;
  }

  boolean includesAll() {
    return Stream.of(debitFloor, creditFloor)
        .allMatch(floor -> floor != null && floor.signum() == 0);
  }
}
