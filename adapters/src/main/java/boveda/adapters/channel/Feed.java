package boveda.adapters.channel;

import java.io.IOException;
import java.util.Optional;

/**
 * Work that stays at its source until it is acknowledged. One thread uses a feed. After any failure
 * the feed is closed and a new one opened, which offers the same work again.
 *
 * @param <T> a batch of work
 * @param <R> the result of doing it
 */
public interface Feed<T, R> extends AutoCloseable {
  /** The next batch, or nothing after a short wait. */
  Optional<T> take() throws IOException, InterruptedException;

  void acknowledge(R result) throws IOException;

  /** Ends a wait in {@link #take} that has gone on too long, at a stop. Any thread may call it. */
  default void endWait() {}

  @Override
  void close();
}
