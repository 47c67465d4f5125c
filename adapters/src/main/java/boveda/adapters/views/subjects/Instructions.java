package boveda.adapters.views.subjects;

import static boveda.adapters.views.Column.Kind.AMOUNT;
import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.FLAG;
import static boveda.adapters.views.Column.Kind.FOLIO;
import static boveda.adapters.views.Column.Kind.MESSAGE;
import static boveda.adapters.views.Column.Kind.MESSAGE_TYPE;
import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.REASON;
import static boveda.adapters.views.Column.Kind.SENTENCE;
import static boveda.adapters.views.Column.Kind.STATUS;
import static boveda.adapters.views.Column.Kind.TEXT;
import static boveda.adapters.views.Column.Kind.TIME;
import static boveda.adapters.views.Column.Kind.WORD;
import static boveda.adapters.views.subjects.Expressions.memberOf;
import static boveda.adapters.views.subjects.Expressions.ticker;

import boveda.adapters.views.Subject;

/** Settlement instructions, and the messages about them. */
public final class Instructions {
  private static final String PAYMENT =
      "CASE WHEN i.amount_minor IS NULL THEN 'free' ELSE 'against' END";

  /** A repo has the folio of its opening delivery, and a closing leg quotes the opening one. */
  private static final String REPO =
"""
(SELECT MIN(r.folio) FROM instruction o JOIN repo r ON r.folio IN (o.folio, o.counterpart)
WHERE i.repo_maturity IS NOT NULL AND o.folio = COALESCE(
  (SELECT folio FROM request WHERE party = i.member AND reference = i.repo_opening), i.folio))""";

  private static final String HOLD =
"""
CASE WHEN i.open = 1 AND i.held = 1 THEN
  CASE WHEN i.released_up_to > i.settled_titles THEN 'released-in-part' ELSE 'on-hold' END END""";

  static final String COUNTERPARTY =
"""
COALESCE((SELECT name FROM member WHERE id = SUBSTR(i.contra_account, 1, 5) AND i.route <> 'cross-border'),
  i.agent_bic, i.agent_scheme || '/' || i.agent_code, i.agent_name)""";

  public static final Subject INSTRUCTIONS =
      Subject.from("instruction i")
          .ownedByMember("i.member")
          .keyedBy("i.folio")
          .columns(FOLIO, "folio")
          .columns(CODE, "reference", "account", "isin", "place", "client_account")
          .columns(WORD, "route", "movement")
          .column(WORD, "payment", PAYMENT)
          .columns(STATUS, "status")
          .column(REASON, "reason", "reason_code")
          .column(SENTENCE, "detail", "reason_text")
          .column(
              TEXT,
              "security",
              "COALESCE("
                  + ticker("i.isin")
                  + ", i.isin, i.tv || ' ' || i.emisora || ' ' || i.serie)")
          .columns(NUMBER, "titles", "settled_titles", "priority")
          .amount("amount", "amount_minor", "amount_currency")
          .amount(
              "settled_amount",
              "CASE WHEN amount_minor IS NOT NULL THEN settled_cash END",
              "amount_currency")
          .column(CODE, "currency", "amount_currency")
          .columns(TIME, "trade_date", "settlement_date", "received_at")
          .column(TEXT, "counterparty", COUNTERPARTY)
          .column(CODE, "counterparty_account", "agent_account")
          .column(TEXT, "client", "COALESCE(client_name, client_bic, client_code)")
          .column(TIME, "maturity", "repo_maturity")
          .column(NUMBER, "rate", "repo_rate")
          .column(CODE, "reference_rate", "repo_reference_rate")
          .column(NUMBER, "spread", "repo_spread")
          .columns(FLAG, "held")
          .column(STATUS, "hold", HOLD)
          .column(
              NUMBER,
              "released_titles",
              "CASE WHEN i.open = 1 AND released_up_to > settled_titles THEN released_up_to - settled_titles END")
          .column(FLAG, "partial", "COALESCE(partial, 1)")
          .columns(TEXT, "narrative")
          .columns(WORD, "cum_ex")
          .columns(FLAG, "opt_out")
          .columns(CODE, "common_reference", "uti", "input")
          .column(FOLIO, "repo", REPO)
          .column(
              WORD,
              "channel",
              "(SELECT channel FROM input WHERE id = i.input AND party = i.member)");

  /**
   * Instructions that were refused, and so have no folio. Their terms are only in their text, from
   * which a list fills them in.
   */
  public static final Subject REFUSED =
      Subject.from("input")
          .where("verdict IN ('rejected', 'unreadable')")
          .where("type IN ('MT540', 'MT541', 'MT542', 'MT543', 'sese.023', 'sese.033', 'layout')")
          .where("party <isViewer> AND party IN (SELECT id FROM member)")
          .ownedByMember("party")
          .keyedBy("id")
          .column(CODE, "input", "id")
          .columns(TIME, "received_at")
          .columns(CODE, "reference", "type")
          .column(STATUS, "status", "'rejected'")
          .column(REASON, "reason", "reason_code")
          .column(SENTENCE, "detail", "reason_text")
          .columns(MESSAGE, "text")
          .blank(WORD, "movement")
          .blank(CODE, "isin", "currency", "account")
          .blank(TEXT, "security", "counterparty")
          .blank(NUMBER, "titles")
          .blank(AMOUNT, "amount")
          .blank(TIME, "settlement_date");

