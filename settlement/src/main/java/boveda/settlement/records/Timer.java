package boveda.settlement.records;

import java.time.LocalDateTime;
import java.util.Optional;

/** Work that falls due with time. Its moment follows from stored rows, so it survives a restart. */
public interface Timer {
  /** When it next fires, if ever. A past moment means at once. */
  Optional<LocalDateTime> due();

  /** Does the work, after which the timer is due later than before, or for less. */
  void fire();
}
