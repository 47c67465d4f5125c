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
import java.math.BigDecimal;

/** The Euroclear link: held positions, payments abroad, charges, penalties and reconciliation. */
public final class CrossBorder {
  /** Null until the custodian has reported a debit or a credit. */
  private static final String CUSTODIANS_PENALTY =
"""
CASE WHEN COALESCE(custodian_credit, custodian_debit) IS NOT NULL
THEN COALESCE(custodian_credit, 0) - COALESCE(custodian_debit, 0) END""";

  public static final Subject HELD_POSITIONS =
      Subject.from("held_position")
          .ownedBy(memberOf("transit"))
          .keyedBy("folio")
          .columns(FOLIO, "folio")
          .column(CODE, "account", "transit")
          .columns(CODE, "isin")
          .columns(NUMBER, "titles")
          .column(TIME, "not_before", "until")
          .columns(FLAG, "awaits_duty", "awaits_realignment");

  public static final Subject REMITTANCES =
      Subject.from("remittance")
          .ownedByMember("member")
          .keyedBy("folio")
          .columns(FOLIO, "folio")
          .columns(TIME, "day")
          .amount("amount", "amount_minor", "amount_currency")
          .column(CODE, "currency", "amount_currency")
          .column(CODE, "bank", "beneficiary_bank")
          .column(CODE, "account", "beneficiary_account")
          .column(STATUS, "status", "stage");

  public static final Subject STANDING_INSTRUCTIONS =
      Subject.from("standing_instruction")
          .ownedByMember("account")
          .keyedBy("account", "asset")
          .column(CODE, "currency", "asset")
          .column(CODE, "bank", "beneficiary_bank")
          .column(CODE, "account", "beneficiary_account")
          .column(TEXT, "name", "beneficiary_name")
          .column(CODE, "intermediary", "beneficiary_intermediary")
          .column(
              SENTENCE,
              "beneficiary",
"""
beneficiary_name || '; ' || beneficiary_account || ' at ' || beneficiary_bank
  || COALESCE(' through ' || beneficiary_intermediary, '')""")
          .column(CODE, "aba", "beneficiary_aba")
          .column(CODE, "bank_account", "beneficiary_bank_account")
          .column(CODE, "bic", "beneficiary_bic")
          .column(TEXT, "address", "beneficiary_address")
          .column(TEXT, "instructions", "beneficiary_instructions")
          .columns(
              TEXT,
              "bank_name",
              "bank_address",
              "intermediary_name",
              "intermediary_address",
              "officer_name",
              "officer_title",
              "officer_address",
              "officer_phone");

  public static final Subject CHARGES =
      Subject.from("charge")
          .ownedByMember("member")
          .keyedBy("folio")
          .columns(FOLIO, "folio")
          .columns(WORD, "kind")
          .amount("amount", "amount_minor", "amount_currency")
          .amount("paid", "paid", "amount_currency")
          .amount("owed", "amount_minor - paid", "amount_currency")
          .column(CODE, "currency", "amount_currency")
          .columns(TIME, "due_on")
          .columns(SENTENCE, "description");

  /**
   * The days that either we or the custodian count as a fail. The amount is the custodian's where
   * it has reported one, and otherwise ours.
   */
  public static final Subject PENALTIES =
      Subject.from("penalty")
          .where("titles > 0 OR " + CUSTODIANS_PENALTY + " <> 0")
          .ownedByMember("member")
          .keyedBy("date", "folio")
          .columns(TIME, "date")
          .columns(FOLIO, "folio")
          .columns(CODE, "reference", "isin", "currency")
          .column(CODE, "type", "UPPER(type)")
          .column(WORD, "payer", "CASE WHEN titles <> 0 THEN payer END")
          .columns(NUMBER, "titles", "price", "per_euro", "member_rate", "counterparty_rate")
          .euros("computed", "cents")
          .euros("custodian", CUSTODIANS_PENALTY)
          .euros("amount", "COALESCE(" + CUSTODIANS_PENALTY + ", cents)")
          .euros("billed", "billed")
          .columns(SENTENCE, "missing");

  public static final Subject PENALTY_MONTHS =
      Subject.from("penalty_bill")
          .ownedByMember("member")
          .keyedBy("folio")
          .columns(FOLIO, "folio")
          .columns(TIME, "month", "reported_on", "due_on")
          .euros("net", "cents");

