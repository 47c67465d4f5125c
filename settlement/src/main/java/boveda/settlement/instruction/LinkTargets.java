package boveda.settlement.instruction;

import static boveda.settlement.instruction.LinkEnd.invalid;

import boveda.settlement.desk.Context;
import boveda.settlement.market.Market;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Party;
import java.util.Optional;

/** Finds the instruction that a member's link names. */
final class LinkTargets {
  private final Context context;
  private final Market market;
  private final Instructions instructions;

  LinkTargets(Context context, Market market, Instructions instructions) {
    this.context = context;
    this.market = market;
    this.instructions = instructions;
  }

  /**
   * Empty if it may still come. Another member's folio is answered like one that does not exist.
   */
  Optional<Instruction> find(MemberId member, Link link) {
    Bic owner = link.owner();
    if (owner != null && market.member(owner).filter(one -> one.id().equals(member)).isEmpty()) {
      throw invalid(
          "the linked instruction is said to be " + owner + "'s; a member links only its own");
    }
    Folio folio = link.folio();
    if (folio != null) {
      return Optional.of(
          instructions
              .find(folio)
              .filter(own -> own.member().equals(member))
              .orElseThrow(
                  () ->
                      invalid("member " + member + " has no instruction with the folio " + folio)));
    }
    String reference = link.reference();
    Optional<Instruction> found =
        instructions.findNamed(member, reference).or(() -> instructedFor(member, reference));
    if (found.isEmpty()
        && (reference.equals(Instructions.NO_REFERENCE)
            || context.requests().isTaken(Party.of(member), reference))) {
      throw invalid(reference + " is not the reference of a settlement instruction");
    }
    return found;
  }

  /** Whether the member sent it. A repo's closing leg is instructed by the depository. */
  boolean isMembers(Instruction instruction) {
    return instructions
        .findNamed(instruction.member(), instruction.terms().reference())
        .filter(named -> named.folio().equals(instruction.folio()))
        .isPresent();
  }

  /** The reference of what the depository instructs ends in its folio. */
  private Optional<Instruction> instructedFor(MemberId member, String reference) {
    return Folio.parse(reference.replaceFirst("^[A-Z]+", ""))
        .flatMap(instructions::find)
        .filter(own -> own.member().equals(member) && own.terms().reference().equals(reference));
  }
}
