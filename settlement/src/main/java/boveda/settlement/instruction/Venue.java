package boveda.settlement.instruction;

import boveda.settlement.desk.Origin;
import boveda.settlement.model.Folio;
import java.util.List;
import java.util.function.Consumer;

/**
 * Where instructions settle: here, or through the custodian. A refusal is thrown before any change.
 */
public interface Venue {
  /** Whether the venue takes instructions at this hour. */
  boolean isOpen();

  /**
   * Checks and accepts a new instruction.
   *
   * @param admitted is given its folio once it has passed, before it can match, settle or be sent
   */
  void instruct(Origin origin, Terms terms, Consumer<Folio> admitted);

  /** Cancels an open instruction, starts to, or denies it, and answers which. */
  void cancel(Instruction instruction, Requester requester);

  /** The status that answers a modification: done at once, or accepted and pending. */
  StatusCode answerToModification(Instruction instruction);

  /**
   * Acts on an open instruction's new conditions and its changed links, which are already stored.
   */
  void modified(
      Instruction instruction,
      Modify.Change change,
      Conditions previous,
      List<StoredLink> relinked,
      Requester requester);

  /** Acts on what has changed for an open instruction through another that is linked to it. */
  void relinked(Instruction instruction, List<StoredLink> relinked);
}
