package boveda.adapters.portal.context;

import static java.util.Objects.requireNonNull;

import boveda.adapters.admin.HealthReport;
import boveda.adapters.security.Keyring;
import boveda.adapters.store.Database;
import boveda.adapters.views.PartyReader;
import boveda.messages.Inbound;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import java.nio.file.Path;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The dependencies that the portal takes from the gateway.
 *
 * @param folder holds the seed key and the pending user changes, which stay out of the database
 * @param clock the business time, which may be a test clock's
 * @param realTime for codes, lock-outs and sessions, which a test clock must not move
 */
public record PortalContext(
    Settings settings,
    Database database,
    Inbound inbound,
    WriterPort writer,
    Keyring keyring,
    Path folder,
    Supplier<LocalDateTime> clock,
    InstantSource realTime,
    Supplier<HealthReport> health) {

  /** The same, showing a gateway's health. */
  public PortalContext showing(Supplier<HealthReport> other) {
    return new PortalContext(
        settings, database, inbound, writer, keyring, folder, clock, realTime, other);
  }

  public long epochSecond() {
    return realTime.instant().getEpochSecond();
  }

  /** Reads as the party, from one consistent snapshot. */
  public <T> T readAs(Party party, Function<PartyReader, T> query) {
    return database.readWithSmallCache(
        snapshot -> query.apply(new PartyReader(snapshot, party, epochSecond())));
  }

  /** Runs the work on the writer, and returns its result once it is durable. */
  public <T> T commit(Function<WriterPort.Transaction, T> work) {
    AtomicReference<T> result = new AtomicReference<>();
    writer.commit(transaction -> result.set(work.apply(transaction)));
    return requireNonNull(result.get());
  }
}
