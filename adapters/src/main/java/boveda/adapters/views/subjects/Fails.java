package boveda.adapters.views.subjects;

import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.FLAG;
import static boveda.adapters.views.Column.Kind.FOLIO;
import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.TIME;
import static boveda.adapters.views.Column.Kind.WORD;

import boveda.adapters.views.Subject;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The instructions that were not settled in full on their settlement date. They are read from the
 * books as they stand, so a confirmation or a reversal that comes late corrects them.
 */
public final class Fails {
  /** The last reason that the member was given for waiting. */
  private static final String TOLD =
      """
      (SELECT CASE
          WHEN m.reason_code = 'LACK' OR (m.reason_code = 'AWSH' AND i.route = 'deposit') THEN 'own-titles'
          WHEN m.reason_code = 'MONY' THEN 'own-cash'
          WHEN m.reason_code IN ('PREA', 'PREL', 'BOTH') THEN 'own-hold'
          WHEN m.reason_code IN ('CLAC', 'AWSH') THEN 'counterparty-titles'
          WHEN m.reason_code IN ('CMON', 'AWMO') THEN 'counterparty-cash'
          WHEN m.reason_code = 'PRCY' THEN 'counterparty-hold'
          WHEN m.reason_code IN ('LINK', 'INBC') THEN 'linked'
          WHEN m.reason_code IN ('PRSY', 'BLOC', 'CPEC') THEN 'suspension' END
        FROM milestone m WHERE m.folio = i.folio AND m.request IS NULL
          AND m.reason_code NOT IN ('CANS', 'CANI', 'FUTU')
          AND (m.event LIKE '%pending%' OR m.event LIKE '%failing%')
        ORDER BY m.message DESC LIMIT 1)
      """;

  private static final String SHARED =
      "SELECT i.folio, i.member, i.reference, i.isin, i.movement, i.settlement_date, i.amount_currency AS currency, ";

  /** Nothing is carried over at home: the close cancels it. The deliverer's amount settles. */
  private static final String AT_HOME =
      SHARED
          + """
      'home' AS venue, i.titles - i.settled_titles AS unsettled,
        COALESCE((SELECT d.amount_minor FROM instruction d WHERE d.folio = i.counterpart AND d.movement = 'deliver'),
          i.amount_minor) - i.settled_cash AS minor,
        i.settlement_date AS last_day, 0 AS ongoing,
        CASE WHEN i.route = 'market' AND i.counterpart IS NULL THEN 'unmatched' ELSE COALESCE("""
          + TOLD
          + """
      , 'other') END AS cause
      FROM instruction i
      WHERE i.reason_code = 'CANS' AND i.route <> 'cross-border' AND i.reason_text LIKE 'not settled by the close%'""";

  private static final String ABROAD =
      SHARED
          + """
      'abroad', i.unsettled, CAST(ROUND(i.amount_minor * 1.0 * i.unsettled / i.titles) AS BIGINT), i.last_day, i.open,
        CASE WHEN SUBSTR(i.received_at, 1, 10) > i.settlement_date THEN 'instructed-late'
          WHEN SUBSTR(o.ordered_at, 1, 10) <= i.settlement_date
            AND (o.matched_at IS NULL OR SUBSTR(o.matched_at, 1, 10) > i.settlement_date) THEN 'unmatched'
          WHEN EXISTS (SELECT 1 FROM suspension_hold h WHERE h.folio = i.folio AND h.in_force = 1) THEN 'suspension'
          ELSE COALESCE("""
          + TOLD
          + """
      , (SELECT CASE e.kind WHEN 'held' THEN 'own-hold' END FROM order_event e
          WHERE e.folio = i.folio AND e.date <= i.settlement_date AND e.kind IN ('held', 'released')
          ORDER BY e.number DESC LIMIT 1), 'other') END
      FROM (SELECT a.folio, a.member, a.reference, a.isin, a.movement, a.settlement_date, a.amount_currency,
          a.amount_minor, a.titles, a.open, a.route, a.received_at,
          a.titles - COALESCE((SELECT SUM(CASE e.kind WHEN 'reversed' THEN -e.titles ELSE e.titles END)
            FROM order_event e WHERE e.folio = a.folio AND e.date <= a.settlement_date
              AND e.kind IN ('settled', 'booked-by-hand', 'reversed')), 0) AS unsettled,
          CASE WHEN a.open = 1 THEN (SELECT d.date FROM operating_day d)
            ELSE (SELECT MAX(e.date) FROM order_event e WHERE e.folio = a.folio
              AND e.kind IN ('settled', 'booked-by-hand', 'ended')) END AS last_day
        FROM instruction a WHERE a.route = 'cross-border' AND a.status <> 'rejected') i
      JOIN custodian_order o ON o.folio = i.folio
      WHERE i.unsettled > 0 AND i.last_day > i.settlement_date""";

