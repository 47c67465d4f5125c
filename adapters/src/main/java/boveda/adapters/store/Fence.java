package boveda.adapters.store;

import java.sql.Connection;
import java.sql.SQLException;

/** The last check of a transaction before it commits. */
@FunctionalInterface
interface Fence {
  /** Comes before a transaction's first statement. */
  default void begin(Connection connection) throws SQLException {}

  /** Throws if this process may no longer write the books. */
  void check(Connection connection) throws SQLException;
}
