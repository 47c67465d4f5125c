package boveda.routes.portal;

import boveda.adapters.admin.HealthReport;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.context.WriterPort;
import boveda.adapters.store.outbox.DurableMessages;
import boveda.routes.home.Home;
import boveda.routes.writer.Booking;
import boveda.routes.writer.Writer;
import boveda.routes.writer.WriterTransaction;
import boveda.settlement.desk.Submission;
import boveda.settlement.inbox.Arrival;
import boveda.settlement.inbox.Input;
import boveda.settlement.model.Party;
import boveda.settlement.records.Records;
import java.nio.file.Path;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.activemq.artemis.core.transaction.Transaction;

/**
 * Connects the portal to the writer. Its users are authenticated already, so their messages carry
 * no signature.
 */
public final class PortalWriter implements WriterPort {
  private final Writer writer;

  private final Writer.Parts parts;

  private PortalWriter(Writer writer, Writer.Parts parts) {
    this.parts = parts;
    this.writer = writer;
  }

  /** Builds the context of a home's portal. */
  public static PortalContext contextOf(
      Home home,
      Writer.Parts parts,
      Writer writer,
      Supplier<LocalDateTime> clock,
      InstantSource realTime) {
    return new PortalContext(
        parts.settings(),
        parts.database(),
        parts.inbound(),
        new PortalWriter(writer, parts),
        home.keyring(),
        folderOf(home),
        clock,
        realTime,
        () -> HealthReport.down("no gateway is running"));
  }

  public static Path folderOf(Home home) {
    return home.root().resolve("portal");
  }

  @Override
  public void commit(Consumer<Transaction> work) {
    writer.commit(transaction -> work.accept(new WriterAdapter(transaction)));
  }

  @Override
  public boolean takesInputFrom(Party party) {
    return parts.takesInputFrom(party);
  }

  @Override
  public DurableMessages durableMessages() {
    return writer.durableMessages();
  }

  private record WriterAdapter(WriterTransaction transaction) implements Transaction {
    @Override
    public Records records() {
      return transaction.records();
    }

    @Override
    public LocalDateTime now() {
      return transaction.engine().now();
    }

    @Override
    public Input book(Arrival arrival, Submission submission) {
      return transaction.book(new Booking(arrival, submission, null));
    }

    @Override
    public long lastMessage() {
      return transaction.engine().lastLetter();
    }

    @Override
    public void dryRun(Runnable work) {
      transaction.dryRun(work);
    }

    @Override
    public void log(String author, String reference, String subject, String was, String became) {
      transaction.engine().log(author, reference, subject, was, became);
    }
  }
}
