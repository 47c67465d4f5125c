package boveda.adapters.views;

/**
 * A table whose rows are numbered in the order of time. A date is found in it by bisection, so that
 * the writer need not keep an index of times.
 */
public enum Journal {
  POSTINGS("posting", "at"),
  INPUTS("input", "received_at"),
  OUTPUTS("outbox", "at");

  private static final String BISECTION =
      """
      (WITH RECURSIVE span(low, high) AS (
        SELECT CAST(1 AS BIGINT), COALESCE(MAX(id), 0) + 1 FROM %1$s
        UNION ALL
        SELECT CASE WHEN %2$s THEN (low + high) / 2 + 1 ELSE low END,
          CASE WHEN %2$s THEN high ELSE (low + high) / 2 END
        FROM span WHERE low < high)
      SELECT MAX(low) FROM span)""";

  private final String table;
  private final String time;

  Journal(String table, String time) {
    this.table = table;
    this.time = time;
  }

  /** The SQL of the first id at or after a date or a time. */
  public String firstFrom(String moment) {
    return firstWithout(time + " < " + moment);
  }

  /** The SQL of the first id after the end of a date. */
  public String firstAfter(String date) {
    return firstWithout("SUBSTR(" + time + ", 1, 10) <= " + date);
  }

  /** The parameter {@code from}, for a subject that has the table's id as this expression. */
  public Filter from(String id) {
    return Filter.where("from", Filter.Kind.DATE, id + " >= " + firstFrom(":from"));
  }

  /** The same for the parameter {@code to}. */
  public Filter to(String id) {
    return Filter.where("to", Filter.Kind.DATE, id + " < " + firstAfter(":to"));
  }

  private String firstWithout(String earlier) {
    return BISECTION.formatted(
        table,
        "(SELECT %s FROM %s WHERE id >= (low + high) / 2 ORDER BY id LIMIT 1)"
            .formatted(earlier, table));
  }
}
