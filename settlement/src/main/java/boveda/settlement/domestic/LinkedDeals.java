package boveda.settlement.domestic;

import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.Links;
import boveda.settlement.instruction.Route;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Payment;
import boveda.settlement.model.Reason;
import boveda.settlement.model.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The links of instructions, seen as links between deals. A deal is bound by those of both sides.
 */
final class LinkedDeals {
  private final Instructions instructions;
  private final Links links;

  LinkedDeals(Instructions instructions, Links links) {
    this.instructions = instructions;
    this.links = links;
  }

  /** Whether it waits for others, and so cannot settle by itself. */
  boolean binds(Deal deal) {
    return links.binds(deal.delivery().folio()) || links.binds(deal.receipt().folio());
  }

  /** The free transfers that have a link and are matched and due, oldest first. */
  List<Deal> dueTransfers() {
    return links.linked().stream()
        .filter(one -> one.awaitsSettlement() && one.terms().payment() == Payment.FREE)
        .filter(one -> one.route() != Route.CROSS_BORDER && one.route() != Route.DEPOSIT)
        .map(one -> Deal.of(one, instructions))
        .distinct()
        .toList();
  }

  /** Whether something that it waits for is missing or has ended. */
  boolean hasObstacle(Deal deal) {
    return deal.instructions().stream().anyMatch(side -> links.obstacle(side.folio()).isPresent());
  }

  /** The instructions that must settle in full for the deal to settle. */
  List<Folio> prerequisites(Deal deal) {
    return deal.instructions().stream()
        .flatMap(side -> links.prerequisites(side.folio()).stream())
        .toList();
  }

  /** Whether it settles after an instruction that is still open. */
  boolean follows(Deal deal) {
    return deal.instructions().stream()
        .anyMatch(side -> !links.partners(side.folio(), Link.Position.AFTER).isEmpty());
  }

  /** The deal and all that it needs, directly or not; empty unless every one of them is ready. */
  List<Deal> withPrerequisites(Deal deal, Predicate<Deal> ready) {
    List<Deal> group = new ArrayList<>(List.of(deal));
    Set<Folio> seen = new HashSet<>(Set.of(deal.delivery().folio()));
    for (int i = 0; i < group.size(); i++) {
      if (!ready.test(group.get(i)) || hasObstacle(group.get(i))) {
        return List.of();
      }
      for (Folio folio : prerequisites(group.get(i))) {
        Deal other = Deal.of(instructions.get(folio), instructions);
        if (seen.add(other.delivery().folio())) {
          group.add(other);
        }
      }
    }
    return group;
  }

  /**
   * What one side of a bound deal is told. It names only the member's own instructions.
   *
   * @param hindered whether an instruction has a cause of its own to wait; such a one is named
   *     first
   */
  Reason reason(Instruction side, Predicate<Instruction> hindered) {
    return links
        .obstacle(side.folio())
        .or(() -> awaited(side, Link.Position.AFTER, hindered))
        .or(() -> awaited(side, Link.Position.WITH, hindered))
        .orElse(
            Code.LINK.because("the counterparty's instruction waits for one that it is linked to"));
  }

  /** The same, judging the others by the reasons that they were last given. */
  Reason reason(Instruction side) {
    return reason(side, other -> !other.state().waitsForLink());
  }

  private Optional<Reason> awaited(
      Instruction side, Link.Position position, Predicate<Instruction> hindered) {
    List<Instruction> partners =
        links.partners(side.folio(), position).stream().map(instructions::get).toList();
    return partners.stream()
        .filter(hindered)
        .findFirst()
        .or(() -> partners.stream().findFirst())
        .map(
            other ->
                Code.LINK.because(
                    "it settles "
                        + Words.of(position)
                        + " "
                        + other.terms().reference()
                        + ", and waits for it"));
  }
}
