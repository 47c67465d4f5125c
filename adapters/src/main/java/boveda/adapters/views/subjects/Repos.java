package boveda.adapters.views.subjects;

import static boveda.adapters.views.Column.Kind.AMOUNT;
import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.FLAG;
import static boveda.adapters.views.Column.Kind.FOLIO;
import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.STATUS;
import static boveda.adapters.views.Column.Kind.TEXT;
import static boveda.adapters.views.Column.Kind.TIME;
import static boveda.adapters.views.Column.Kind.WORD;
import static boveda.adapters.views.subjects.Expressions.memberOf;
import static boveda.adapters.views.subjects.Expressions.ticker;

import boveda.adapters.views.Subject;

/** Repos, their terms and their fees. Both members of a pair see its rows. */
public final class Repos {
  public static final Subject REPOS =
      Subject.from("repo r")
          .ownedBy(memberOf("borrower"), memberOf("lender"))
          .keyedBy("r.folio")
          .column(FOLIO, "repo", "r.folio")
          .columns(CODE, "borrower", "lender", "isin", "reference_rate")
          .column(
              CODE,
              "own_reference",
              "(SELECT reference FROM instruction WHERE folio IN (r.folio, r.lender_folio) AND member = :viewer LIMIT 1)")
          .column(
              CODE,
              "borrower_reference",
              "(SELECT reference FROM instruction WHERE folio = r.folio)")
          .column(
              CODE,
              "lender_reference",
              "(SELECT reference FROM instruction WHERE folio = r.lender_folio)")
          .operatorOnly("borrower_reference", "lender_reference")
          .columns(NUMBER, "titles", "rate", "spread")
          .column(TEXT, "rate_terms", "COALESCE(reference_rate || ' + ' || spread, rate)")
          .storedPesos("price")
          .pesos("closing_amount", "closing_amount - adjusted_cash")
          .pesos("yielded", "adjusted_cash")
          .column(CODE, "closing_isin", "adjusted_isin")
          .column(NUMBER, "closing_titles", "titles + adjusted_titles")
          .column(WORD, "income", "adjusted_income")
          .columns(TIME, "trade_date", "start", "maturity")
          .column(FLAG, "margined", "initial_haircut IS NOT NULL")
          .column(STATUS, "status", "state")
          .column(TEXT, "borrower_name", nameOf("borrower"))
          .column(TEXT, "lender_name", nameOf("lender"))
          .column(TEXT, "security", ticker("r.isin"))
          .column(FOLIO, "opening_leg", ownLeg("r.folio"))
          .column(FOLIO, "closing_leg", ownLeg("r.closing_leg"))
          .column(NUMBER, "haircut", "initial_haircut")
          .blank(NUMBER, "days")
          .blank(AMOUNT, "premium", "amount_at_maturity")
          .blank(WORD, "certainty")
          .column(WORD, "ending", "ending_cause")
          .column(TIME, "proposed_on", "proposal_made_on")
          .column(TIME, "ends_on", "ending_date")
          .column(NUMBER, "new_rate", "ending_rate")
          .column(NUMBER, "returned_titles", "closing_returned_titles")
          .pesos("repaid", "closing_repaid");

  public static final Subject AGREEMENTS =
      Subject.from("repo_agreement")
          .ownedBy(memberOf("account"), memberOf("counterparty"))
          .keyedBy("account", "counterparty")
          .columns(CODE, "account", "proposed_vendor")
          .column(CODE, "counterparty_account", "counterparty")
          .storedPesos("maintenance_level", "minimum_transfer")
          .column(CODE, "price_vendor", "vendor")
          .columns(FLAG, "title_passes")
          .columns(WORD, "income");

  public static final Subject PARTICIPANTS =
      Subject.from("repo_participant")
          .ownedByMember("member")
          .keyedBy("member")
          .columns(WORD, "institution");

  public static final Subject ADJUSTMENTS =
      Subject.from("repo_adjustment")
          .where("quantity <> 0")
          .ownedBy(memberOf("debtor"), memberOf("creditor"))
          .keyedBy("id")
          .column(CODE, "event", "reference")
          .column(TIME, "date", "effective")
          .columns(FOLIO, "repo")
          .column(WORD, "position", "kind")
          .columns(CODE, "debtor", "creditor", "asset")
          .columns(WORD, "type", "effect")
          .amount("quantity", "quantity", "asset");

  public static final Subject COMPENSATIONS =
      Subject.from("compensation")
          .ownedBy(memberOf("debtor"), memberOf("creditor"))
          .keyedBy("folio")
          .column(FOLIO, "compensation", "folio")
          .columns(FOLIO, "repo")
          .columns(CODE, "debtor", "creditor", "asset")
          .amount("quantity", "quantity", "asset")
          .column(STATUS, "status", "state");

  public static final Subject ELIGIBLE_ASSETS =
      Subject.from("eligible_asset")
          .ownedBy(memberOf("account"))
          .keyedBy("account", "tv")
          .columns(CODE, "account", "tv")
          .columns(NUMBER, "max_days")
          .columns(TEXT, "ratings");

  public static final Subject CERTIFICATES =
      Subject.from("certificate_line")
          .ownedBy(memberOf("claimant"), memberOf("counterparty"))
          .keyedBy("certificate", "line")
          .columns(FOLIO, "certificate", "repo")
          .column(CODE, "number", "certificate")
          .columns(TIME, "issued_at", "due_on")
          .column(CODE, "account", "claimant")
          .column(CODE, "counterparty_account", "counterparty")
          .columns(WORD, "kind")
          .columns(CODE, "asset")
          .amount("quantity", "quantity", "asset")
          .storedPesos("amount");

  public static final Subject FEES =
      Subject.from("repo_fee")
          .ownedByMember("member")
          .keyedBy("month", "member")
          .column(TIME, "month", "SUBSTR(month, 1, 7)")
          .columns(NUMBER, "valuations", "movements")
          .storedPesos("amount")
          .columns(TIME, "billed_on");

  private Repos() {}

  private static String nameOf(String account) {
    return "(SELECT name FROM member WHERE id = " + memberOf(account) + ")";
  }

  /** The reader's side of the trade that a delivery is part of. */
  private static String ownLeg(String delivery) {
    return "(SELECT CASE WHEN member <isViewer> THEN folio ELSE counterpart END FROM instruction WHERE folio = "
        + delivery
        + ")";
  }
}
