package boveda.settlement.custody.order;

import boveda.settlement.desk.Notifier;
import boveda.settlement.desk.Reply;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Requester;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.model.Folio;
import boveda.settlement.records.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cancellation or modification that was sent to the custodian. It is stored to route the answer
 * back to the member.
 *
 * @param reference our message's, which the custodian's answer quotes
 * @param asked the member's own reference for the request
 * @param target the reference by which the member named the instruction
 * @param previous the conditions that a modification replaced
 * @param linked the links that it added, by id
 * @param unlinked those that it removed
 */
public record CustodianRequest(
    String reference,
    Folio folio,
    @Nullable String asked,
    @Nullable String target,
    Reply reply,
    @Nullable Conditions previous,
    List<Long> linked,
    List<Long> unlinked)
    implements Row<String> {
  /** A request that changes no link. */
  public CustodianRequest(
      String reference, Folio folio, Requester requester, @Nullable Conditions previous) {
    this(
        reference,
        folio,
        requester.reference(),
        requester.target(),
        requester.reply(),
        previous,
        List.of(),
        List.of());
  }

  @Override
  public String key() {
    return reference;
  }

  @Override
  public boolean isOpen() {
    return false;
  }

  public void answer(Notifier notifier, Instruction instruction, StatusLine line) {
    new Requester(asked, target, reply).answer(notifier, instruction, line);
  }

  /**
   * Converts an acceptance or a rejection to the status of this request. Other statuses are
   * unchanged.
   */
  public StatusLine about(StatusLine line) {
    boolean cancels = previous == null;
    return switch (line.code()) {
      case ACCEPTED ->
          new StatusLine(
              cancels ? StatusCode.CANCELLATION_ACCEPTED : StatusCode.MODIFICATION_ACCEPTED,
              line.reason());
      case REJECTED ->
          new StatusLine(
              cancels ? StatusCode.CANCELLATION_REJECTED : StatusCode.MODIFICATION_REJECTED,
              line.reason());
      default -> line;
    };
  }
}