  private static final String ALL =
      "(SELECT u.*, SUBSTR(u.settlement_date, 1, 7) AS due_month, "
          + dayNumber("u.last_day")
          + " - "
          + dayNumber("u.settlement_date")
          + " AS days_late FROM ("
          + AT_HOME
          + " UNION ALL "
          + ABROAD
          + ") u) f";

  /** One row for each instruction that failed. */
  public static final Subject FAILS =
      Subject.from(ALL)
          .ownedByMember("member")
          .keyedBy("settlement_date", "folio")
          .columns(FOLIO, "folio")
          .columns(CODE, "reference", "isin", "currency")
          .columns(TIME, "settlement_date")
          .column(TIME, "month", "due_month")
          .columns(WORD, "movement", "venue", "cause")
          .column(NUMBER, "titles", "unsettled")
          .amount("value", "minor", "currency")
          .column(NUMBER, "age", "days_late")
          .column(FLAG, "still_open", "ongoing");

  /** Their totals by the month of the settlement date, member, venue, cause and currency. */
  public static final Subject BY_MONTH =
      Subject.from(
              """
              (SELECT due_month, member, venue, cause, currency, COUNT(*) AS fails, SUM(minor) AS minor,
                SUM(days_late) AS days_late, MAX(days_late) AS longest_age, SUM(ongoing) AS still_open
              FROM\s"""
                  + ALL
                  + " GROUP BY due_month, member, venue, cause, currency) totals")
          .ownedByMember("member")
          .keyedBy("due_month", "member", "venue", "cause", "COALESCE(currency, '')")
          .column(TIME, "month", "due_month")
          .columns(WORD, "venue", "cause")
          .columns(CODE, "currency")
          .columns(NUMBER, "fails", "days_late", "longest_age", "still_open")
          .amount("value", "minor", "currency")
          .column(
              NUMBER.computed(
                  "mean_age",
                  (row, index) -> meanAge(row.getLong(index + 1), row.getLong(index + 2)),
                  "days_late * 1.0 / fails",
                  "days_late",
                  "fails"));

  private Fails() {}

  /** In days, with one decimal. */
  public static BigDecimal meanAge(long days, long fails) {
    return BigDecimal.valueOf(days).divide(BigDecimal.valueOf(fails), 1, RoundingMode.HALF_UP);
  }

  /**
   * A date as a count of days, since the two databases share no date function. Its years start in
   * March, so that the leap day comes last.
   */
  private static String dayNumber(String date) {
    String month = "((CAST(SUBSTR(" + date + ", 6, 2) AS INTEGER) + 9) % 12)";
    String year = "(CAST(SUBSTR(" + date + ", 1, 4) AS INTEGER) - " + month + " / 10)";
    return "(YEAR * 365 + YEAR / 4 - YEAR / 100 + YEAR / 400 + (153 * MONTH + 2) / 5"
            .replace("YEAR", year)
            .replace("MONTH", month)
        + " + CAST(SUBSTR("
        + date
        + ", 9, 2) AS INTEGER))";
  }
}
