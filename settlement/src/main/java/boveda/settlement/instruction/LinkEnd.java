package boveda.settlement.instruction;

import boveda.settlement.desk.Refusal;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Words;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What decides whether an instruction can be linked.
 *
 * @param folio {@link Folio#NONE} for the instruction that is being entered
 * @param begun whether some of it has settled
 * @param releasedInPart whether a released part of it has yet to settle
 */
record LinkEnd(
    Folio folio,
    String reference,
    LocalDate date,
    boolean abroad,
    boolean deposit,
    boolean begun,
    boolean releasedInPart) {
  static LinkEnd of(Instruction instruction) {
    return new LinkEnd(
        instruction.folio(),
        instruction.terms().reference(),
        instruction.terms().settlementDate(),
        instruction.route() == Route.CROSS_BORDER,
        instruction.route() == Route.DEPOSIT,
        instruction.progress().settledTitles() > 0,
        instruction.isReleasedInPart());
  }

  static LinkEnd entering(Terms terms, Bic depository) {
    boolean abroad = !terms.chain().place().sameInstitution(depository);
    boolean deposit =
        !abroad
            && terms.movement() == Movement.RECEIVE
            && depository.equals(terms.chain().agent().bic());
    return new LinkEnd(
        Folio.NONE, terms.reference(), terms.settlementDate(), abroad, deposit, false, false);
  }

  /** Stands for a target that has not come, of which nothing yet contradicts a link. */
  LinkEnd unknown(String otherReference) {
    return new LinkEnd(Folio.NONE, otherReference, date, abroad, false, false, false);
  }

  /** Refuses a link that could never be kept. */
  void requireCanSettle(Link.Position position, LinkEnd other) {
    String why = obstacle(position, other);
    if (why != null) {
      throw cannotSettle(position, other.reference, why);
    }
  }

  Refusal cannotSettle(Link.Position position, String other, String why) {
    return invalid(reference + " cannot settle " + Words.of(position) + " " + other + ": " + why);
  }

  private @Nullable String obstacle(Link.Position position, LinkEnd other) {
    if (abroad != other.abroad) {
      return "one settles here and the other at the custodian";
    }
    if (releasedInPart || other.releasedInPart) {
      return (releasedInPart ? reference : other.reference)
          + " is released in part; hold or release all of it first";
    }
    String own = position == Link.Position.BEFORE ? null : obstacleToWaitingFor(other);
    return own != null || position == Link.Position.AFTER ? own : other.obstacleToWaitingFor(this);
  }

  private @Nullable String obstacleToWaitingFor(LinkEnd other) {
    if (begun) {
      return "part of " + reference + " has settled";
    }
    if (deposit) {
      return reference + " is a deposit, which settles when its titles reach the vault";
    }
    // Abroad a fail stays open, so the dates need not agree.
    return !abroad && other.date.isAfter(date)
        ? reference + " is due on " + date + ", and " + other.reference + " only on " + other.date
        : null;
  }

  static Refusal invalid(String why) {
    return new Refusal(Code.INVL, why);
  }
}
