package boveda.adapters.views.subjects;

import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.FOLIO;
import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.REASON;
import static boveda.adapters.views.Column.Kind.STATUS;
import static boveda.adapters.views.Column.Kind.TIME;
import static boveda.adapters.views.Column.Kind.WORD;
import static boveda.adapters.views.subjects.Expressions.memberOf;

import boveda.adapters.views.Subject;

/** Positions, cash, the peaks trust and the postings behind them. */
public final class Holdings {
  private static final String OWED = "centavos - repaid";

  /** Titles in securities accounts, whose numbers have nine digits and start with a member's. */
  public static final Subject POSITIONS =
      Subject.from("balance b")
          .where("LENGTH(b.account) = 9 AND LENGTH(b.asset) = 12")
          .where(memberOf("b.account") + " IN (SELECT id FROM member)")
          .ownedBy(memberOf("b.account"))
          .keyedBy("b.account", "b.asset")
          .columns(CODE, "account")
          .column(CODE, "isin", "b.asset")
          .column(NUMBER, "titles", "amount");

  /** Every member has a row in pesos, even with no balance. */
  public static final Subject CASH =
      Subject.from(
"""
(SELECT id AS member, 'MXN' AS currency FROM member
UNION SELECT account, asset FROM balance JOIN member ON id = account) c""")
          .ownedByMember("c.member")
          .keyedBy("c.member", "c.currency")
          .columns(CODE, "currency")
          .column(CODE, "account", "c.member")
          .column(
              CODE,
              "clabe",
              "(SELECT clabe FROM member WHERE id = c.member AND c.currency = 'MXN')")
          .amount(
              "balance",
              "COALESCE((SELECT amount FROM balance WHERE account = c.member AND asset = c.currency), 0)",
              "c.currency")
          .amount(
              "earmarked",
              "(SELECT SUM(minor) FROM earmark WHERE member = c.member AND currency = c.currency)",
              "c.currency");

  public static final Subject PAYMENTS =
      Subject.from("payment")
          .ownedByMember("member")
          .keyedBy("folio")
          .columns(FOLIO, "folio")
          .columns(TIME, "day")
          .columns(WORD, "kind", "rail")
          .columns(CODE, "reference", "beneficiary")
          .amount("amount", "amount_minor", "amount_currency")
          .columns(STATUS, "status")
          .column(REASON, "reason", "reason_code");

  public static final Subject TRUST =
      Subject.from("trust_contribution t")
          .ownedByMember("t.member")
          .keyedBy("t.member")
          .pesos("contribution", "centavos")
          .pesos(
              "owed",
              "(SELECT COALESCE(SUM("
                  + OWED
                  + "), 0) FROM trust_cover WHERE open = 1 AND member = t.member)");

  /** A cover is overdue once its due date has closed, which is when the operating day moves on. */
  public static final Subject OVERDUE_COVERS =
      Subject.from("trust_cover")
          .where("open = 1 AND due_on < (SELECT date FROM operating_day)")
          .ownedByMember("member")
          .keyedBy("folio")
          .columns(FOLIO, "folio")
          .column(TIME, "covered_at", "at")
          .columns(TIME, "due_on")
          .pesos("owed", OWED);

  public static final Subject POSTINGS =
      postings("posting")
          .columns(CODE, "entry", "reference")
          .columns(TIME, "at")
          .columns(WORD, "cause")
          .columns(FOLIO, "folio");

  public static final Subject NET_POSTINGS = postings("net_posting");

  private Holdings() {}

  private static Subject postings(String table) {
    return Subject.from(table)
        .keyedBy("id")
        .column(CODE, "posting", "id")
        .columns(CODE, "booking", "account", "asset")
        .amount("amount", "amount", "asset");
  }
}
