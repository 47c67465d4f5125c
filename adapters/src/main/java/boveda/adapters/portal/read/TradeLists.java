package boveda.adapters.portal.read;

import static boveda.adapters.portal.read.Column.Kind.CODE;
import static boveda.adapters.portal.read.Column.Kind.FLAG;
import static boveda.adapters.portal.read.Column.Kind.FOLIO;
import static boveda.adapters.portal.read.Column.Kind.NUMBER;
import static boveda.adapters.portal.read.Column.Kind.REASON;
import static boveda.adapters.portal.read.Column.Kind.STATUS;
import static boveda.adapters.portal.read.Column.Kind.TEXT;
import static boveda.adapters.portal.read.Column.Kind.TIME;
import static boveda.adapters.portal.read.Column.Kind.WORD;
import static boveda.adapters.portal.read.Column.amount;
import static boveda.adapters.portal.read.Column.instruction;
import static boveda.adapters.portal.read.Column.member;
import static boveda.adapters.portal.read.Column.pesos;
import static boveda.adapters.portal.read.Listing.memberOf;

import boveda.settlement.instruction.Status;
import boveda.settlement.model.Movement;

/** A member's instructions, holdings and cash. */
public final class TradeLists {
  private static final String COUNTERPARTY =
      "COALESCE((SELECT name FROM member WHERE id = SUBSTR(i.contra_account, 1, 5) AND i.route <> 'cross-border'), i.agent_bic, i.agent_scheme || '/' || i.agent_code, i.agent_name)";
  private static final String PAYMENT =
      "CASE WHEN i.amount_minor IS NULL THEN 'free' ELSE 'against' END";

  /** Naming both values of {@code open} lets a page come from the index in order. */
  public static final Listing INSTRUCTIONS =
      Listing.owned("instructions", "instruction i", "i.member")
          .forMembers()
          .where("i.open IN (0, 1)")
          .latestBy("i.folio")
          .filters(
              Filter.containing("reference", "i.reference"),
              Filter.oneOf("status", "i.status", Status.values()),
              Filter.oneOf("movement", "i.movement", Movement.values()),
              Filter.equal("isin", "i.isin"),
              Filter.equal("account", "i.account"),
              Filter.date("from", "i.settlement_date", ">="),
              Filter.date("to", "i.settlement_date", "<="))
          .offers("domestic-instruction", "cross-border-instruction")
          .columns(
              instruction("i.folio"),
              CODE.of("reference"),
              WORD.of("movement"),
              CODE.of("isin"),
              NUMBER.of("titles"),
              amount("amount", "amount_minor", "amount_currency"),
              CODE.of("currency", "amount_currency"),
              TEXT.of("counterparty", COUNTERPARTY),
              TIME.of("settlementDate"),
              STATUS.of("status"),
              REASON.of("reason", "reason_code"));

  /**
   * Others' unmatched instructions, once the member has been told of them, as it would instruct
   * them.
   */
  public static final Listing ALLEGED =
      Listing.owned("alleged", "instruction i", memberOf("i.contra_account"))
          .forMembers()
          .where("i.status = 'pending-match' AND i.route = 'market' AND i.allege_at IS NULL")
          .latestBy("i.folio")
          .onRowsWhere("i.repo_maturity IS NULL", "domestic-instruction")
          .columns(
              TEXT.of("counterparty", "(SELECT name FROM member WHERE id = i.member)"),
              CODE.of("counterpartyAccount", "i.account"),
              CODE.of("account", "i.contra_account"),
              WORD.of(
                  "movement", "CASE i.movement WHEN 'deliver' THEN 'receive' ELSE 'deliver' END"),
              WORD.of("payment", PAYMENT),
              CODE.of("isin"),
              NUMBER.of("titles"),
              pesos("amount", "amount_minor"),
              TIME.of("tradeDate"),
              TIME.of("settlementDate"));

