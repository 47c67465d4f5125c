package boveda.routes.simulation;

import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.RepoTerms;
import boveda.settlement.instruction.Terms;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Movement;
import java.time.LocalDateTime;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The model's state of one domestic instruction, from the terms that its member sent. */
final class ModelInstruction {
  final Terms terms;
  final long titles;
  Conditions conditions;
  @Nullable ModelInstruction partner;
  boolean entered;
  boolean toldMatched;
  boolean waitsItsTurn;
  long settled;
  long paid;

  /** How many titles may have settled though it is held. */
  long releasedUpTo;

  /** Since when it has been able to settle. */
  @Nullable LocalDateTime readySince;

  ModelInstruction(Terms terms) {
    this.terms = terms;
    titles = SimulatedMarket.titles(isin(), terms.quantity());
    conditions = terms.conditions();
  }

  Isin isin() {
    return terms.security().isin();
  }

  AccountId account() {
    return AccountId.of(terms.account());
  }

  /** Null for the vault. */
  @Nullable String otherAccount() {
    return terms.chain().agent().account();
  }

  boolean delivers() {
    return terms.movement() == Movement.DELIVER;
  }

  boolean isFree() {
    return terms.amount() == null;
  }

  long centavos() {
    return isFree() ? 0 : terms.amount().minor();
  }

  boolean needsMatching() {
    return otherAccount() != null
        && !(isFree() && otherAccount().startsWith(account().member().value()));
  }

  /** Itself, where it needs no counterpart. */
  ModelInstruction other() {
    return partner == null ? this : partner;
  }

  /** The most titles that may have settled, given both sides' holds. */
  long limit() {
    boolean parts = conditions.allowsParts() && other().conditions.allowsParts();
    return Stream.of(this, other())
        .mapToLong(side -> !side.conditions.held() ? titles : parts ? side.releasedUpTo : 0)
        .min()
        .orElseThrow();
  }

  /** Applies a hold or a release, and returns whether any of it is held afterwards. */
  boolean holdAfter(EngineCall call, Modify.Change change) {
    if (change.held() == null) {
      return conditions.held();
    }
    long part =
        change.released() == null ? titles : SimulatedMarket.titles(isin(), change.released());
    long upTo = part == titles ? titles : Math.max(releasedUpTo, settled) + part;
    call.require(
        part == titles || (conditions.held() && upTo <= titles),
        "no more is released than is held",
        this);
    call.require(
        upTo == titles || (delivers() && conditions.allowsParts()),
        "only a divisible delivery is released in part",
        this);
    releasedUpTo = upTo == titles ? 0 : upTo;
    return change.held() || upTo < titles;
  }

  boolean mirrors(ModelInstruction other) {
    return delivers() != other.delivers()
        && terms.account().equals(other.otherAccount())
        && other.terms.account().equals(otherAccount())
        && isin().equals(other.isin())
        && titles == other.titles
        && isFree() == other.isFree()
        && terms.tradeDate().equals(other.terms.tradeDate())
        && terms.settlementDate().equals(other.terms.settlementDate())
        && Objects.equals(repo(), other.repo())
        && terms.matching().cumEx() == other.terms.matching().cumEx()
        && terms.matching().optOut() == other.terms.matching().optOut()
        && agreeIfBothGiven(
            terms.matching().commonReference(), other.terms.matching().commonReference())
        && agreeIfBothGiven(terms.matching().uti(), other.terms.matching().uti());
  }

  private static boolean agreeIfBothGiven(@Nullable String one, @Nullable String other) {
    return one == null || other == null || one.equals(other);
  }

  /** Each side of a closing leg names its own opening leg, which is not compared. */
  private @Nullable RepoTerms repo() {
    RepoTerms repo = terms.repo();
    boolean isSpread = repo != null && repo.referenceRate() != null && repo.spread() == null;
    return repo == null
        ? null
        : new RepoTerms(
            repo.maturity(),
            isSpread ? null : repo.rate(),
            repo.referenceRate(),
            isSpread ? repo.rate() : repo.spread(),
            repo.closes() ? "" : null);
  }

  @Override
  public String toString() {
    return terms.reference() + " of " + terms.account();
  }
}
