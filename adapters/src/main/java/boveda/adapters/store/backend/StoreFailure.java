package boveda.adapters.store.backend;

import boveda.settlement.records.RecordsFailure;
import java.sql.SQLException;
import java.util.Set;

/**
 * The database could not be read or written. What was not committed is lost, though a commit that
 * failed may have taken effect: only the tables can tell.
 */
public final class StoreFailure extends RecordsFailure {
  private static final long serialVersionUID = 1;

  /**
   * PostgreSQL's codes for no connection, a lost one, too many, a busy lock, a stop and a start.
   */
  private static final Set<String> OUTAGES =
      Set.of("08001", "08006", "53300", "55P03", "57P01", "57P03");

  public StoreFailure(String message) {
    super(message, null);
  }

  public StoreFailure(String doing, Exception cause) {
    super("the database failed while " + doing + ": " + reason(cause), cause);
  }

  /** Whether the database itself failed, rather than one of its rows being unreadable. */
  public boolean isOfDatabase() {
    for (Throwable cause = getCause(); cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException) {
        return true;
      }
    }
    return getCause() == null;
  }

  /** Whether the server is away, which may pass, unlike a wrong password or a missing database. */
  public static boolean isOutage(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql
          && OUTAGES.contains(String.valueOf(sql.getSQLState()))) {
        return true;
      }
    }
    return false;
  }

  /** The driver's message alone, because wrapping exceptions add the statement and its values. */
  private static String reason(Exception failure) {
    Throwable deepest = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      deepest = cause instanceof SQLException ? cause : deepest;
    }
    return String.valueOf(deepest.getMessage()).replaceFirst("\\.$", "");
  }
}
