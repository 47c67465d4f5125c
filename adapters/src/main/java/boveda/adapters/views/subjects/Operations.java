package boveda.adapters.views.subjects;

import static boveda.adapters.views.Column.Kind.CODE;
import static boveda.adapters.views.Column.Kind.FLAG;
import static boveda.adapters.views.Column.Kind.FOLIO;
import static boveda.adapters.views.Column.Kind.FORM_VALUES;
import static boveda.adapters.views.Column.Kind.MESSAGE;
import static boveda.adapters.views.Column.Kind.MESSAGE_TYPE;
import static boveda.adapters.views.Column.Kind.NUMBER;
import static boveda.adapters.views.Column.Kind.REASON;
import static boveda.adapters.views.Column.Kind.SENTENCE;
import static boveda.adapters.views.Column.Kind.STATUS;
import static boveda.adapters.views.Column.Kind.TEXT;
import static boveda.adapters.views.Column.Kind.TIME;
import static boveda.adapters.views.Column.Kind.WORD;

import boveda.adapters.views.Subject;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Words;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Collectors;

/** The gateway's own work: messages, cycles, exceptions, users and the audit trail. */
public final class Operations {
  /** Naming every channel lets the database read a party's inputs from the index by channel. */
  public static final String ANY_CHANNEL =
      Arrays.stream(Channel.values())
          .map(Words::of)
          .collect(Collectors.joining("', '", "channel IN ('", "')"));

  public static final Subject INPUTS =
      Subject.from("input")
          .ownedByMember("party")
          .keyedBy("id")
          .column(CODE, "input", "id")
          .columns(TIME, "received_at")
          .columns(CODE, "party", "delivery", "reference")
          .columns(MESSAGE_TYPE, "type")
          .column(
              FOLIO,
              "instruction",
              "(SELECT i.folio FROM request r JOIN instruction i ON i.folio = r.folio AND i.member = r.party"
                  + " WHERE r.party = input.party AND r.reference = input.reference AND r.input = input.id)")
          .columns(WORD, "channel")
          .column(TEXT, "file", "source")
          .columns(NUMBER, "line")
          .column(STATUS, "outcome", "verdict")
          .column(REASON, "reason", "reason_code")
          .column(SENTENCE, "detail", "reason_text")
          .column(MESSAGE, "text", "SUBSTR(text, 1, 8000)")
          .column(SENTENCE, "signature_fault", "proof_fault")
          .column(MESSAGE, "whole_text", "text");

  /** Every parked input has an exception, and the few exceptions are faster to search. */
  public static final Subject PARKED_INPUTS =
      INPUTS.where(
          "id IN (SELECT input FROM exception WHERE subject = 'parked') AND verdict = 'parked'");

  public static final Subject SIGNATURES =
      INPUTS
          .where("proof_method IS NOT NULL")
          .column(WORD, "method", "proof_method")
          .column(CODE, "credential", "proof_credential")
          .column(CODE, "sha256", "proof_digest")
          .column(SENTENCE, "fault", "proof_fault")
          .column(
              CODE.computed(
                  "signature",
                  (row, index) -> Base64.getEncoder().encodeToString(row.getBytes(index)),
                  "proof_signature"));

  public static final Subject OUTPUTS =
      Subject.from("outbox")
          .ownedBy("party")
          .keyedBy("id")
          .columns(TIME, "at")
          .column(CODE, "output", "id")
          .columns(CODE, "party", "number", "reference", "extension")
          .columns(MESSAGE_TYPE, "type")
          .column(FOLIO, "instruction", "(SELECT folio FROM milestone WHERE message = outbox.id)")
          .column(
              STATUS,
              "status",
              "CASE WHEN EXISTS (SELECT 1 FROM unsent WHERE message = outbox.id) THEN 'waiting' ELSE 'sent' END")
          .column(MESSAGE, "text", "body")
          .columns(WORD, "channel")
          .column(FLAG, "repeat", "repeats IS NOT NULL");

  /** The index {@code outbox_statements} serves only a query that names exactly its types. */
  public static final Subject STATEMENTS =
      OUTPUTS.where(
"""
type IN ('MT535', 'MT536', 'MT537', 'MT940', 'MT942', 'MT950', 'semt.002', 'semt.017', 'semt.018',
  'camt.052', 'camt.053', 'penalty-statement', 'trust-statement')""");

  public static final Subject TRANSMISSIONS =
      Subject.from("transmission")
          .keyedBy("party", "reference")
          .columns(CODE, "party", "reference", "subject", "number")
          .columns(WORD, "kind", "status")
          .columns(TEXT, "error");

  public static final Subject HELD_ORDERS =
      Subject.from("held_order h JOIN outbox o ON o.id = h.message")
          .keyedBy("h.message")
          .column(CODE, "order", "h.message")
          .columns(TIME, "at")
          .columns(CODE, "party", "type", "reference")
          .columns(STATUS, "status")
          .column(TIME, "decided_at", "decision_at")
          .column(CODE, "decided_by", "decision_author")
          .column(TEXT, "note", "decision_note")
          .column(MESSAGE, "text", "body");

  /** Members see only the whole market's totals, which name nobody. */
  public static final Subject CYCLES =
      Subject.from("cycle")
          .shared()
          .keyedBy("number")
          .column(CODE, "cycle", "number")
          .columns(TIME, "at")
          .columns(NUMBER, "queued", "whole", "in_part")
          .storedPesos("settled", "pending")
          .columns(SENTENCE, "fallback")
          .operatorOnly("queued", "whole", "in_part", "fallback");

