package boveda.adapters.broker;

import boveda.settlement.model.Party;
import jakarta.jms.ConnectionFactory;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.apache.activemq.artemis.api.core.ActiveMQException;
import org.apache.activemq.artemis.api.core.ActiveMQNotConnectedException;
import org.apache.activemq.artemis.api.core.client.ClientSession;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An embedded broker that is started at its next use whenever it is not running. It stops itself on
 * a full disk. And after a takeover, a node that hangs may keep the journal, which the other
 * channels need not wait for.
 */
public final class SupervisedBroker implements Broker {
  private static final Logger LOG = LoggerFactory.getLogger(SupervisedBroker.class);
  private static final String HELD =
      "the embedded broker, once the node that had the books has ended and left its journal";
  private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** A start writes a few journal files of 10 MB. */
  private static final long MEGABYTES_TO_START = 40;

  /** Keeps two processes from one journal. */
  public interface JournalLock {
    /** Empty while another process has it. */
    Optional<Closeable> tryTake() throws IOException;
  }

  private final JournalLock lock;
  private final Collection<Party> parties;
  private EmbeddedBroker.Options options;
  private @Nullable Closeable journal;
  private @Nullable EmbeddedBroker running;
  private String problem = "it is closed";
  private long nextTry = System.nanoTime();
  private boolean closed;

  /** Starts the broker if its journal is free, and throws if that fails. */
  public SupervisedBroker(
      EmbeddedBroker.Options options, Collection<Party> parties, JournalLock lock)
      throws IOException {
    this.options = options;
    this.parties = parties;
    this.lock = lock;
    try {
      startIfFree();
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  @Override
  public ClientSession session() throws ActiveMQException {
    return required().session();
  }

  @Override
  public void declare(ClientSession session, String queue) throws ActiveMQException {
    required().declare(session, queue);
  }

  @Override
  public synchronized ConnectionFactory connections() {
    return broker().orElseThrow(() -> new IllegalStateException(problem)).connections();
  }

  @Override
  public String address() {
    return broker().map(Broker::address).orElse(HELD);
  }

  @Override
  public synchronized int port() {
    return broker().map(Broker::port).orElse(options.port());
  }

  @Override
  public boolean isEmpty(Party party) {
    return broker().filter(broker -> broker.isEmpty(party)).isPresent();
  }

  @Override
  public Optional<Map<String, Integer>> logins() {
    return broker().flatMap(Broker::logins);
  }

  @Override
  public void disconnectRevoked() {
    broker().ifPresent(Broker::disconnectRevoked);
  }

  @Override
  public synchronized void close() {
    closed = true;
    try (Closeable unused = journal) {
      stop();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized Broker required() throws ActiveMQException {
    return broker().orElseThrow(() -> new ActiveMQNotConnectedException(problem));
  }

  private synchronized Optional<Broker> broker() {
    if (running != null && running.hasStopped()) {
      problem = "it stopped on a fault of its disk, and is being started again";
      LOG.error("The embedded broker has stopped, and will be started again");
      stop();
      nextTry = System.nanoTime() + RETRY_NANOS;
    }
    if (running == null && !closed && System.nanoTime() - nextTry >= 0) {
      try {
        requireRoom();
        startIfFree();
      } catch (IOException e) {
        problem = String.valueOf(e.getMessage());
      }
      nextTry = System.nanoTime() + RETRY_NANOS;
    }
    return Optional.ofNullable(running);
  }

  private void requireRoom() throws IOException {
    Path folder = Files.createDirectories(options.folder());
    if (Files.getFileStore(folder).getUsableSpace() < MEGABYTES_TO_START * 1024 * 1024) {
      throw new IOException(
          "the disk of "
              + folder
              + " is full; it starts again once "
              + MEGABYTES_TO_START
              + " MB are free");
    }
  }

  private void startIfFree() throws IOException {
    journal = journal != null ? journal : lock.tryTake().orElse(null);
    if (journal == null) {
      problem = "another process still has the journal in " + options.folder() + "; end it";
      return;
    }
    running = EmbeddedBroker.start(options, parties);
    // Clients come back to the same port, also where any free one was asked for.
    options = options.onPort(running.port());
  }

  private void stop() {
    EmbeddedBroker stopping = running;
    running = null;
    if (stopping != null) {
      stopping.close();
    }
  }
}