  /**
   * Unmatched instructions that have been alleged to their counterparty, with the terms that the
   * counterparty would have to instruct.
   */
  public static final Subject ALLEGEMENTS =
      Subject.from("instruction i")
          .where("i.status = 'pending-match' AND i.route = 'market' AND i.allege_at IS NULL")
          .ownedBy(memberOf("i.contra_account"))
          .keyedBy("i.folio")
          .column(TEXT, "counterparty", "(SELECT name FROM member WHERE id = i.member)")
          .column(CODE, "counterparty_account", "i.account")
          .column(CODE, "account", "i.contra_account")
          .column(
              WORD, "movement", "CASE i.movement WHEN 'deliver' THEN 'receive' ELSE 'deliver' END")
          .column(WORD, "payment", PAYMENT)
          .columns(CODE, "isin")
          .columns(NUMBER, "titles")
          .pesos("amount", "amount_minor")
          .columns(TIME, "trade_date", "settlement_date")
          .columns(WORD, "cum_ex")
          .columns(FLAG, "opt_out")
          .columns(CODE, "common_reference", "uti");

  /** The outcome of everything that members instructed: trades, payments and rejected requests. */
  public static final Subject OUTCOMES =
      Subject.from(
"""
(SELECT member, reference, status, reason_code, settled_titles, amount_currency, settled_cash
FROM instruction
UNION ALL
SELECT member, reference, status, reason_code, 0, amount_currency,
  CASE status WHEN 'settled' THEN amount_minor ELSE 0 END
FROM payment WHERE kind <> 'sweep'
UNION ALL
SELECT party, reference, 'rejected', refusal_code, 0, NULL, 0
FROM request
WHERE refusal_code IS NOT NULL AND kind IN ('instruction', 'repo', 'payment')
  AND party IN (SELECT id FROM member)) outcomes""")
          .ownedByMember("member")
          .keyedBy("member", "reference")
          .columns(CODE, "reference")
          .columns(STATUS, "status")
          .column(REASON, "reason", "reason_code")
          .columns(NUMBER, "settled_titles")
          .amount("settled_amount", "settled_cash", "amount_currency");

  /** Each status advice and confirmation that a member was sent about an instruction. */
  public static final Subject TIMELINE =
      Subject.from("milestone m JOIN outbox o ON o.id = m.message")
          .ownedBy("o.party")
          .keyedBy("m.message")
          .columns(FOLIO, "folio")
          .columns(TIME, "at")
          .columns(STATUS, "event")
          .column(REASON, "reason", "reason_code")
          .column(SENTENCE, "detail", "reason_text");

  /** The confirmations among those: one for each part that settled. */
  public static final Subject PARTS =
      TIMELINE
          .where("quantity_value IS NOT NULL")
          .column(NUMBER, "part", "ROW_NUMBER() OVER (ORDER BY m.message)")
          .column(NUMBER, "quantity", "quantity_value")
          .amount("amount", "amount_minor", "amount_currency")
          .column(CODE, "currency", "amount_currency");

  /**
   * An instruction's links as it sees them, whichever of the two gave each, and its pool. A view
   * must filter it by {@code folio}.
   */
  public static final Subject LINKS =
      Subject.from(
              "link l LEFT JOIN instruction o ON o.folio = CASE WHEN l.source = :folio THEN l.target ELSE l.source END")
          .where("(l.source = :folio OR l.target = :folio) AND l.state <> 'unlinked'")
          .ownedByMember("l.member")
          .keyedBy("l.id")
          .column(FOLIO, "folio", ":folio")
          .column(
              WORD,
              "link",
              "CASE WHEN l.source = :folio OR l.position = 'with' THEN l.position WHEN l.position = 'after' THEN 'before' ELSE 'after' END")
          .column(
              CODE,
              "linked_to",
              "CASE WHEN l.pool_founder IS NULL THEN COALESCE(o.reference, l.reference) END")
          .column(STATUS, "status", "o.status")
          .column(CODE, "pool", "CASE WHEN l.pool_founder IS NOT NULL THEN l.reference END")
          .column(NUMBER, "pool_size", "l.pool_size");

  /** The messages in and out about one instruction. A view must filter it by {@code folio}. */
  public static final Subject MESSAGES =
      Subject.from(
"""
(SELECT 'in' AS direction, id, party, received_at AS at, type, reference, text FROM input
WHERE id IN (SELECT input FROM instruction WHERE folio = :folio
  UNION SELECT r.input FROM milestone m CROSS JOIN request r
  WHERE m.folio = :folio AND r.party = :viewer AND r.reference = m.request)
UNION ALL
SELECT 'out', id, party, at, type, reference, body FROM outbox
WHERE id IN (SELECT message FROM milestone WHERE folio = :folio)) messages""")
          .ownedBy("party")
          .keyedBy("at", "direction", "id")
          .column(FOLIO, "folio", ":folio")
          .columns(TIME, "at")
          .columns(WORD, "direction")
          .columns(MESSAGE_TYPE, "type")
          .columns(CODE, "reference")
          .column(CODE, "input", "CASE direction WHEN 'in' THEN id END")
          .column(CODE, "output", "CASE direction WHEN 'out' THEN id END")
          .columns(MESSAGE, "text");

  private Instructions() {}
}