  static final Listing STUCK =
      Listing.owned("stuck", "instruction i", "i.member")
          .forMembers()
          .where("i.open = 1 AND i.status <> 'matched'")
          .latestBy("i.folio")
          .columns(
              instruction("i.folio"),
              CODE.of("reference"),
              WORD.of("movement"),
              TEXT.of("security", ticker("i.isin")),
              NUMBER.of("titles"),
              amount("amount", "amount_minor", "amount_currency"),
              CODE.of("currency", "amount_currency"),
              TEXT.of("counterparty", COUNTERPARTY),
              STATUS.of("status"),
              REASON.of("reason", "reason_code"));

  static final Listing INSTRUCTION =
      Listing.owned("instruction", "instruction i", "i.member")
          .forMembers()
          .by("i.folio")
          .filters(Filter.number("folio", "i.folio"))
          .columns(
              FOLIO.of("folio"),
              CODE.of("reference"),
              STATUS.of("status"),
              REASON.of("reason", "reason_code"),
              TEXT.of("detail", "reason_text"),
              WORD.of("route"),
              WORD.of("movement"),
              WORD.of("payment", PAYMENT),
              CODE.of("account"),
              TEXT.of("security", ticker("i.isin")),
              CODE.of("isin"),
              NUMBER.of("titles"),
              NUMBER.of("settledTitles"),
              amount("amount", "amount_minor", "amount_currency"),
              amount(
                  "settledAmount",
                  "CASE WHEN amount_minor IS NOT NULL THEN settled_cash END",
                  "amount_currency"),
              CODE.of("currency", "amount_currency"),
              TIME.of("tradeDate"),
              TIME.of("settlementDate"),
              TEXT.of("counterparty", COUNTERPARTY),
              CODE.of("counterpartyAccount", "agent_account"),
              CODE.of("place"),
              TEXT.of("client", "COALESCE(client_name, client_bic, client_code)"),
              CODE.of("clientAccount"),
              TIME.of("maturity", "repo_maturity"),
              NUMBER.of("rate", "repo_rate"),
              CODE.of("referenceRate", "repo_reference_rate"),
              NUMBER.of("spread", "repo_spread"),
              FLAG.of("held"),
              FLAG.of("partial", "COALESCE(partial, 1)"),
              NUMBER.of("priority"),
              TEXT.of("narrative"),
              WORD.of(
                  "channel", "(SELECT channel FROM input WHERE id = i.input AND party = i.member)"),
              TIME.of("receivedAt"));

  public static final Listing POSITIONS =
      Listing.owned("positions", "balance b", memberOf("b.account"))
          .where(
              "LENGTH(b.account) = 9 AND LENGTH(b.asset) = 12 AND SUBSTR(b.account, 1, 5) IN (SELECT id FROM member)")
          .by("b.account", "b.asset")
          .filters(Filter.equal("account", "b.account"), Filter.equal("isin", "b.asset"))
          .columns(
              CODE.of("account"),
              WORD.of(
                  "kind", "COALESCE((SELECT kind FROM account WHERE id = b.account), 'transit')"),
              TEXT.of("security", ticker("b.asset")),
              CODE.of("isin", "asset"),
              WORD.of("vault", "(SELECT vault FROM security WHERE isin = b.asset)"),
              NUMBER.of("titles", "amount"));

  public static final Listing HELD =
      Listing.owned("held-positions", "held_position h", memberOf("h.transit"))
          .latestBy("h.folio")
          .columns(
              instruction("h.folio"),
              CODE.of("account", "transit"),
              CODE.of("isin"),
              NUMBER.of("titles"),
              TIME.of("notBefore", "until"),
              FLAG.of("awaitsDuty"),
              FLAG.of("awaitsRealignment"));

  public static final Listing CASH =
      Listing.owned(
              "cash",
              "(SELECT id AS member, 'MXN' AS currency FROM member UNION SELECT account, asset FROM balance JOIN member ON id = account) c",
              "c.member")
          .by("c.member", "c.currency")
          .offers("withdrawal", "transfer", "pass-on-charge")
          .columns(
              member("c.member"),
              CODE.of("currency"),
              amount(
                  "balance",
                  "COALESCE((SELECT amount FROM balance WHERE account = c.member AND asset = c.currency), 0)",
                  "c.currency"),
              amount(
                  "earmarked",
                  "(SELECT SUM(minor) FROM earmark WHERE member = c.member AND currency = c.currency)",
                  "c.currency"));

