package boveda.adapters.store;

import boveda.adapters.store.mapping.Table;
import boveda.adapters.store.rows.Outgoing;
import boveda.adapters.store.tables.Tables;
import boveda.settlement.inbox.Input;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import boveda.settlement.records.Row;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.result.ResultIterable;

/** The committed rows at one moment, for anyone but the writer. */
public final class Snapshot {
  private static final int ROWS_AT_A_TIME = 1000;

  private final Handle handle;

  Snapshot(Handle handle) {
    this.handle = handle;
  }

  /** For joins and aggregates, which return no row records. */
  public Handle sql() {
    return handle;
  }

  /** Every row of the type, in key order, one in memory at a time. */
  public <R extends Row<?>> void each(Class<R> type, Consumer<R> action) {
    each(type, "ORDER BY " + Tables.of(type).keyColumns(), action);
  }

  /** Streams the rows that the clauses after FROM select. */
  public <R extends Row<?>> void each(Class<R> type, String clauses, Consumer<R> action) {
    select(type, clauses).forEach(action);
  }

  /** The same with arguments for the clauses' question marks. */
  public <R extends Row<?>> void each(
      Class<R> type, String clauses, List<?> arguments, Consumer<R> action) {
    Table table = Tables.of(type);
    // Without a fetch size, PostgreSQL's driver would hold every row in memory.
    handle
        .select(table.select() + " " + clauses, arguments.toArray())
        .setFetchSize(ROWS_AT_A_TIME)
        .map((cursor, context) -> type.cast(table.read(cursor)))
        .forEach(action);
  }

  public <R extends Row<?>> List<R> all(Class<R> type) {
    return list(type, "ORDER BY " + Tables.of(type).keyColumns());
  }

  /** The rows that the rest of a query, from its WHERE on, picks. */
  public <R extends Row<?>> List<R> list(Class<R> type, String clauses, Object... arguments) {
    return select(type, clauses, arguments).list();
  }

  /** A channel's oldest unsent messages after an id, leaving out the given parties. */
  public List<Outgoing> unsent(Channel channel, long after, Collection<Party> except, int limit) {
    String skipped =
        except.isEmpty()
            ? ""
            : " AND recipient NOT IN ("
                + String.join(", ", Collections.nCopies(except.size(), "?"))
                + ")";
    Object[] arguments =
        Stream.concat(Stream.of(Words.of(channel), after), except.stream().map(Party::name))
            .toArray();
    return list(
        Outgoing.class,
        "WHERE id IN (SELECT message FROM unsent WHERE via = ? AND message > ?"
            + skipped
            + " ORDER BY message LIMIT "
            + limit
            + ") ORDER BY id",
        arguments);
  }

  public long lastOutgoing() {
    return handle.select("SELECT COALESCE(MAX(id), 0) FROM outbox").mapTo(Long.class).one();
  }

  /** The number of stored messages in each of a channel's latest deliveries. */
  public Map<String, Integer> latestDeliveries(Party party, Channel channel, int count) {
    return new LatestDeliveries(handle, party.name(), Words.of(channel), count).read();
  }

  /** Streams a range of one delivery's inputs, from the last ordinal to the first. */
  public void inputsOf(
      Party party, Channel channel, String delivery, int first, int last, Consumer<Input> action) {
    select(
            Input.class,
            "WHERE party = ? AND channel = ? AND delivery = ? AND ordinal <= ? ORDER BY id DESC LIMIT ?",
            party.name(),
            Words.of(channel),
            delivery,
            last,
            last - first + 1)
        .forEach(action);
  }

  private <R> ResultIterable<R> select(Class<R> type, String clauses, Object... arguments) {
    Table table = Tables.of(type);
    return handle
        .select(table.select() + " " + clauses, arguments)
        .map((cursor, context) -> type.cast(table.read(cursor)));
  }
}
