package boveda.adapters.admin;

import java.util.List;
import java.util.Optional;

/** What a running gateway knows about itself that its books do not show. */
public interface GatewayHealth {
  /** What a hold means, for whoever reads of one. */
  String HOLD = "no timed work runs, and only the operator's commands are taken";

  /** A sentence for each thing that now keeps the whole node from its work. */
  List<String> problems();

  /** A sentence for each thing that needs a person, while the node serves everyone else. */
  List<String> warnings();

  /** The active node, while this one only waits to take over from it. */
  default Optional<String> standsByFor() {
    return Optional.empty();
  }

  default ChannelState channels() {
    return ChannelState.UNKNOWN;
  }

  default boolean isOnHold() {
    return false;
  }

  long commits();

  long failedCommits();
}
