package boveda.adapters.views.subjects;

import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.TEXT;
import static boveda.adapters.views.Column.Kind.WORD;

import boveda.adapters.views.Journal;
import boveda.adapters.views.Subject;

/** What has settled in the whole market on the operating day, and what is failing. */
public final class MarketDay {
  private static final String TODAY = "(SELECT date FROM operating_day)";
  private static final String DUE =
      "FROM instruction WHERE open = 1 AND settlement_date <= " + TODAY;
  private static final String SUMS =
      """
      COALESCE(amount_currency, '') AS currency, COUNT(*) AS instructions,
      CAST(SUM(amount_minor - settled_cash) AS BIGINT) AS minor
      """;

  /** At home from the cycles, and abroad from the cash that moved in the omnibus account. */
  public static final Subject SETTLED =
      Subject.from(
              """
              (SELECT 'market' AS route, 'MXN' AS currency, SUM(whole) AS trades, SUM(in_part) AS parts,
                CAST(SUM(settled) AS BIGINT) AS minor
              FROM cycle WHERE at >= %s HAVING COUNT(*) > 0
              UNION ALL
              SELECT 'cross-border', asset, COUNT(DISTINCT folio), NULL, CAST(SUM(ABS(amount)) AS BIGINT)
              FROM posting
              WHERE SUBSTR(account, 1, 5) = 'omnib' AND id >= %s AND LENGTH(asset) = 3 AND cause = 'settlement'
              GROUP BY asset) settled"""
                  .formatted(TODAY, Journal.POSTINGS.firstFrom(TODAY)))
          .keyedBy("route", "currency")
          .columns(WORD, "route")
          .columns(NUMBER, "trades", "parts")
          .amount("value", "minor", "currency")
          .columns(CODE, "currency");

  /** A trade that has matched at home counts once, by its delivering side. */
  public static final Subject FAILS =
      Subject.from(
              """
              (SELECT CASE route WHEN 'cross-border' THEN route ELSE 'market' END AS route,
                CASE
                  WHEN status IN ('pending-match', 'pending-issue', 'pending-funding') THEN status
                  WHEN reason_code IN ('LACK', 'CLAC') THEN 'lack-of-titles'
                  WHEN reason_code IN ('MONY', 'CMON') THEN 'lack-of-cash'
                  WHEN reason_code IN ('PREA', 'PREL', 'PRCY', 'BOTH') THEN 'on-hold'
                  WHEN reason_code IN ('LINK', 'INBC') THEN 'linked'
                  WHEN reason_code = 'PRSY' THEN 'suspended'
                  WHEN reason_code IS NULL OR reason_code = 'FUTU' THEN 'in-the-queue'
                  ELSE 'other' END AS cause,
                %s %s AND (counterpart IS NULL OR movement = 'deliver')
              GROUP BY 1, 2, 3) fails"""
                  .formatted(SUMS, DUE))
          .keyedBy("COALESCE(minor, 0)", "route", "cause", "currency")
          .columns(WORD, "route", "cause")
          .column(NUMBER, "trades", "instructions")
          .amount("value", "minor", "currency")
          .columns(CODE, "currency");

  /** Each side's own failures, so a trade that both sides hold up is in two rows. */
  public static final Subject HOLD_UPS =
      Subject.from(
              """
              (SELECT member, SUBSTR(contra_account, 1, 5) AS other,
                CASE reason_code WHEN 'LACK' THEN 'lack-of-titles' WHEN 'MONY' THEN 'lack-of-cash' ELSE 'on-hold' END AS cause,
                %s %s AND route = 'market' AND counterpart IS NOT NULL
                AND reason_code IN ('LACK', 'MONY', 'PREA', 'BOTH')
              GROUP BY 1, 2, 3, 4) h"""
                  .formatted(SUMS, DUE))
          .keyedBy("COALESCE(minor, 0)", "member", "other", "cause", "currency")
          .columns(CODE, "member", "currency")
          .column(TEXT, "failing", "(SELECT name FROM member WHERE id = h.member)")
          .column(CODE, "counterparty", "other")
          .column(TEXT, "held_up", "(SELECT name FROM member WHERE id = h.other)")
          .columns(WORD, "cause")
          .column(NUMBER, "trades", "instructions")
          .amount("value", "minor", "currency");

  private MarketDay() {}
}
