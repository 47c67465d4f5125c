package boveda.adapters.broker;

import boveda.adapters.security.Keyring;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Real brokers for tests. */
final class Brokers {
  private static final long BACKLOG_BYTES = 2 * 1024 * 1024;

  private Brokers() {}

  /** On a free port of loopback, with the smallest backlog that a setting allows. */
  static Broker start(Path folder, Party... parties) throws IOException {
    return EmbeddedBroker.start(
        new EmbeddedBroker.Options(
            folder, "127.0.0.1", 0, BACKLOG_BYTES, Duration.ZERO, new Keyring(folder), null),
        List.of(parties));
  }
}