  /** Each member's highest cost comes first, after the unknown ones, which may be higher still. */
  public static final Subject FAIL_COSTS =
      Subject.from("fail_cost")
          .ownedByMember("member")
          .keyedBy("member", "(cents IS NOT NULL)", "COALESCE(cents, 0)", "folio")
          .columns(CODE, "reference", "isin", "currency")
          .columns(TIME, "settlement_date")
          .columns(NUMBER, "titles", "price")
          .column(TIME, "price_date", "CASE WHEN price IS NOT NULL THEN priced_on END")
          .euros("cost_per_day", "-cents")
          .columns(SENTENCE, "missing");

  /** The custodian may state a fraction of a title, which SQLite cannot subtract exactly. */
  public static final Subject COMPARISONS =
      Subject.from("comparison c")
          .keyedBy("date", "c.isin")
          .columns(TIME, "date")
          .column(TEXT, "security", ticker("c.isin"))
          .columns(CODE, "isin")
          .columns(NUMBER, "custodian", "books")
          .column(
              NUMBER.computed(
                  "difference",
                  (row, index) ->
                      new BigDecimal(row.getString(index))
                          .subtract(BigDecimal.valueOf(row.getLong(index + 1))),
                  "custodian",
                  "books"));

  public static final Subject BREAKS = COMPARISONS.where("CAST(custodian AS NUMERIC) <> books");

  public static final Subject CASH_COMPARISONS =
      Subject.from("cash_comparison")
          .keyedBy("date", "currency")
          .columns(TIME, "date")
          .columns(CODE, "currency")
          .amount("custodian", "custodian", "currency")
          .amount("books", "books", "currency")
          .amount("difference", "custodian - books", "currency");

  public static final Subject ORDER_BREAKS =
      Subject.from("order_break")
          .where("standing = 1")
          .keyedBy("date", "content", "reference", "isin")
          .columns(TIME, "date")
          .column(WORD, "statement", "content")
          .columns(CODE, "reference", "isin")
          .columns(NUMBER, "custodian", "books");

  public static final Subject ALLEGEMENTS =
      Subject.from("custodian_allegement")
          .where("standing = 1")
          .ownedByMember("member")
          .keyedBy("reference")
          .columns(CODE, "reference", "counterparty", "isin")
          .columns(WORD, "movement", "quantity_kind")
          .column(NUMBER, "quantity", "quantity_value")
          .amount("amount", "amount_minor", "amount_currency")
          .column(CODE, "currency", "amount_currency")
          .columns(TIME, "settlement_date");

  public static final Subject CREDITS =
      Subject.from("custodian_cash")
          .where("amount_minor > 0")
          .keyedBy("value_date", "reference")
          .column(CODE, "credit", "reference")
          .column(TIME, "date", "value_date")
          .column(CODE, "currency", "amount_currency")
          .amount("amount", "amount_minor", "amount_currency")
          .amount("booked", "booked", "amount_currency")
          .columns(TEXT, "quoted")
          .column(WORD, "status", "state");

  public static final Subject TITLE_DEBTS =
      Subject.from("title_debt")
          .ownedBy(memberOf("account"))
          .keyedBy("account", "asset")
          .columns(CODE, "account")
          .column(CODE, "isin", "asset")
          .columns(NUMBER, "titles")
          .column(TIME, "date", "since");

  public static final Subject PENALTY_QUERIES =
      Subject.from("penalty_query")
          .ownedByMember("member")
          .keyedBy("date", "folio")
          .columns(TIME, "date", "raised_at")
          .columns(FOLIO, "folio")
          .columns(CODE, "reference")
          .columns(TEXT, "reason", "answer");

  public static final Subject PENALTY_RATES =
      Subject.from("penalty_rate")
          .shared()
          .keyedBy("penalty_class", "since")
          .columns(WORD, "penalty_class")
          .columns(TIME, "since")
          .columns(NUMBER, "basis_points");

  public static final Subject MARKET_ELIGIBILITY =
      Subject.from("market_eligibility")
          .shared()
          .keyedBy("isin", "place")
          .columns(CODE, "isin", "place")
          .columns(FLAG, "eligible", "free_only")
          .columns(TEXT, "currencies");

  public static final Subject SPANISH_ACCOUNTS =
      Subject.from("spanish_account")
          .ownedByMember("member")
          .keyedBy("member", "account")
          .columns(CODE, "account");

  private CrossBorder() {}
}
