package boveda.adapters.views.subjects;

import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.FLAG;
import static boveda.adapters.views.Column.Kind.FOLIO;
import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.SENTENCE;
import static boveda.adapters.views.Column.Kind.STATUS;
import static boveda.adapters.views.Column.Kind.TEXT;
import static boveda.adapters.views.Column.Kind.TIME;
import static boveda.adapters.views.Column.Kind.WORD;
import static boveda.adapters.views.subjects.Expressions.memberOf;
import static boveda.adapters.views.subjects.Expressions.ticker;

import boveda.adapters.views.Subject;

/** Entitlements and corporate actions. */
public final class Events {
  /** The reading member, if it is among the holders that were notified of the event. */
  private static final String HOLDER =
      "(SELECT :viewer FROM event_holder h WHERE h.event = e.folio AND SUBSTR(h.account, 1, 5) = :viewer LIMIT 1)";

  public static final Subject EVENTS =
      Subject.from("event e")
          .ownedBy("e.agent", HOLDER)
          .keyedBy("e.folio")
          .column(CODE, "event", "e.reference")
          .columns(FOLIO, "folio")
          .columns(CODE, "isin", "agent")
          .columns(WORD, "type")
          .column(TEXT, "agent_name", "(SELECT name FROM member WHERE id = e.agent)")
          .column(SENTENCE, "announcement", "e.narrative")
          .column(FLAG, "holders_fixed", "e.fixed")
          .columns(WORD, "participation")
          .column(CODE, "participation_code", "UPPER(participation)")
          .column(TEXT, "security", ticker("e.isin"))
          .columns(TIME, "ex_date", "record_date", "payment_date", "deadline")
          .column(STATUS, "status", "stage");

  /** The latest event comes first, with its options in the order of the announcement. */
  public static final Subject OPTIONS =
      ofEvent("event_option x")
          .where("offered = 1")
          .ownedBy("e.agent", HOLDER)
          .keyedBy("-e.folio", "x.place")
          .column(CODE, "option", "x.number")
          .column(WORD, "option_type", "x.type")
          .columns(FLAG, "by_default")
          .column(TEXT, "per_title", "cash_gross_currency || ' ' || cash_gross_per_title")
          .column(
              TEXT,
              "new_titles",
              "stock_isin || COALESCE(' ' || stock_ratio_given || ':' || stock_ratio_held, '')")
          .column(TEXT, "price", "price_currency || ' ' || price_per_title")
          .column(
              TIME,
              "deadline",
              "CASE WHEN e.deadline IS NOT NULL THEN COALESCE(x.deadlines_ours, e.deadline) END");

  public static final Subject HOLDERS =
      ofEvent("event_holder x")
          .keyedBy("x.event", "account")
          .columns(CODE, "account")
          .columns(NUMBER, "titles");

  public static final Subject DISTRIBUTIONS =
      ofEvent("distribution x")
          .keyedBy("x.event", "x.id")
          .column(CODE, "confirmation", "x.reference")
          .columns(TIME, "date")
          .columns(CODE, "option", "asset")
          .columns(WORD, "kind")
          .amount("amount", "amount", "asset")
          .amount("tax", "tax", "asset")
          .column(STATUS, "status", "state");

  /** Each account's share of a distribution. */
  public static final Subject ENTITLEMENTS =
      ofEvent("award a JOIN distribution x ON x.id = a.distribution")
          .where("x.state <> 'dropped'")
          .ownedBy(memberOf("a.account"))
          .keyedBy("a.distribution", "a.account")
          .columns(TIME, "date")
          .columns(CODE, "account", "asset")
          .column(NUMBER, "titles", "a.basis")
          .columns(WORD, "kind")
          .amount("amount", "a.amount", "asset")
          .amount("tax", "a.tax", "asset")
          .column(STATUS, "status", "x.state");

  public static final Subject ISSUER_FUNDS =
      ofEvent("obligation x")
          .keyedBy("x.event")
          .columns(WORD, "kind")
          .columns(CODE, "asset")
          .amount("funds", "funds", "asset")
          .amount("paid", "paid", "asset")
          .column(NUMBER, "titles_redeemed", "redeemed");

  public static final Subject ELECTIONS =
      ofEvent("election x")
          .ownedBy(memberOf("x.account"))
          .keyedBy("x.event", "x.folio")
          .column(CODE, "election", "x.reference")
          .column(FOLIO, "folio", "x.folio")
          .columns(CODE, "account", "option")
          .columns(WORD, "option_type")
          .columns(NUMBER, "titles")
          .column(FOLIO, "control_folio", "charge")
          .column(STATUS, "status", "state");

  public static final Subject BLOCKED_TITLES =
      ofEvent("event_block x")
          .keyedBy("holder", "account", "x.isin")
          .columns(CODE, "account", "transit")
          .column(CODE, "isin", "x.isin")
          .columns(NUMBER, "titles")
          .column(FOLIO, "held_by", "holder");

  public static final Subject CLAWBACKS =
      ofEvent("clawback x")
          .keyedBy("charge")
          .columns(CODE, "member")
          .column(FOLIO, "control_folio", "charge")
          .column(CODE, "currency", "amount_currency")
          .amount("amount", "amount_minor", "amount_currency")
          .columns(TIME, "due_on")
          .column(STATUS, "status", "state");

  public static final Subject RETAINED_CASH =
      Subject.from("retained_cash")
          .keyedBy("charge", "currency")
          .columns(CODE, "member", "currency")
          .column(FOLIO, "control_folio", "charge")
          .amount("amount", "minor", "currency");

  public static final Subject FRACTIONS =
      Subject.from("fraction")
          .keyedBy("isin", "date")
          .columns(CODE, "isin")
          .columns(TIME, "date")
          .columns(NUMBER, "titles");

  public static final Subject MARKET_CLAIMS =
      ofEvent("market_claim x")
          .keyedBy("x.event", "instruction")
          .columns(FOLIO, "instruction")
          .columns(CODE, "account", "buyer")
          .column(WORD, "direction", "CASE sells WHEN 1 THEN 'owes' ELSE 'is-owed' END")
          .columns(NUMBER, "titles")
          .column(FOLIO, "control_folio", "charge")
          .column(STATUS, "status", "state");

  public static final Subject BENEFICIARIES =
      ofEvent("declaration x")
          .keyedBy("x.event", "account", "tax_id")
          .columns(CODE, "account", "tax_id", "country")
          .columns(TEXT, "name", "address")
          .columns(NUMBER, "titles", "percent");

  public static final Subject RECLAIMS =
      ofEvent("reclaim x")
          .keyedBy("x.event", "x.folio")
          .column(FOLIO, "reclaim", "x.folio")
          .columns(CODE, "account")
          .column(CODE, "reference", "x.reference")
          .column(CODE, "currency", "amount_currency")
          .amount("amount", "amount_minor", "amount_currency")
          .amount("refund", "refund", "amount_currency")
          .column(FOLIO, "control_folio", "charge")
          .column(STATUS, "status", "state");

  private Events() {}

  /** Joins a source, which has the alias {@code x}, to its event's reference and type. */
  static Subject ofEvent(String source) {
    return Subject.from(source + " JOIN event e ON e.folio = x.event")
        .column(CODE, "event", "e.reference")
        .column(FOLIO, "event_folio", "e.folio")
        .column(WORD, "type", "e.type");
  }
}
