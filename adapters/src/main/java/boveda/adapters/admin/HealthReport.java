package boveda.adapters.admin;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A gateway's health at one moment. {@code /health}, {@code /metrics}, the portal and {@code boveda
 * status} all show this.
 *
 * @param active the node that serves, if this one stands by
 */
public record HealthReport(
    Status status,
    @Nullable String active,
    List<String> problems,
    List<String> warnings,
    ChannelState channels) {

  /** The node's state in a word. */
  public enum Status {
    UP,
    HOLD,
    STANDBY,
    DOWN;

    public boolean isHealthy() {
      return this == UP || this == HOLD;
    }
  }

  public static HealthReport of(GatewayHealth source) {
    List<String> problems = source.problems();
    String active = source.standsByFor().orElse(null);
    Status serving = source.isOnHold() ? Status.HOLD : Status.UP;
    List<String> warnings = new ArrayList<>(source.warnings());
    if (source.isOnHold()) {
      warnings.add(0, "on hold: " + GatewayHealth.HOLD);
    }
    return new HealthReport(
        !problems.isEmpty() ? Status.DOWN : active != null ? Status.STANDBY : serving,
        active,
        problems,
        List.copyOf(warnings),
        source.channels());
  }

  /** The report of a gateway that cannot give its own. */
  public static HealthReport down(String problem) {
    return new HealthReport(Status.DOWN, null, List.of(problem), List.of(), ChannelState.UNKNOWN);
  }
}
