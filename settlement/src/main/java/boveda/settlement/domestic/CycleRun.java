package boveda.settlement.domestic;

import boveda.settlement.records.Row;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * What one settlement cycle did. A cycle with nothing new to try leaves no row.
 *
 * @param queued the trades that it could choose from
 * @param whole how many of them it finished
 * @param inPart how many it settled a part of
 * @param settled centavos
 * @param pending the centavos that it left
 * @param fallback why the solver was not used, if it was not
 */
public record CycleRun(
    long number,
    LocalDateTime at,
    int queued,
    int whole,
    int inPart,
    long settled,
    long pending,
    @Nullable String fallback)
    implements Row<Long> {
  @Override
  public Long key() {
    return number;
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
