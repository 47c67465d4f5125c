package boveda.routes.writer;

import boveda.adapters.query.AnswerReader;
import boveda.adapters.store.SqlRecords;
import boveda.adapters.store.backend.StoreFailure;
import boveda.adapters.store.outbox.StoredOutbox;
import boveda.messages.Inbound;
import boveda.messages.reading.Reading;
import boveda.settlement.desk.Header;
import boveda.settlement.desk.Submission;
import boveda.settlement.engine.Engine;
import boveda.settlement.inbox.Arrival;
import boveda.settlement.inbox.Input;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Standard;
import boveda.settlement.query.Query;
import boveda.settlement.records.Clock;
import boveda.settlement.records.Records;
import java.time.LocalDateTime;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The engine on its open transaction, as a job on the writer's thread sees it. */
public final class WriterTransaction {
  private static final Logger LOG = LoggerFactory.getLogger(WriterTransaction.class);

  private final SqlRecords records;
  private final StoredOutbox outbox;
  private final Engine engine;
  private final Inbound inbound;
  private final boolean onHold;
  private LocalDateTime now = Clock.BEGINNING;
  private boolean inDryRun;

  /** Loads the engine from what is committed. */
  WriterTransaction(Writer.Parts parts) {
    inbound = parts.inbound();
    onHold = parts.onHold();
    records = parts.database().write();
    try {
      outbox = new StoredOutbox(records, parts.outbound());
      engine =
          new Engine(parts.settings(), records, outbox, parts.planner(), WriterTransaction::log);
    } catch (RuntimeException e) {
      records.close();
      throw e;
    }
  }

  public Engine engine() {
    return engine;
  }

  public Records records() {
    return records;
  }

  public Input book(Booking booking) {
    Arrival arrival = booking.arrival();
    String fault = booking.fault();
    Input input =
        fault != null
            ? engine.park(arrival, fault)
            : engine.receive(arrival, asSent(arrival, booking.submission()));
    if (!inDryRun) {
      catchUp(now);
    }
    return input;
  }

  /** Runs the work, and then undoes all that it booked. No timed work runs meanwhile. */
  public void dryRun(Runnable work) {
    inDryRun = true;
    try {
      engine.dryRun(work);
    } finally {
      inDryRun = false;
    }
  }

  /** Numbers and stores an answer that was read and formatted beside the writer. */
  public void answer(Query query, AnswerReader.Read read) {
    outbox.using(read.prepared(), () -> engine.answer(query, read.answer()));
  }

  boolean hasWorkBy(LocalDateTime time) {
    return !onHold && engine.hasWorkBy(time);
  }

  /** Does, in order, all that falls due by this time and all that was waiting for it. */
  void catchUp(LocalDateTime time) {
    now = time;
    if (onHold) {
      engine.startIfNew(time);
      return;
    }
    do {
      for (Optional<Input> waiting = engine.nextWaiting();
          waiting.isPresent();
          waiting = engine.nextWaiting()) {
        processAgain(waiting.get());
      }
    } while (engine.step(time));
  }

  /** Commits, and says what there is to send. */
  StoredOutbox.Posted commit() {
    outbox.takeFaults().forEach(fault -> engine.raise("message", fault));
    records.commit();
    return outbox.takePosted();
  }

  void close() {
    try {
      records.close();
    } catch (StoreFailure e) {
      LOG.warn("The writer's connection did not close cleanly: {}", e.getMessage());
    }
  }

  private void processAgain(Input input) {
    Arrival arrival = input.arrival();
    Reading reading;
    try {
      reading =
          inbound.reread(arrival.type(), arrival.reference(), arrival.source(), arrival.text());
    } catch (RuntimeException | StackOverflowError e) {
      log("reading input " + input.id(), e);
      engine.park(input, "a fault of the gateway's: " + e);
      return;
    }
    engine.processAgain(input, asSent(arrival, reading.submission()));
  }

  /**
   * The portal writes a form as ISO 20022 whatever its user's protocol, in which the answers must
   * be. An uploaded file, which has a name, keeps its own headers.
   */
  private static Submission asSent(Arrival arrival, Submission read) {
    return arrival.channel() == Channel.PORTAL
            && arrival.source().isEmpty()
            && read.header().standard() == Standard.MX
        ? new Submission(Header.of(null, read.header().fingerprint()), read.command())
        : read;
  }

  private static void log(String work, Throwable cause) {
    LOG.error("An internal error stopped {}, which is undone and set aside", work, cause);
  }
}