  /** What is waiting for each party, whether it is a member or not. */
  public static final Subject QUEUES =
      Subject.from(
"""
(SELECT id AS party, name FROM member
UNION ALL SELECT 'spei', NULL UNION ALL SELECT 'euroclear', NULL
UNION ALL SELECT 'prices', NULL UNION ALL SELECT 'operator', NULL) p""")
          .keyedBy("p.party")
          .columns(CODE, "party")
          .columns(TEXT, "name")
          .column(
              NUMBER,
              "unsettled",
              "(SELECT COUNT(*) FROM instruction WHERE member = p.party AND open = 1)")
          .column(
              NUMBER,
              "waiting_inputs",
              "(SELECT COUNT(*) FROM waiting_input w CROSS JOIN input i WHERE i.id = w.input AND i.party = p.party)")
          .blank(NUMBER, "connections", "sftp_sessions", "readers", "in_queue", "out_queue")
          .column(NUMBER, "unsent", "(SELECT COUNT(*) FROM unsent WHERE recipient = p.party)")
          .column(
              FLAG,
              "spei_suspended",
              "CASE WHEN name IS NOT NULL THEN EXISTS (SELECT 1 FROM suspension WHERE scope IN (p.party, 'all')) END");

  public static final Subject EXCEPTIONS =
      Subject.from("exception")
          .keyedBy("id")
          .column(CODE, "exception", "id")
          .columns(TIME, "raised_at")
          .columns(SENTENCE, "subject", "detail")
          .columns(CODE, "input")
          .column(STATUS, "status", "CASE open WHEN 1 THEN 'unresolved' ELSE 'resolved' END")
          .column(TIME, "resolved_at", "resolution_at")
          .column(TEXT, "resolved_by", "resolution_author")
          .column(SENTENCE, "note", "resolution_note");

  public static final Subject CHANGES =
      Subject.from("change")
          .keyedBy("id")
          .columns(TIME, "at")
          .columns(CODE, "author", "reference")
          .columns(SENTENCE, "subject", "was", "became");

  public static final Subject USERS =
      Subject.from("portal_user")
          .keyedBy("party", "name")
          .column(TEXT, "user", "name")
          .columns(CODE, "party")
          .columns(WORD, "role")
          .column(
              STATUS,
              "status",
              "CASE WHEN disabled = 1 THEN 'disabled' WHEN locked_until > :epoch THEN 'locked' ELSE 'active' END")
          .columns(NUMBER, "failures")
          .column(FLAG, "has_token", "token_expires > :epoch");

  private static final String APPROVED_INPUTS =
      " FROM input i WHERE i.id BETWEEN a.decision_inputs_first AND a.decision_inputs_last AND i.verdict IN ";

  /** A message that waited for the opening may have been rejected after its approval. */
  private static final String APPROVAL_FAILURE =
      "COALESCE(a.decision_failure_text, (SELECT MIN(i.reason_text)"
          + APPROVED_INPUTS
          + "('rejected', 'unreadable')))";

  private static final String APPROVAL_OUTCOME =
      """
      CASE WHEN a.open = 1 THEN 'awaiting-approval' WHEN a.decision_approved = 0 THEN 'declined'
        WHEN FAILURE IS NULL THEN CASE WHEN EXISTS (SELECT 1 INPUTS ('waiting', 'parked')) THEN 'waiting' ELSE 'approved' END
        WHEN a.decision_inputs_last > a.decision_inputs_first AND EXISTS (SELECT 1 INPUTS ('accepted')) THEN 'partly-failed'
        ELSE 'failed' END"""
          .replace("FAILURE", APPROVAL_FAILURE)
          .replace("INPUTS", APPROVED_INPUTS);

  /** The operator also sees only its own, because it does not approve for members. */
  public static final Subject APPROVALS =
      Subject.from("approval a")
          .where("a.party = :viewer")
          .ownedBy("a.party")
          .keyedBy("a.open", "asked_at", "a.id")
          .column(CODE, "approval", "a.id")
          .columns(TIME, "asked_at")
          .columns(CODE, "asked_by", "reference")
          .columns(WORD, "form")
          .columns(FORM_VALUES, "summary")
          .column(
              WORD,
              "status",
              "CASE decision_approved WHEN 1 THEN 'approved' WHEN 0 THEN 'declined' ELSE 'awaiting-approval' END")
          .column(CODE, "decided_by", "decision_author")
          .column(SENTENCE, "refusal", APPROVAL_FAILURE)
          .amount("amount", "amount_minor", "amount_currency")
          .column(CODE, "currency", "amount_currency")
          .columns(TEXT, "destination")
          .column(TEXT, "declined_for", "decision_reason")
          .column(NUMBER, "titles", "CAST(NULL AS BIGINT)")
          .column(STATUS, "outcome", APPROVAL_OUTCOME);

  /** A member that has set no rule has a row too. */
  public static final Subject APPROVAL_RULES =
      Subject.from("member m LEFT JOIN approval_rule r ON r.party = m.id")
          .ownedByMember("m.id")
          .keyedBy("m.id")
          .column(WORD, "second_person", "COALESCE(r.scope, 'never')")
          .pesos("above", "r.above_minor");

  private Operations() {}
}
