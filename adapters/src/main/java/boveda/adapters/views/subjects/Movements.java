package boveda.adapters.views.subjects;

import static boveda.adapters.views.Column.Kind.AMOUNT;
import static boveda.adapters.views.Column.Kind.CAUSE;
import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.FOLIO;
import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.SENTENCE;
import static boveda.adapters.views.Column.Kind.TEXT;
import static boveda.adapters.views.Column.Kind.TIME;
import static boveda.adapters.views.subjects.Expressions.memberOf;
import static boveda.adapters.views.subjects.Expressions.ticker;

import boveda.adapters.views.Subject;

/** The postings of members' cash and titles, each with the operation that caused it. */
public final class Movements {
  private static final String MEMBER = memberOf("p.account");

  /** Folios are one series, so at most one of these tables has a posting's. */
  private static final String SOURCE =
      """
      posting p
      LEFT JOIN instruction i ON i.folio = p.folio AND i.member = SUBSTR(p.account, 1, 5)
      LEFT JOIN payment y ON y.folio = p.folio
      LEFT JOIN event e ON e.folio = p.folio
      LEFT JOIN charge c ON c.folio = p.folio AND c.member = SUBSTR(p.account, 1, 5)""";

  private static final String KIND =
      """
      CASE
        WHEN p.cause = 'settlement' AND i.folio IS NOT NULL THEN CASE
          WHEN i.repo_opening IS NOT NULL THEN 'repo-closing'
          WHEN i.repo_maturity IS NOT NULL THEN 'repo-opening'
          WHEN i.route IN ('own-transfer', 'deposit', 'withdrawal') THEN 'titles-' || i.route
          WHEN i.amount_minor IS NULL THEN 'free-' || i.movement
          WHEN i.movement = 'deliver' THEN 'sale'
          ELSE 'purchase' END
        WHEN y.kind = 'sweep' AND p.cause = 'withdrawal' THEN 'sweep'
        WHEN p.cause = 'withdrawal' AND p.asset <> 'MXN' THEN 'remittance'
        WHEN p.cause = 'deposit' AND p.asset <> 'MXN' THEN 'funding'
        WHEN p.cause = 'transfer' AND y.kind = 'transfer'
          THEN CASE WHEN p.amount > 0 THEN 'transfer-in' ELSE 'transfer-out' END
        ELSE p.cause END""";

  private static final String COUNTERPARTY =
      "CASE WHEN y.kind = 'transfer' THEN (SELECT MIN(name) FROM member WHERE CASE WHEN p.amount > 0"
          + " THEN id = y.member ELSE y.beneficiary IN (id, clabe) END) ELSE "
          + Instructions.COUNTERPARTY
          + " END";

  /** The cash of a settlement is posted within a few rows of its titles. */
  private static final String QUANTITY =
      """
      CASE WHEN LENGTH(p.asset) = 12 THEN ABS(p.amount) WHEN p.cause = 'settlement' THEN
        (SELECT MAX(ABS(t.amount)) FROM posting t WHERE t.id BETWEEN p.id - 4 AND p.id + 4
          AND t.folio + 0 = p.folio AND t.at = p.at AND t.asset = i.isin) END""";

  public static final Subject MOVEMENTS =
      Subject.from(SOURCE)
          .where("EXISTS (SELECT 1 FROM member WHERE id = " + MEMBER + ")")
          .ownedByMember(MEMBER)
          .keyedBy("p.id")
          .column(CODE, "posting", "p.id")
          .column(TIME, "at", "CASE WHEN p.cause <> 'opening' THEN p.at END")
          .column(CODE, "account", "p.account")
          .column(CODE, "asset", "p.asset")
          .amount("amount", "p.amount", "p.asset")
          .amount("money", "CASE WHEN LENGTH(p.asset) = 3 THEN p.amount END", "p.asset")
          .column(NUMBER, "titles", "CASE WHEN LENGTH(p.asset) = 12 THEN p.amount END")
          .column(NUMBER, "quantity", QUANTITY)
          .blank(AMOUNT, "balance")
          .column(CODE, "cause", "p.cause")
          .column(CAUSE, "kind", KIND)
          .column(FOLIO, "folio", "NULLIF(p.folio, 0)")
          .column(CODE, "reference", "p.reference")
          .column(
              TEXT,
              "security",
              ticker("CASE LENGTH(p.asset) WHEN 12 THEN p.asset ELSE COALESCE(i.isin, e.isin) END"))
          .column(TEXT, "counterparty", COUNTERPARTY)
          .column(SENTENCE, "description", "c.description")
          .column(FOLIO, "instruction", "i.folio")
          .column(FOLIO, "event", "e.folio")
          .column(CODE, "event_type", "e.type")
          .column(FOLIO, "payment", "CASE WHEN y.member = " + MEMBER + " THEN y.folio END")
          .column(FOLIO, "charge", "c.folio")
          .column(
              FOLIO,
              "repo",
              "COALESCE((SELECT folio FROM repo WHERE folio = p.folio AND i.folio IS NULL),"
                  + " (SELECT repo FROM compensation WHERE folio = p.folio AND repo IN (SELECT folio FROM repo)))")
          .column(
              FOLIO,
              "collateral_move",
              "(SELECT folio FROM collateral_move WHERE folio = p.folio)");

  private Movements() {}
}
