package boveda.adapters.views;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One kind of row, such as payments: where the rows come from, who may see them, their order and
 * their columns. Only the operator sees a subject that is neither {@link #ownedBy} members nor
 * {@link #shared}.
 *
 * <p>The SQL must run on both SQLite and PostgreSQL. It may use {@code :viewer}, the party that
 * reads, {@code :epoch}, the real time in seconds, and {@code <isViewer>}, which after a column of
 * parties keeps the reading member's rows, or all rows for the operator.
 *
 * @param source the FROM clause
 * @param conditions which rows of the source belong to the subject
 * @param owners expressions for the members that may see a row
 * @param key expressions that order the rows, and together identify one
 * @param columns by name, in snake case
 */
public record Subject(
    String source,
    List<String> conditions,
    Audience audience,
    List<String> owners,
    List<String> key,
    Map<String, Column> columns) {
  public static Subject from(String source) {
    return new Subject(source, List.of(), Audience.OPERATOR, List.of(), List.of(), Map.of());
  }

  public Subject where(String condition) {
    return new Subject(
        source,
        Stream.concat(conditions.stream(), Stream.of(condition)).toList(),
        audience,
        owners,
        key,
        columns);
  }

  /** A member sees the rows for which one of the expressions is its number. */
  public Subject ownedBy(String... members) {
    return new Subject(source, conditions, Audience.ALL, List.of(members), key, columns);
  }

  /** The same for a single owner, which the operator sees as the column {@code member}. */
  public Subject ownedByMember(String member) {
    return ownedBy(member).column(Column.Kind.CODE, "member", member).operatorOnly("member");
  }

  /** Every member sees every row. */
  public Subject shared() {
    return ownedBy();
  }

  public Subject keyedBy(String... expressions) {
    return new Subject(source, conditions, audience, owners, List.of(expressions), columns);
  }

  /** Adds columns that the source has under the same names. */
  public Subject columns(Column.Kind kind, String... names) {
    return add(kind::of, names);
  }

  public Subject column(Column.Kind kind, String name, String sql) {
    return column(kind.of(name, sql));
  }

  public Subject column(Column column) {
    if (columns.containsKey(column.name())) {
      throw new IllegalArgumentException(source + " has two columns named " + column.name());
    }
    return put(column);
  }

  /** Adds columns that a list fills in. */
  public Subject blank(Column.Kind kind, String... names) {
    return add(kind::blank, names);
  }

  /** Adds a quantity of the currency or ISIN that {@code assetSql} gives. */
  public Subject amount(String name, String sql, String assetSql) {
    return column(Column.amount(name, sql, assetSql));
  }

  /** Adds columns of centavos that the source has under the same names. */
  public Subject storedPesos(String... names) {
    return add(name -> Column.amount(name, name, "'MXN'"), names);
  }

  public Subject pesos(String name, String centavosSql) {
    return amount(name, centavosSql, "'MXN'");
  }

  public Subject euros(String name, String centsSql) {
    return amount(name, centsSql, "'EUR'");
  }

  /** Hides columns from members, in every view. */
  public Subject operatorOnly(String... names) {
    Subject subject = this;
    for (String name : names) {
      subject = subject.put(get(name).only(Audience.OPERATOR));
    }
    return subject;
  }

  /**
   * A view of all the rows in key order.
   *
   * @param selection column names in snake or camel case, separated by commas; {@code date=day}
   *     gives the column {@code day} the name {@code date}
   */
  public View select(String name, String selection) {
    List<Column> selected =
        Arrays.stream(selection.split(",", -1))
            .map(entry -> entry.strip().split("=", 2))
            .map(names -> get(names[names.length - 1]).named(names[0]))
            .toList();
    return new View(name, this, audience, key, false, selected, List.of(), View.ALWAYS);
  }

  /** A subquery that counts the rows of all owners, for the operator's figures. */
  public String count() {
    return "(SELECT COUNT(*) FROM " + source + whereClause(conditions) + ")";
  }

  static String whereClause(List<String> conditions) {
    return conditions.isEmpty() ? "" : " WHERE (" + String.join(") AND (", conditions) + ")";
  }

  Column get(String name) {
    return requireNonNull(
        columns.get(Column.snakeCase(name)), () -> source + " has no column " + name);
  }

  private Subject add(Function<String, Column> column, String... names) {
    Subject subject = this;
    for (String name : names) {
      subject = subject.column(column.apply(name));
    }
    return subject;
  }

  private Subject put(Column column) {
    Map<String, Column> all = new HashMap<>(columns);
    all.put(column.name(), column);
    return new Subject(source, conditions, audience, owners, key, Map.copyOf(all));
  }
}
