package boveda.adapters.portal.context;

import boveda.adapters.store.outbox.DurableMessages;
import boveda.settlement.desk.Submission;
import boveda.settlement.inbox.Arrival;
import boveda.settlement.inbox.Input;
import boveda.settlement.model.Party;
import boveda.settlement.records.Records;
import java.time.LocalDateTime;
import java.util.function.Consumer;

/** The portal's interface to the single writer. Any thread may use it. */
public interface WriterPort {

  /**
   * Does the work in one transaction, and returns when it is durable. It may run more than once.
   */
  void commit(Consumer<Transaction> work);

  /** False for all but the operator while the gateway is on hold. */
  boolean takesInputFrom(Party party);

  DurableMessages durableMessages();

  /** What the work may do, on the writer's thread. */
  interface Transaction {
    Records records();

    LocalDateTime now();

    /** Stores and processes a message whose sender is already authenticated. */
    Input book(Arrival arrival, Submission submission);

    /** The id of the outbox's latest message, those of this transaction included. */
    long lastMessage();

    /** Runs the work, and then undoes all that it booked. No timed work runs meanwhile. */
    void dryRun(Runnable work);

    /** Adds to the audit trail. */
    void log(String author, String reference, String subject, String was, String became);
  }
}
