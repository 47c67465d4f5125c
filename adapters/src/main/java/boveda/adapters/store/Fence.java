package boveda.adapters.store;

import java.sql.Connection;
import java.sql.SQLException;

/** The last check of a transaction before it commits. */
@FunctionalInterface
interface Fence {
  /** Throws if this process may no longer write the books. */
  void check(Connection connection) throws SQLException;
}
