package boveda.settlement.instruction;

import boveda.settlement.desk.Refusal;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Words;
import java.time.LocalDate;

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
    String link = reference + " cannot settle " + Words.of(position) + " " + other.reference + ": ";
    if (abroad != other.abroad) {
      throw invalid(link + "one settles here and the other at the custodian");
    }
    if (releasedInPart || other.releasedInPart) {
      throw invalid(
          link
              + (releasedInPart ? reference : other.reference)
              + " is released in part; hold or release all of it first");
    }
    if (position != Link.Position.BEFORE) {
      requireCanWaitFor(other, link);
    }
    if (position != Link.Position.AFTER) {
      other.requireCanWaitFor(this, link);
    }
  }

  private void requireCanWaitFor(LinkEnd other, String link) {
    if (begun) {
      throw invalid(link + "part of " + reference + " has settled");
    }
    if (deposit) {
      throw invalid(
          link + reference + " is a deposit, which settles when its titles reach the vault");
    }
    // Abroad a fail stays open, so the dates need not agree.
    if (!abroad && other.date.isAfter(date)) {
      throw invalid(
          link
              + reference
              + " is due on "
              + date
              + ", and "
              + other.reference
              + " only on "
              + other.date);
    }
  }

  static Refusal invalid(String why) {
    return new Refusal(Code.INVL, why);
  }
}
