package boveda.settlement.query;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Earlier messages to a party, by their numbers.
 *
 * @param to null for the latest
 * @param date only those of this day
 * @param type only those of this type, such as {@code sese.024} or {@code MT548}
 */
public record MessageRange(
    long from, @Nullable Long to, @Nullable LocalDate date, @Nullable String type) {

  public boolean includes(long number) {
    return number >= from && (to == null || number <= to);
  }
}
