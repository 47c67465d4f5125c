package boveda.adapters.store.mapping;

import static java.util.Objects.requireNonNull;

import boveda.adapters.store.backend.StoreFailure;
import boveda.settlement.records.Row;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table of one kind of row, and its statements. */
public final class Table {
  /** PostgreSQL cannot index over 2,700 bytes, and a character is stored in seven at most. */
  private static final int LONGEST_KEY = 360;

  /** What becomes of a table's rows. */
  public enum Life {
    /** Written once and never changed. */
    APPENDED,
    /** Replaced by key, and only ever looked up. */
    KEPT,
    /** Replaced by key, and deleted when finished. All are loaded at a start. */
    CURRENT,
    /** Replaced by key, with an {@code open} column that marks the ones to load at a start. */
    OPEN_FLAGGED
  }

  private final String name;
  private final Class<?> type;
  private final Life life;
  private final RowMapping mapping;

  private Table(String name, Class<?> type, Life life, RowMapping mapping) {
    this.name = name;
    this.type = type;
    this.life = life;
    this.mapping = mapping;
  }

  /**
   * Declares a table.
   *
   * @param unprefixed nested records whose columns read well without the name that they are nested
   *     under
   */
  public static Table of(
      String name, Class<? extends Row<?>> type, Life life, Class<?>... unprefixed) {
    return new Table(name, type, life, RowMapping.of(type, Set.of(unprefixed)));
  }

  public String name() {
    return name;
  }

  public Class<?> type() {
    return type;
  }

  /** Every column, in the order of {@link #upsert}'s parameters. */
  public List<String> columnNames() {
    List<String> columns =
        new ArrayList<>(mapping.columns().stream().map(RowMapping.Column::name).toList());
    if (life == Life.OPEN_FLAGGED) {
      columns.add("open");
    }
    return columns;
  }

  /** Whether storing this row removes it from the table. */
  public boolean deletes(Row<?> row) {
    return life == Life.CURRENT && !row.isOpen();
  }

  /**
   * Rejects a key that is too long to index. That fails one input, rather than every commit that
   * includes it.
   */
  public void requireFits(Object key) {
    if (!(key instanceof Long) && mapping.key().characters(key) > LONGEST_KEY) {
      throw new IllegalArgumentException(
          "the key of a "
              + name
              + " ("
              + keyColumns()
              + ") may have "
              + LONGEST_KEY
              + " characters at most");
    }
  }

  public String select() {
    return "SELECT " + names(mapping, "", ", ") + " FROM " + name;
  }

  public String selectOpen() {
    return switch (life) {
      case CURRENT -> select() + " ORDER BY " + keyColumns();
      case OPEN_FLAGGED -> select() + " WHERE open = 1 ORDER BY " + keyColumns();
      default -> throw new IllegalStateException(name + " has no open rows");
    };
  }

  public String selectByKey() {
    return select() + byKey();
  }

  /** Selects the rows whose composite keys start with one value. */
  public String selectByKeyPrefix() {
    return select()
        + " WHERE "
        + mapping.key().key().columns().get(0).name()
        + " = ? ORDER BY "
        + keyColumns();
  }

  private String byKey() {
    return " WHERE " + names(mapping.key(), " = ?", " AND ");
  }

  public String keyColumns() {
    return names(mapping.key(), "", ", ");
  }

  public String delete() {
    return "DELETE FROM " + name + byKey();
  }

  /** A plain insert where rows are never replaced. */
  public String upsert() {
    List<String> columns = columnNames();
    String insert =
        "INSERT INTO "
            + name
            + " ("
            + String.join(", ", columns)
            + ") VALUES ("
            + String.join(", ", Collections.nCopies(columns.size(), "?"))
            + ")";
    if (life == Life.APPENDED) {
      return insert;
    }
    String values =
        columns.stream()
            .skip(mapping.key().columns().size())
            .map(column -> column + " = excluded." + column)
            .collect(Collectors.joining(", "));
    String action = values.isEmpty() ? "NOTHING" : "UPDATE SET " + values;
    return insert + " ON CONFLICT (" + keyColumns() + ") DO " + action;
  }

  public void bindRow(PreparedStatement upsert, Row<?> row) throws SQLException {
    int next = mapping.bind(upsert, 1, row);
    if (life == Life.OPEN_FLAGGED) {
      upsert.setInt(next, row.isOpen() ? 1 : 0);
    }
  }

  public void bindKey(PreparedStatement statement, Object key) throws SQLException {
    mapping.key().bind(statement, 1, key);
  }

  public void bindKeyPrefix(PreparedStatement statement, Object prefix) throws SQLException {
    mapping.key().key().bind(statement, 1, prefix);
  }

  /** The row under the cursor of a {@link #select}. */
  public Object read(ResultSet cursor) throws SQLException {
    @Nullable Object[] stored = new Object[mapping.columns().size()];
    for (int i = 0; i < stored.length; i++) {
      stored[i] = cursor.getObject(i + 1);
    }
    try {
      return requireNonNull(mapping.read(stored, 0));
    } catch (RuntimeException e) {
      throw new StoreFailure("reading row " + stored[0] + " of table " + name, e);
    }
  }

  Life life() {
    return life;
  }

  RowMapping mapping() {
    return mapping;
  }

  private static String names(RowMapping of, String suffix, String separator) {
    return of.columns().stream()
        .map(column -> column.name() + suffix)
        .collect(Collectors.joining(separator));
  }
}
