package boveda.adapters.store;

import boveda.adapters.store.backend.Backend;
import boveda.adapters.store.backend.StoreFailure;
import boveda.adapters.store.backend.WriterHooks;
import boveda.adapters.store.mapping.StoredText;
import boveda.adapters.store.postgres.Lease;
import boveda.adapters.store.postgres.PostgresServer;
import boveda.adapters.store.sqlite.SqliteFile;
import boveda.settlement.settings.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jdbi.v3.core.ConnectionFactory;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;

/**
 * The books, in a SQLite file or in PostgreSQL. Every commit is synced, and readers never wait for
 * the writer. Queries must work on both; they write {@code <like>} for a case-insensitive LIKE.
 */
public final class Database implements AutoCloseable {
  /** The number of the last migration. */
  static final int VERSION = 27;

  private final Backend backend;
  private final Optional<Lease> lease;
  private final Jdbi dedicated;
  private final Jdbi pooled;
  private final Jdbi smallCache;

  private Database(Backend backend, Optional<Lease> lease) {
    this.backend = backend;
    this.lease = lease;
    dedicated = jdbi(backend::connect);
    pooled = jdbi(backend::borrow);
    smallCache = jdbi(backend::borrowWithSmallCache);
  }

  public static Database create(Path file) {
    Backend backend = new SqliteFile(file);
    Schema.update(backend, Optional.empty(), 0);
    return new Database(backend, Optional.empty());
  }

  /** Opens an existing database, and brings an older one up to this version. */
  public static Database open(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new StoreFailure("there is no database at " + file);
    }
    return existing(new SqliteFile(file), Optional.empty())
        .orElseThrow(() -> new StoreFailure(file + " holds no books"));
  }

  /** Opens the PostgreSQL database that the settings name, and gives it tables if it has none. */
  public static Database create(Settings settings) {
    PostgresServer server = new PostgresServer(settings);
    Optional<Lease> lease = Optional.of(server.lease());
    Schema.update(server, lease, Schema.versionOf(server));
    return new Database(server, lease);
  }

  /** Opens that PostgreSQL database and migrates it. Empty if it has no tables. */
  public static Optional<Database> open(Settings settings) {
    PostgresServer server = new PostgresServer(settings);
    return existing(server, Optional.of(server.lease()));
  }

  private static Optional<Database> existing(Backend backend, Optional<Lease> lease) {
    int version = Schema.versionOf(backend);
    if (version == 0) {
      return Optional.empty();
    }
    Schema.update(backend, lease, version);
    return Optional.of(new Database(backend, lease));
  }

  /** Whether a market has been loaded into it. */
  public boolean holdsBooks() {
    return read(
        snapshot ->
            snapshot
                .sql()
                .select("SELECT 1 FROM counter UNION SELECT 1 FROM member")
                .mapTo(Integer.class)
                .findOne()
                .isPresent());
  }

  /** A sentence for each thing about its storage that needs a person. */
  public List<String> warnings() {
    return backend.warnings();
  }

  /** Throws if a newer Boveda has upgraded it since it was opened. */
  public void requireKnownVersion() {
    Schema.versionOf(backend);
  }

  /**
   * The lease that decides which node writes. Empty for SQLite, where the home's file lock does.
   */
  public Optional<Lease> lease() {
    return lease;
  }

  /** Throws if another node may have taken over from this one, which must then send nothing. */
  public void requireLease() {
    Optional<String> doubt = lease().flatMap(Lease::doubt);
    if (doubt.isPresent()) {
      throw new StoreFailure(doubt.get());
    }
  }

  /** A transaction for the one writer. In PostgreSQL, it ends any that was opened before it. */
  public SqlRecords write() {
    requireLease();
    return transaction(true);
  }

  /** One snapshot of the books, whose changes stay in memory, for a what-if calculation. */
  public ScratchRecords dryRun() {
    return new ScratchRecords(transaction(false));
  }

  /** Runs a query on one consistent snapshot of the committed rows. */
  public <T> T read(Function<Snapshot, T> query) {
    try (Reader reader = reader(pooled)) {
      return reader.read(query);
    }
  }

  /** Like {@link #read}, with a small page cache, for a query that seldom reads a page twice. */
  public <T> T readWithSmallCache(Function<Snapshot, T> query) {
    try (Reader reader = reader(smallCache)) {
      return reader.read(query);
    }
  }

  /** Like {@link #read}, for work without a result. */
  public void visit(Consumer<Snapshot> visitor) {
    read(
        snapshot -> {
          visitor.accept(snapshot);
          return snapshot;
        });
  }

  /** A dedicated connection, for one thread that queries often. */
  public Reader reader() {
    return reader(dedicated);
  }

  /** Gives up its lease and its shared connections. */
  @Override
  public void close() {
    backend.close();
  }

  /** The database's location, without any password. */
  @Override
  public String toString() {
    return backend.toString();
  }

  /** An open connection that only reads. */
  public static final class Reader implements AutoCloseable {
    private final Handle handle;

    private Reader(Handle handle) {
      this.handle = handle;
    }

    public <T> T read(Function<Snapshot, T> query) {
      try {
        return handle.inTransaction(transaction -> query.apply(new Snapshot(transaction)));
      } catch (JdbiException e) {
        throw new StoreFailure("reading", e);
      }
    }

    @Override
    public void close() {
      try {
        handle.close();
      } catch (JdbiException e) {
        // The reader has already seen this connection fail, and it has no uncommitted work.
      }
    }
  }

  private Reader reader(Jdbi jdbi) {
    try {
      return new Reader(jdbi.open());
    } catch (JdbiException e) {
      throw new StoreFailure("opening " + backend, e);
    }
  }

  private SqlRecords transaction(boolean commits) {
    try {
      Connection connection = backend.connect();
      try {
        WriterHooks hooks = commits ? backend.admitWriter(connection) : Database::refuseCommit;
        connection.setAutoCommit(false);
        return new SqlRecords(connection, hooks);
      } catch (SQLException e) {
        connection.close();
        throw e;
      }
    } catch (SQLException e) {
      throw new StoreFailure("opening " + backend, e);
    }
  }

  private static void refuseCommit(Connection unused) {
    throw new IllegalStateException("a dry run is never committed");
  }

  private Jdbi jdbi(ConnectionFactory connections) {
    return Jdbi.create(connections)
        .define("like", backend.like())
        .registerArgument(
            new AbstractArgumentFactory<String>(Types.VARCHAR) {
              @Override
              protected Argument build(String text, ConfigRegistry config) {
                return (place, statement, context) ->
                    statement.setString(place, StoredText.write(text));
              }
            });
  }
}
