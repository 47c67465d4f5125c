package boveda.adapters.views;

import static java.util.Objects.requireNonNullElse;

import boveda.adapters.store.mapping.StoredText;
import boveda.settlement.ledger.Asset;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Folio;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;

/**
 * A named, typed value of a row.
 *
 * @param name its key in JSON, and the name of the form field that it fills
 * @param sql the expressions that it is read from; the value is empty where the first is null
 * @param sortKey what a list is sorted by for it, which is never null; empty if it cannot be
 * @param style how pages show it
 */
public record Column(
    String name,
    Kind kind,
    List<String> sql,
    Reader reader,
    String sortKey,
    Style style,
    Audience audience) {

  /**
   * What only pages use.
   *
   * @param link addresses separated by bars, of which the first whose every {@code {column}} has a
   *     value is linked to. The column's own value is appended to one that names no column.
   * @param place columns are shown by ascending place, and not at all where it is negative
   * @param host the column in whose cell a table shows it; empty if it has a cell of its own
   */
  public record Style(String link, int place, String host) {
    static final int HIDDEN = -1;
    static final Style PLAIN = new Style("", Integer.MAX_VALUE, "");
  }

  /** Reads a value from the column's expressions, which start at an index of the current row. */
  public interface Reader {
    Object read(ResultSet row, int index) throws SQLException;
  }

  /** How a page displays a value. In JSON and CSV, all values are plain text. */
  public enum Kind {
    TEXT,
    /** English that the gateway wrote, such as a reason, which pages translate. */
    SENTENCE,
    /** An identifier. */
    CODE,
    FOLIO,
    NUMBER,
    /** Money, or a quantity of an asset that may be either cash or titles. */
    AMOUNT,
    /** A date, or a date and time. */
    TIME,
    /** A value from a fixed set, which pages translate. */
    WORD,
    /** One or more such values, shown as coloured badges. */
    STATUS,
    /** An ISO reason code. */
    REASON,
    FLAG,
    /** A submitted form, with one line of {@code field: value} for each field. */
    FORM_VALUES,
    /** A message's type, which pages also give in words. */
    MESSAGE_TYPE,
    /** Why value moved, which pages give as a sentence about the row. */
    CAUSE,
    /** A message's text. */
    MESSAGE;

    /** A column that is stored under the same name, in snake case. */
    public Column of(String name) {
      return of(name, snakeCase(name));
    }

    public Column of(String name, String sql) {
      return computed(name, this::read, sql).sortedBy(sortKey(sql));
    }

    /** A column that is left empty, for a list to fill in. */
    public Column blank(String name) {
      return computed(name, this::read, "CAST(NULL AS TEXT)");
    }

    /** A column whose value is computed in Java, where SQL is inexact or differs by database. */
    public Column computed(String name, Reader reader, String... sql) {
      return new Column(name, this, List.of(sql), reader, "", Style.PLAIN, Audience.ALL);
    }

    /**
     * Floating point only orders rows. Those that it cannot tell apart are ordered by their key.
     */
    public String sortKey(String sql) {
      return switch (this) {
        case FOLIO, NUMBER, AMOUNT -> "COALESCE(CAST((" + sql + ") AS DOUBLE PRECISION), 0)";
        case MESSAGE, FORM_VALUES -> "";
        default -> "COALESCE(LOWER(SUBSTR(CAST((" + sql + ") AS TEXT), 1, 60)), '')";
      };
    }

    private Object read(ResultSet row, int index) throws SQLException {
      return switch (this) {
        case FOLIO -> new Folio(row.getLong(index));
        case FLAG -> row.getBoolean(index);
        default -> StoredText.read(row.getString(index));
      };
    }
  }

  /** Minor units of a currency or whole titles of an ISIN. A null asset means pesos. */
  static Column amount(String name, String sql, String assetSql) {
    return Kind.AMOUNT
        .computed(
            name,
            (row, index) ->
                new Asset(requireNonNullElse(row.getString(index + 1), "MXN"))
                    .format(row.getLong(index)),
            sql,
            assetSql)
        .sortedBy(Kind.AMOUNT.sortKey(sql));
  }

  public Column linkedTo(String address) {
    return styled(new Style(address, style.place(), style.host()));
  }

  public Column sortedBy(String key) {
    return new Column(name, kind, sql, reader, key, style, audience);
  }

  Column at(int place) {
    return styled(new Style(style.link(), place, style.host()));
  }

  Column within(String host) {
    return styled(new Style(style.link(), style.place(), host));
  }

  private Column styled(Style other) {
    return new Column(name, kind, sql, reader, sortKey, other, audience);
  }

  public String link() {
    return style.link();
  }

  public boolean isSortable() {
    return !sortKey.isEmpty();
  }

  Column only(Audience narrower) {
    return new Column(name, kind, sql, reader, sortKey, style, audience.narrowTo(narrower));
  }

  Column named(String other) {
    return new Column(other, kind, sql, reader, sortKey, style, audience);
  }

  /** The SQL of the value, to filter or count by. */
  public String expression() {
    return sql.get(0);
  }

  public boolean isFigure() {
    return kind == Kind.NUMBER || kind == Kind.AMOUNT;
  }

  /** Its heading in a CSV file. */
  public String heading() {
    return snakeCase(name);
  }

  String text(ResultSet row, int index) throws SQLException {
    return row.getObject(index) == null ? "" : Cells.text(reader.read(row, index));
  }

  static String snakeCase(String name) {
    return name.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
  }
}
