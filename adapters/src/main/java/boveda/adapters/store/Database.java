package boveda.adapters.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** A SQLite file in write-ahead mode that syncs every commit. Readers never wait for the writer. */
public final class Database {
  /** The number of the last migration. */
  static final int VERSION = 5;

  private static final int WRITER_CACHE_KIB = 64 * 1024;
  private static final int GLANCE_CACHE_KIB = 512;

  private final Path file;
  private final SQLiteDataSource source;
  private final Jdbi jdbi;

  private Database(Path file) {
    this.file = file;
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setBusyTimeout(30_000);
    config.setCacheSize(-WRITER_CACHE_KIB);
    config.setGetGeneratedKeys(false);
    source = new SQLiteDataSource(config);
    source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
    jdbi = Jdbi.create(source);
  }

  public static Database create(Path file) {
    Database database = new Database(file);
    database.migrate();
    return database;
  }

  /** Opens an existing database, and brings an older one up to this version. */
  public static Database open(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new StoreFailure("there is no database at " + file);
    }
    Database database = new Database(file);
    int version =
        database.read(
            snapshot ->
                snapshot
                    .sql()
                    .select("SELECT MAX(CAST(version AS INTEGER)) FROM flyway_schema_history")
                    .mapTo(Integer.class)
                    .one());
    if (version > VERSION) {
      throw new StoreFailure(
          file
              + " has schema version "
              + version
              + ", from a newer Boveda; this one knows up to "
              + VERSION);
    }
    if (version < VERSION) {
      database.migrate();
    }
    return database;
  }

  /** A transaction for the one writer. */
  public SqlRecords write() {
    try {
      Connection connection = source.getConnection();
      connection.setAutoCommit(false);
      return new SqlRecords(connection);
    } catch (SQLException e) {
      throw new StoreFailure("opening " + file, e);
    }
  }

  /** Asks a question of the committed rows, all as of one moment. */
  public <T> T read(Function<Snapshot, T> question) {
    try (Reader reader = reader()) {
      return reader.read(question);
    }
  }

  /**
   * The same for a question that reads few pages twice, where filling a large cache would only cost
   * time.
   */
  public <T> T glance(Function<Snapshot, T> question) {
    try (Reader reader = reader()) {
      reader.handle.execute("PRAGMA cache_size = -" + GLANCE_CACHE_KIB);
      return reader.read(question);
    }
  }

  /** The same for work that has no answer. */
  public void visit(Consumer<Snapshot> visitor) {
    read(
        snapshot -> {
          visitor.accept(snapshot);
          return snapshot;
        });
  }

  /** A connection for one thread that asks often. */
  public Reader reader() {
    try {
      return new Reader(jdbi.open());
    } catch (JdbiException e) {
      throw new StoreFailure("opening " + file, e);
    }
  }

  /** An open connection that only reads. */
  public static final class Reader implements AutoCloseable {
    private final Handle handle;

    private Reader(Handle handle) {
      this.handle = handle;
    }

    public <T> T read(Function<Snapshot, T> question) {
      try {
        return handle.inTransaction(transaction -> question.apply(new Snapshot(transaction)));
      } catch (JdbiException e) {
        throw new StoreFailure("reading", e.getCause() instanceof SQLException cause ? cause : e);
      }
    }

    @Override
    public void close() {
      handle.close();
    }
  }

  private void migrate() {
    try {
      Flyway.configure()
          .dataSource(source)
          .locations("classpath:boveda/migrations")
          .placeholders(Map.of("serial", "INTEGER", "bytes", "BLOB"))
          .load()
          .migrate();
    } catch (FlywayException e) {
      throw new StoreFailure("migrating " + file, e);
    }
  }
}