  public static final Listing PAYMENTS =
      Listing.owned("payments", "payment", "member")
          .latestBy("folio")
          .offers("withdrawal", "transfer")
          .columns(
              FOLIO.of("folio"),
              member("member"),
              TIME.of("date", "day"),
              WORD.of("kind"),
              CODE.of("reference"),
              pesos("amount", "amount_minor"),
              CODE.of("beneficiary"),
              STATUS.of("status"),
              REASON.of("reason", "reason_code"));

  public static final Listing TRUST =
      Listing.owned("trust", "trust_contribution t", "t.member")
          .by("t.member")
          .offers("fund-trust", "repay-trust", "leave-trust")
          .columns(
              member("t.member"),
              pesos("contribution", "centavos"),
              pesos(
                  "owed",
                  "(SELECT COALESCE(SUM(centavos - repaid), 0) FROM trust_cover WHERE open = 1 AND member = t.member)"));

  public static final Listing REMITTANCES =
      Listing.owned("remittances", "remittance", "member")
          .latestBy("folio")
          .columns(
              FOLIO.of("folio"),
              member("member"),
              TIME.of("date", "day"),
              amount("amount", "amount_minor", "amount_currency"),
              CODE.of("currency", "amount_currency"),
              CODE.of("bank", "beneficiary_bank"),
              CODE.of("account", "beneficiary_account"),
              STATUS.of("status", "stage"));

  public static final Listing STANDING =
      Listing.owned("standing-instructions", "standing_instruction", "account")
          .by("account", "asset")
          .offers("put-standing-instruction")
          .columns(
              member("account"),
              CODE.of("currency", "asset"),
              CODE.of("bank", "beneficiary_bank"),
              CODE.of("account", "beneficiary_account"),
              TEXT.of("name", "beneficiary_name"),
              CODE.of("intermediary", "beneficiary_intermediary"));

  /** The custodian's figure counts where it has given one. */
  public static final Listing PENALTIES =
      Listing.owned("penalties", "penalty", "member")
          .where("titles > 0 OR COALESCE(custodian_credit, 0) <> COALESCE(custodian_debit, 0)")
          .latestBy("date", "folio")
          .filters(Filter.date("from", "date", ">="), Filter.date("to", "date", "<="))
          .columns(
              TIME.of("date"),
              member("member"),
              instruction("folio"),
              CODE.of("reference"),
              CODE.of("isin"),
              CODE.of("type", "UPPER(type)"),
              NUMBER.of("titles"),
              NUMBER.of("price"),
              amount("computed", "cents", "'EUR'"),
              amount(
                  "euros",
                  "CASE WHEN COALESCE(custodian_credit, custodian_debit) IS NULL THEN cents ELSE COALESCE(custodian_credit, 0) - COALESCE(custodian_debit, 0) END",
                  "'EUR'"),
              TEXT.of("missing"));

  public static final Listing PENALTY_MONTHS =
      Listing.owned("penalty-months", "penalty_bill", "member")
          .latestBy("folio")
          .columns(
              TIME.of("month"),
              member("member"),
              FOLIO.of("folio"),
              amount("euros", "cents", "'EUR'"),
              TIME.of("reportedOn"),
              TIME.of("dueOn"));

  public static final Listing CHARGES =
      Listing.owned("charges", "charge", "member")
          .latestBy("folio")
          .offers("pass-on-charge")
          .onRows("amend-charge")
          .columns(
              FOLIO.of("folio"),
              member("member"),
              WORD.of("kind"),
              amount("charged", "amount_minor", "amount_currency"),
              amount("paid", "paid", "amount_currency"),
              CODE.of("currency", "amount_currency"),
              TIME.of("dueOn"),
              TEXT.of("description"));

  private TradeLists() {}

  static String ticker(String isin) {
    return "(SELECT tv || ' ' || emisora || ' ' || serie FROM security WHERE isin = " + isin + ")";
  }
}
