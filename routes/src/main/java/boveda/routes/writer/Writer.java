package boveda.routes.writer;

import boveda.adapters.store.Database;
import boveda.adapters.store.backend.StoreFailure;
import boveda.adapters.store.outbox.DurableMessages;
import boveda.adapters.store.outbox.StoredOutbox;
import boveda.messages.Inbound;
import boveda.messages.Outbound;
import boveda.settlement.cycle.Planner;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs jobs one after another on its own thread, and commits all that were waiting as one
 * transaction. Any thread may submit.
 *
 * <p>If a commit fails, the jobs fail and the engine is loaded again. The engine itself undoes an
 * input or a step that throws. Anything else, a broken invariant above all, stops the writer for
 * good.
 */
public final class Writer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Writer.class);
  private static final int IDLE_MILLIS = 200;

  /** A batch takes in no more jobs after this long, so that its first ones are soon answered. */
  private static final long BATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(40);

  /**
   * While several senders are at work together, batches start this far apart at least. A commit
   * costs about the same whatever it holds, and back to back they would take the processor from the
   * routes.
   */
  private static final long SPACING_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  /** With this many jobs in one batch, assume that several senders are active. */
  private static final int BUSY_JOBS = 3;

  /**
   * What the writer builds its engine from.
   *
   * @param onHold no timed work runs, and only the operator's input is taken
   */
  public record Parts(
      Settings settings,
      Database database,
      Inbound inbound,
      Outbound outbound,
      Planner planner,
      boolean onHold) {
    public Parts(
        Settings settings, Database database, Inbound inbound, Outbound outbound, Planner planner) {
      this(settings, database, inbound, outbound, planner, false);
    }

    public Parts held() {
      return new Parts(settings, database, inbound, outbound, planner, true);
    }

    public boolean takesInputFrom(Party party) {
      return !onHold || party.equals(Party.OPERATOR);
    }
  }

  /**
   * The messages that a commit put in the outbox, and the parties that exist after it.
   *
   * @param lastMessage every message of the outbox up to this id is durable
   * @param queriesWait whether any request awaits its answer
   */
  public record Committed(
      StoredOutbox.Posted posted, List<Party> parties, long lastMessage, boolean queriesWait) {}

  /**
   * An empty commit succeeds on a full disk too, so after one the failure still counts for as long
   * as a channel may take to offer its work again.
   */
  private record Failure(String cause, long atNanos, boolean reloaded) {
    boolean isCurrent() {
      return !reloaded || System.nanoTime() - atNanos < TimeUnit.SECONDS.toNanos(5);
    }
  }

  private record Job(Consumer<WriterTransaction> work, CompletableFuture<Void> durable) {}

  private final Parts parts;
  private final Supplier<LocalDateTime> clock;
  private final BlockingQueue<Job> jobs = new LinkedBlockingQueue<>();
  private final List<Consumer<Committed>> listeners = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Void> stopped = new CompletableFuture<>();
  private final Thread thread = new Thread(this::run, "writer");
  private final DurableMessages durableMessages = new DurableMessages();
  private final AtomicLong commits = new AtomicLong();
  private final AtomicLong failedCommits = new AtomicLong();
  private volatile @Nullable Failure lastFailure;
  private volatile boolean closing;
  private @Nullable WriterTransaction transaction;

  public Writer(Parts parts, Supplier<LocalDateTime> clock) {
    this.parts = parts;
    this.clock = clock;
  }

  public void start() {
    thread.start();
  }

  /** Tells the listener of each commit, on the writer's thread. It must be quick. */
  public void afterCommit(Consumer<Committed> listener) {
    listeners.add(listener);
  }

  /**
   * Does the work and waits until it is durable. A caller has one job queued at most, which bounds
   * the queue and keeps one sender from starving the others.
   */
  public void commit(Consumer<WriterTransaction> work) {
    await(submit(work));
  }

  /** The same without the wait. The caller submits nothing more until it has completed. */
  public CompletableFuture<Void> submit(Consumer<WriterTransaction> work) {
    Job job = new Job(work, new CompletableFuture<>());
    jobs.add(job);
    if (stopped.isDone()) {
      failWaiting();
    }
    return job.durable();
  }

  /** Waits for submitted work, and throws what failed it. */
  public static void await(CompletableFuture<Void> durable) {
    try {
      durable.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Waits until all that is due by the clock has been done. */
  public void catchUp() {
    commit(unused -> {});
  }

  /**
   * Throws between a failed commit and the next that succeeds. The tables may then show rows that
   * are not durable, so nothing may be acknowledged because it is found there.
   */
  public void requireDurableBooks() {
    Failure failure = lastFailure;
    if (failure != null && !failure.reloaded()) {
      throw new StoreFailure(failure.cause());
    }
  }

  /** Completes when the writer stops: normally if it was closed, and otherwise with the cause. */
  public CompletableFuture<Void> stopped() {
    return stopped.copy();
  }

  public DurableMessages durableMessages() {
    return durableMessages;
  }

  public long commits() {
    return commits.get();
  }

  public long failedCommits() {
    return failedCommits.get();
  }

  /** Why nothing is being committed, if that is so. */
  public Optional<String> problem() {
    return stopped.isDone()
        ? Optional.of("the writer has stopped")
        : Optional.ofNullable(lastFailure)
            .filter(Failure::isCurrent)
            .map(failure -> "commits are failing: " + failure.cause());
  }

  @Override
  public void close() {
    closing = true;
    if (thread.isAlive()) {
      stopped.exceptionally(failure -> null).join();
    }
  }

  private void run() {
    List<Job> batch = new ArrayList<>();
    Throwable failure = null;
    try {
      while (!closing) {
        Job first = jobs.poll(IDLE_MILLIS, TimeUnit.MILLISECONDS);
        if (first != null) {
          batch.add(first);
        }
        long started = System.nanoTime();
        if (first != null || transaction == null || transaction.hasWorkBy(clock.get())) {
          attempt(batch);
        }
        if (batch.size() >= BUSY_JOBS) {
          LockSupport.parkNanos(started + SPACING_NANOS - System.nanoTime());
        }
        batch.clear();
      }
      // Stores the time, so that a test clock goes on from here.
      attempt(batch);
    } catch (InterruptedException | RuntimeException | Error e) {
      LOG.error("The writer has stopped, and nothing more will be committed", e);
      failure = e;
      batch.forEach(job -> job.durable().completeExceptionally(e));
    }
    discard();
    if (failure == null) {
      stopped.complete(null);
    } else {
      stopped.completeExceptionally(failure);
    }
    failWaiting();
  }

  private void attempt(List<Job> batch) {
    try {
      Committed committed = runAndCommit(batch);
      commits.incrementAndGet();
      Failure before = lastFailure;
      lastFailure =
          before == null || !batch.isEmpty()
              ? null
              : new Failure(before.cause(), before.atNanos(), true);
      durableMessages.advanceTo(committed.lastMessage(), committed.posted().newest());
      listeners.forEach(listener -> listener.accept(committed));
      batch.forEach(job -> job.durable().complete(null));
    } catch (StoreFailure failure) {
      recordFailure(failure);
      discard();
      jobs.drainTo(batch);
      batch.forEach(job -> job.durable().completeExceptionally(failure));
    }
  }

  private void recordFailure(StoreFailure failure) {
    failedCommits.incrementAndGet();
    String cause = String.valueOf(failure.getMessage());
    Failure before = lastFailure;
    if (before == null || !before.isCurrent() || !before.cause().equals(cause)) {
      LOG.error("Nothing of this batch is acknowledged: {}", cause);
    }
    lastFailure = new Failure(cause, System.nanoTime(), false);
  }

  private Committed runAndCommit(List<Job> batch) {
    WriterTransaction open = transaction != null ? transaction : new WriterTransaction(parts);
    transaction = open;
    long started = System.nanoTime();
    open.catchUp(clock.get());
    batch.forEach(job -> job.work().accept(open));
    while (System.nanoTime() - started < BATCH_NANOS && jobs.drainTo(batch, 1) > 0) {
      // Whoever has just submitted may have moved the clock first.
      open.catchUp(clock.get());
      batch.get(batch.size() - 1).work().accept(open);
    }
    return new Committed(
        open.commit(),
        open.engine().parties(),
        open.engine().lastLetter(),
        open.engine().hasQueries());
  }

  private void discard() {
    if (transaction != null) {
      transaction.close();
      transaction = null;
    }
  }

  private void failWaiting() {
    for (Job job = jobs.poll(); job != null; job = jobs.poll()) {
      job.durable().completeExceptionally(new IllegalStateException("the writer has stopped"));
    }
  }
}
