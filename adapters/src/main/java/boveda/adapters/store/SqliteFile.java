package boveda.adapters.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Optional;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** A SQLite file in write-ahead mode that syncs every commit. */
final class SqliteFile implements Backend {
  private static final int WRITER_CACHE_KIB = 64 * 1024;
  private static final int GLANCE_CACHE_KIB = 512;

  private final Path file;
  private final SQLiteDataSource source;

  SqliteFile(Path file) {
    this.file = file;
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setBusyTimeout(30_000);
    config.setCacheSize(-WRITER_CACHE_KIB);
    config.setGetGeneratedKeys(false);
    source = new SQLiteDataSource(config);
    source.setUrl("jdbc:sqlite:" + file.toAbsolutePath().toUri());
  }

  @Override
  public Connection connect() throws SQLException {
    return source.getConnection();
  }

  @Override
  public Connection borrow() throws SQLException {
    return connect();
  }

  /** Filling a large cache would only cost it time. */
  @Override
  public Connection borrowForGlance() throws SQLException {
    Connection connection = connect();
    try (Statement pragma = connection.createStatement()) {
      pragma.execute("PRAGMA cache_size = -" + GLANCE_CACHE_KIB);
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
    return connection;
  }

  /** The home's file lock keeps other writers out, and ends only with its process. */
  @Override
  public Fence admitWriter(Connection connection) {
    return new Fence() {
      /** A transaction that reads first cannot write once an archiver has, so take the lock now. */
      @Override
      public void begin(Connection writer) throws SQLException {
        try (Statement lock = writer.createStatement()) {
          lock.execute("DELETE FROM clock WHERE 0");
        }
      }

      @Override
      public void check(Connection writer) {}
    };
  }

  @Override
  public Optional<Lease> lease() {
    return Optional.empty();
  }

  @Override
  public String like() {
    return "LIKE";
  }

  @Override
  public String findTable() {
    return "SELECT 1 FROM sqlite_schema WHERE name = ?";
  }

  @Override
  public FluentConfiguration migrations() {
    return Flyway.configure()
        .dataSource(source)
        .locations(Schema.MIGRATIONS)
        .placeholders(Map.of("serial", "INTEGER", "bytes", "BLOB"));
  }

  @Override
  public void close() {}

  @Override
  public String toString() {
    return file.toString();
  }
}
