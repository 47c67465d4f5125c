package boveda.settlement.domestic;

import boveda.settlement.instruction.Instruction;
import boveda.settlement.model.Code;
import boveda.settlement.model.Reason;
import org.jspecify.annotations.Nullable;

/**
 * The reason that one side of a deal is given for not settling. A member's own shortage takes
 * precedence over its counterparty's.
 */
final class PendingReasons {
  private PendingReasons() {}

  static @Nullable Reason hold(Deal deal, Instruction side) {
    if (!deal.hasHold()) {
      return null;
    }
    if (!side.isHeld()) {
      return Code.PRCY.because("the counterparty's instruction is on hold");
    }
    if (side.terms().conditions().releasedUpTo() > 0
        && (deal.instructions().size() == 1 || !deal.receipt().isHeld())) {
      return Code.PREL.because(
          side.isReleasedInPart() && deal.isHeld()
              ? "your instruction is released in part, but the counterparty allows no parts"
              : "your instruction is released in part; the rest is on hold");
    }
    return deal.instructions().size() == 2 && deal.delivery().isHeld() && deal.receipt().isHeld()
        ? Code.BOTH.because("both instructions are on hold")
        : Code.PREA.because("your instruction is on hold; release it to settle");
  }

  static @Nullable Reason shortage(Deal deal, Instruction side, boolean titles, boolean cash) {
    boolean delivers = side.folio().equals(deal.delivery().folio());
    if (titles && delivers) {
      return Code.LACK.because(
          "account " + deal.source().account() + " lacks titles of " + side.isin());
    }
    if (cash) {
      return delivers
          ? Code.CMON.because("the counterparty lacks cash")
          : Code.MONY.because("your peso balance does not cover the amount");
    }
    return titles ? Code.CLAC.because("the counterparty lacks titles") : null;
  }

  /** The titles are there, but a delivery of better priority is served first. */
  static @Nullable Reason behind(Deal deal, Instruction side) {
    return side.folio().equals(deal.delivery().folio())
        ? Code.LACK.because("the titles go first to your deliveries of better priority")
        : shortage(deal, side, true, false);
  }
}
