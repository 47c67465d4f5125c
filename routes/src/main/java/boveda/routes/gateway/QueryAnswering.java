package boveda.routes.gateway;

import boveda.adapters.query.AnswerReader;
import boveda.adapters.store.backend.StoreFailure;
import boveda.routes.writer.Writer;
import boveda.settlement.query.Query;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Answers parties' requests beside the writer, one at a time and each party's in turn. A request
 * stays stored until the commit that holds its whole answer, so a stop neither loses nor doubles
 * one.
 */
final class QueryAnswering implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(QueryAnswering.class);
  private static final int RETRY_MILLIS = 1000;

  private final Writer.Parts parts;
  private final Writer writer;
  private final AnswerReader reader;
  private final Semaphore wakeUps = new Semaphore(0);
  private final Thread thread = new Thread(this::run, "requests");
  private volatile boolean waiting;
  private volatile boolean closing;

  /** Build it before the writer starts, so that it hears of an earlier run's requests. */
  QueryAnswering(Writer.Parts parts, Writer writer) {
    this.parts = parts;
    this.writer = writer;
    reader = new AnswerReader(parts.settings(), parts.outbound());
    writer.afterCommit(
        committed -> {
          waiting = committed.queriesWait();
          if (waiting) {
            wakeUps.release();
          }
        });
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  /** Whether nothing waits that this gateway will answer. */
  boolean isIdle() {
    return !waiting || next().isEmpty();
  }

  /** Answers all that wait, on the caller's thread. */
  void answerAll() {
    while (waiting && !closing) {
      List<Query> turn = next();
      if (turn.isEmpty()) {
        return;
      }
      turn.stream().takeWhile(unused -> !closing).forEach(this::answer);
    }
  }

  @Override
  public void close() {
    closing = true;
    wakeUps.release();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private List<Query> next() {
    return parts.database().read(AnswerReader::next).stream()
        .filter(query -> parts.takesInputFrom(query.party()))
        .toList();
  }

  private void answer(Query query) {
    AnswerReader.Read read;
    try {
      read = parts.database().read(books -> reader.read(books, query));
    } catch (StoreFailure e) {
      // The database may be back at the next try, but a row that cannot be read never will be.
      if (e.isOfDatabase()) {
        throw e;
      }
      fail(query, e);
      return;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      fail(query, e);
      return;
    }
    writer.commit(transaction -> transaction.answer(query, read));
  }

  private void fail(Query query, Throwable fault) {
    LOG.error("An internal error stopped the answer to request {}", query.id(), fault);
    writer.commit(transaction -> transaction.engine().fail(query, fault));
  }

  private void run() {
    try {
      while (!closing && !writer.stopped().isDone()) {
        try {
          answerAll();
        } catch (StoreFailure | IllegalStateException e) {
          LOG.warn("Requests wait for their answers: {}", e.getMessage());
        }
        if (wakeUps.tryAcquire(closing ? 0 : RETRY_MILLIS, TimeUnit.MILLISECONDS)) {
          wakeUps.drainPermits();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
