package boveda.adapters.store;

import boveda.adapters.store.tables.Tables;
import boveda.settlement.records.Records;
import boveda.settlement.records.Row;
import boveda.settlement.records.Savepoint;
import boveda.settlement.records.SecurityLine;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * One snapshot of the books, with changes that stay in memory. Nothing is ever written to the
 * database, so it takes no lock that the writer needs. Not thread-safe.
 */
public final class ScratchRecords implements Records, AutoCloseable {
  private final SqlRecords stored;
  private final Map<Class<?>, Map<Object, Row<?>>> changed = new HashMap<>();
  private final List<Runnable> undoLog = new ArrayList<>();

  ScratchRecords(SqlRecords stored) {
    this.stored = stored;
  }

  @Override
  public void put(Row<?> row) {
    Map<Object, Row<?>> table = changed(row.getClass());
    Object key = row.key();
    Row<?> before = table.put(key, row);
    undoLog.add(() -> table.compute(key, (unused, undone) -> before));
  }

  @Override
  public Savepoint savepoint() {
    int first = undoLog.size();
    return new Savepoint() {
      @Override
      public void release() {
        // An outer savepoint may still undo these rows.
      }

      @Override
      public void rollBack() {
        for (int last = undoLog.size() - 1; last >= first; last--) {
          undoLog.remove(last).run();
        }
      }
    };
  }

  @Override
  public <K extends Comparable<? super K>, R extends Row<K>> Optional<R> find(
      Class<R> type, K key) {
    Row<?> row = changed(type).get(key);
    return row == null
        ? stored.find(type, key)
        : Optional.of(type.cast(row)).filter(found -> !Tables.of(type).deletes(found));
  }

  @Override
  public <R extends Row<?>> List<R> open(Class<R> type) {
    return merged(type, stored.open(type), Row::isOpen);
  }

  @Override
  public <R extends Row<?>> List<R> under(Class<R> type, Object first) {
    return merged(type, stored.under(type, first), row -> first.equals(firstPart(row.key())));
  }

  @Override
  public <R extends Row<Long>> List<R> after(Class<R> type, long key, int limit) {
    // Each changed row may have deleted a stored one.
    List<R> page =
        stored.after(
            type, key, (int) Math.min(Integer.MAX_VALUE, (long) limit + changed(type).size()));
    return merged(type, page, row -> row.key() > key).stream().limit(limit).toList();
  }

  @Override
  public <R extends SecurityLine> List<R> since(Class<R> type, String isin, LocalDate day) {
    return merged(
        type,
        stored.since(type, isin, day),
        line -> line.assetCode().equals(isin) && !line.at().isBefore(day.atStartOfDay()));
  }

  @Override
  public void close() {
    stored.close();
  }

  private Map<Object, Row<?>> changed(Class<?> type) {
    return changed.computeIfAbsent(type, unused -> new HashMap<>());
  }

  /** A query's stored rows with the changes applied, in key order. */
  private <R extends Row<?>> List<R> merged(Class<R> type, List<R> rows, Predicate<R> selected) {
    if (changed(type).isEmpty()) {
      return rows;
    }
    Map<Object, R> byKey = new TreeMap<>();
    rows.forEach(row -> byKey.put(row.key(), row));
    changed(type).forEach((key, row) -> byKey.put(key, type.cast(row)));
    return byKey.values().stream()
        .filter(selected)
        .filter(row -> !Tables.of(type).deletes(row))
        .toList();
  }

  private static Object firstPart(Object key) {
    try {
      return key.getClass().getRecordComponents()[0].getAccessor().invoke(key);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the key " + key + " cannot be read", e);
    }
  }
}
