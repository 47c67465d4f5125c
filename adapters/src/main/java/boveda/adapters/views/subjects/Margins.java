package boveda.adapters.views.subjects;

import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.FLAG;
import static boveda.adapters.views.Column.Kind.FOLIO;
import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.REASON;
import static boveda.adapters.views.Column.Kind.SENTENCE;
import static boveda.adapters.views.Column.Kind.STATUS;
import static boveda.adapters.views.Column.Kind.TIME;
import static boveda.adapters.views.Column.Kind.WORD;
import static boveda.adapters.views.subjects.Expressions.memberOf;

import boveda.adapters.views.Subject;

/** Valuations, margin calls and collateral. */
public final class Margins {
  private static final String ACCOUNT = "CASE sign WHEN 1 THEN pair_first ELSE pair_second END";
  private static final String EXPOSURE = "sign * margin_exposure";

  /** The exposure is that of the pair's first account to its second. */
  public static final Subject VALUATIONS =
      valuations("valuation v")
          .keyedBy("v.id")
          .column(CODE, "account", "pair_first")
          .column(CODE, "counterparty_account", "pair_second")
          .columns(CODE, "vendor")
          .pesos("exposure", "margin_exposure")
          .pesos("adjustment", "margin_adjustment")
          .pesos("call", "margin_call")
          .column(
              CODE,
              "creditor",
              "CASE WHEN margin_call > 0 THEN CASE WHEN margin_exposure > 0 THEN pair_first ELSE pair_second END END");

  /** Each valuation twice, as each of its accounts sees it. */
  public static final Subject SIDES =
      valuations("valuation v JOIN (SELECT 1 AS sign UNION ALL SELECT -1) side ON 1 = 1")
          .ownedBy(memberOf(ACCOUNT))
          .keyedBy("v.id", "sign")
          .column(CODE, "account", ACCOUNT)
          .column(
              CODE, "counterparty_account", "CASE sign WHEN 1 THEN pair_second ELSE pair_first END")
          .pesos("exposure", EXPOSURE)
          .pesos("to_receive", zeroUnless(EXPOSURE + " > 0", "margin_call"))
          .pesos("to_deliver", zeroUnless(EXPOSURE + " < 0", "margin_call"))
          .pesos("return_amount", zeroUnless(EXPOSURE + " > 0", "margin_return_amount"));

  /** Only the last completed valuation of each pair on each date. */
  public static final Subject DAILY_SIDES =
      SIDES
          .where(
              "v.id IN (SELECT MAX(id) FROM valuation WHERE state <> 'stopped' GROUP BY date, pair_first, pair_second)")
          .keyedBy("v.date", ACCOUNT, "pair_first", "pair_second");

  public static final Subject VALUATION_LINES =
      Subject.from("valuation_line l JOIN valuation v ON v.id = l.valuation")
          .ownedBy(memberOf("pair_first"), memberOf("pair_second"))
          .keyedBy("l.valuation", "l.line")
          .columns(CODE, "valuation", "claimant", "asset")
          .columns(WORD, "kind")
          .columns(FOLIO, "repo")
          .amount("quantity", "quantity", "asset")
          .columns(NUMBER, "price", "haircut")
          .storedPesos(
              "market_value", "principal", "premium", "claim", "margin_returned", "exposure");

  public static final Subject DISPUTES =
      Subject.from("margin_dispute")
          .keyedBy("valuation", "account")
          .columns(CODE, "valuation", "account", "reference")
          .columns(TIME, "raised_at", "corrected_at")
          .storedPesos("difference");

  /**
   * What is given as collateral, including what its holder has reused. The ledger keeps it in
   * accounts named {@code pledged/GIVER/HOLDER} and {@code transferred/GIVER/HOLDER}, and its
   * principal in {@code proceeds/GIVER/HOLDER}. The cash of one currency is one lot, wherever it
   * is.
   */
  public static final Subject COLLATERAL =
      Subject.from(
"""
(SELECT lot, SUBSTR(lot, LENGTH(lot) - 18, 9) AS giver, SUBSTR(lot, LENGTH(lot) - 8) AS holder,
                asset, SUM(kept + reused) AS quantity, SUM(reused) AS reused
              FROM (SELECT CASE LENGTH(asset) WHEN 3 THEN 'pledged/' || SUBSTR(account, LENGTH(account) - 18) ELSE account END AS lot,
                  asset, kept, reused
                FROM (SELECT account, asset, amount AS kept, 0 AS reused FROM balance
                  WHERE account LIKE 'pledged/%' OR account LIKE 'transferred/%' OR account LIKE 'proceeds/%'
                  UNION ALL SELECT account, asset, 0, titles FROM collateral_reused) parts) named
              GROUP BY lot, asset) lots""")
          .ownedBy(memberOf("giver"), memberOf("holder"))
          .keyedBy("lot", "asset")
          .columns(CODE, "giver", "holder", "asset")
          .amount("quantity", "quantity", "asset")
          // Nothing reused is a plain 0, in cash too.
          .amount("reused", "reused", "CASE reused WHEN 0 THEN 'titles' ELSE asset END")
          .column(FLAG, "title_passes", "lot LIKE 'transferred/%'");

  public static final Subject COLLATERAL_MOVES =
      Subject.from("collateral_move")
          .ownedBy(memberOf("giver"), memberOf("holder"))
          .keyedBy("folio")
          .columns(FOLIO, "folio")
          .columns(TIME, "at")
          .columns(WORD, "kind")
          .columns(CODE, "reference", "giver", "holder", "asset")
          .operatorOnly("reference")
          .amount("quantity", "quantity", "asset")
          .columns(STATUS, "status")
          .column(REASON, "reason", "reason_code");

  public static final Subject COLLATERAL_TRUST =
      Subject.from(
"""
(SELECT member, SUM(amount) AS total, SUM(CASE WHEN yield_of IS NULL THEN 0 ELSE amount END) AS earned
FROM collateral_trust_movement GROUP BY member) t""")
          .ownedByMember("member")
          .keyedBy("member")
          .pesos("balance", "total")
          .pesos(
              "available",
              "COALESCE((SELECT amount FROM balance WHERE account = 'trust-cash/' || member), 0)")
          .pesos("yield", "earned");

  private Margins() {}

  private static Subject valuations(String source) {
    return Subject.from(source)
        .column(CODE, "valuation", "v.id")
        .column(TIME, "date", "v.date")
        .column(STATUS, "status", "state")
        .storedPesos("covered")
        .columns(SENTENCE, "stopped_by");
  }

  /** Multiplies by zero, so that the amount of a stopped valuation stays null. */
  private static String zeroUnless(String condition, String amount) {
    return "CASE WHEN " + condition + " THEN " + amount + " ELSE 0 * " + amount + " END";
  }
}
