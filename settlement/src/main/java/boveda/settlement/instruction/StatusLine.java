package boveda.settlement.instruction;

import boveda.settlement.model.Reason;
import org.jspecify.annotations.Nullable;

/** One status, with its reason where it has one. */
public record StatusLine(StatusCode code, @Nullable Reason reason) {
  public static StatusLine of(StatusCode code) {
    return new StatusLine(code, null);
  }
}
