package boveda.settlement.corporate.recovery;

import boveda.settlement.desk.Origin;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.Requester;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StoredLink;
import boveda.settlement.instruction.Terms;
import boveda.settlement.instruction.Venue;
import boveda.settlement.model.Folio;
import java.util.List;
import java.util.function.Consumer;

/** The way abroad, closed to new instructions of members that are suspended. */
public record GuardedVenue(Venue venue, Clawbacks clawbacks) implements Venue {
  @Override
  public boolean isOpen() {
    return venue.isOpen();
  }

  @Override
  public void instruct(Origin origin, Terms terms, Consumer<Folio> admitted) {
    clawbacks.requireNotSuspended(origin.member());
    venue.instruct(origin, terms, admitted);
  }

  @Override
  public void cancel(Instruction instruction, Requester requester) {
    venue.cancel(instruction, requester);
  }

  @Override
  public StatusCode answerToModification(Instruction instruction) {
    return venue.answerToModification(instruction);
  }

  @Override
  public void modified(
      Instruction instruction,
      Modify.Change change,
      Conditions previous,
      List<StoredLink> relinked,
      Requester requester) {
    venue.modified(instruction, change, previous, relinked, requester);
  }

  @Override
  public void relinked(Instruction instruction, List<StoredLink> relinked) {
    venue.relinked(instruction, relinked);
  }
}
