package boveda.settlement.instruction;

import boveda.settlement.desk.Refusal;
import boveda.settlement.market.Market;
import boveda.settlement.market.Security;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Quantity;
import boveda.settlement.records.Records;
import java.math.BigInteger;
import java.util.Optional;

/** Finds the conditions that a modification leaves, where it may release only a part. */
final class PartReleases {
  private final Records records;
  private final Market market;
  private final Instructions instructions;

  PartReleases(Records records, Market market, Instructions instructions) {
    this.records = records;
    this.market = market;
    this.instructions = instructions;
  }

  /**
   * A release adds its quantity to what is released already. One for the whole quantity, or for all
   * that is still held, ends the hold.
   *
   * @param linked whether the instruction has a link once the request is done
   */
  Conditions conditionsAfter(Instruction target, Modify.Change change, boolean linked) {
    Conditions changed = change.applyTo(target.terms().conditions());
    Quantity quantity = change.released();
    if (quantity == null || TermsComparison.isWhole(market, target, quantity)) {
      if (change.held() == null && target.isReleasedInPart() && !changed.allowsParts()) {
        throw new Refusal(
            Code.NARR,
            target.terms().reference()
                + " is released in part; hold or release all of it to forbid parts");
      }
      return changed;
    }
    long titles = titles(target, quantity);
    long held = target.progress().remaining() - target.releasedTitles();
    if (titles == held) {
      return changed;
    }
    requireDivisible(target, changed, linked);
    return new Conditions(
        true, changed.partial(), changed.priority(), target.progress().titles() - held + titles);
  }

  /**
   * What to store of a request that has no reference. Nothing tells a second release of the same
   * quantity from a copy of the first, so it is refused.
   */
  Optional<UnreferencedRelease> unreferenced(Instruction target, Modify.Change change) {
    Quantity quantity = change.released();
    if (quantity == null || TermsComparison.isWhole(market, target, quantity)) {
      return Optional.empty();
    }
    UnreferencedRelease.Key key =
        new UnreferencedRelease.Key(target.folio(), titles(target, quantity));
    if (records.find(UnreferencedRelease.class, key).isPresent()) {
      throw refusal(
          Code.NARR,
          target,
          "this repeats a release that had no reference; to release as much again, send it with a header");
    }
    return Optional.of(new UnreferencedRelease(key));
  }

  private long titles(Instruction target, Quantity quantity) {
    Security security =
        market
            .security(target.isin())
            .orElseThrow(() -> refusal(Code.DSEC, target, "its security is not registered yet"));
    BigInteger titles =
        security
            .titles(quantity)
            .filter(count -> count.signum() > 0)
            .orElseThrow(
                () ->
                    refusal(
                        Code.DQUA,
                        target,
                        quantity + " is not a whole number of titles above zero"));
    long held = target.progress().remaining() - target.releasedTitles();
    if (titles.compareTo(BigInteger.valueOf(held)) > 0) {
      throw refusal(
          Code.DQUA, target, "this releases " + titles + " titles, and " + held + " are on hold");
    }
    return titles.longValueExact();
  }

  private void requireDivisible(Instruction target, Conditions changed, boolean linked) {
    if (!target.delivers() || target.route() == Route.WITHDRAWAL) {
      throw refusal(
          Code.DQUA,
          target,
          target.delivers() ? "a withdrawal is released whole" : "a receipt is released whole");
    }
    if (linked) {
      throw refusal(Code.INVL, target, "it is linked; unlink it first");
    }
    if (!changed.allowsParts()) {
      throw refusal(Code.DQUA, target, "it allows no parts (NPAR)");
    }
    Folio counterpart = target.pairing().counterpart();
    if (counterpart != null && !instructions.get(counterpart).terms().conditions().allowsParts()) {
      throw refusal(Code.DQUA, target, "the counterparty allows no parts (NPAR)");
    }
  }

  private static Refusal refusal(Code code, Instruction target, String why) {
    return new Refusal(code, target.terms().reference() + " cannot be released in part: " + why);
  }
}
