package boveda.settlement.instruction;

import boveda.settlement.desk.Mail;
import boveda.settlement.desk.Reply;
import boveda.settlement.model.Party;
import org.jspecify.annotations.Nullable;

/**
 * How to answer a member's cancellation or modification.
 *
 * @param reference the request's own, where it had one
 */
public record Asker(@Nullable String reference, Reply reply) {
  public void answer(Mail mail, Instruction instruction, StatusLine line) {
    mail.send(
        Party.of(instruction.member()),
        reply,
        new RequestAdvice(reference, instruction.folio(), instruction.terms(), line));
  }
}
