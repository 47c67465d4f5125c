package boveda.settlement.instruction;

import static java.util.Objects.requireNonNull;

import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.ledger.Side;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Reason;
import boveda.settlement.records.Row;
import org.jspecify.annotations.Nullable;

/**
 * An accepted instruction. Its terms always carry the ISIN, however the member named the security.
 */
public record Instruction(
    Folio folio,
    Receipt receipt,
    Terms terms,
    Progress progress,
    Pairing pairing,
    InstructionState state)
    implements Row<Folio> {

  /** What timed work calls it when setting it aside. The two sides of a match share the older's. */
  public String workItem() {
    Folio counterpart = pairing.counterpart();
    return "instruction "
        + (counterpart != null && counterpart.compareTo(folio) < 0 ? counterpart : folio);
  }

  public MemberId member() {
    return receipt.member();
  }

  public Route route() {
    return receipt.route();
  }

  public AccountId account() {
    return AccountId.of(terms.account());
  }

  /** The other account here. Only routes that have one may ask. */
  public AccountId contraAccount() {
    return requireNonNull(receipt.contraAccount());
  }

  public Isin isin() {
    return requireNonNull(terms.security().isin());
  }

  public Status status() {
    return state.status();
  }

  public boolean delivers() {
    return terms.movement() == Movement.DELIVER;
  }

  public boolean isHeld() {
    return terms.conditions().held();
  }

  /** The titles that its own hold does not keep from settling. */
  public long releasedTitles() {
    return isHeld()
        ? Math.max(0, terms.conditions().releasedUpTo() - progress.settledTitles())
        : progress.remaining();
  }

  /** Whether it is held but for a part that has yet to settle. */
  public boolean isReleasedInPart() {
    return isHeld() && releasedTitles() > 0;
  }

  /** Whether it is matched, due and not finished. */
  public boolean awaitsSettlement() {
    return isOpen()
        && (status() == Status.PENDING_SETTLEMENT || status() == Status.PARTIALLY_SETTLED);
  }

  /** Whether it, or what was left of it, is cancelled or rejected. */
  public boolean wasEnded() {
    return !isOpen() && status() != Status.SETTLED;
  }

  /** This instruction's side of a transfer from or to the account. */
  public Side in(LedgerAccount account) {
    return new Side(account, folio, terms.reference());
  }

  public Instruction with(Terms other) {
    return new Instruction(folio, receipt, other, progress, pairing, state);
  }

  public Instruction with(Progress other) {
    return new Instruction(folio, receipt, terms, other, pairing, state);
  }

  public Instruction with(Pairing other) {
    return new Instruction(folio, receipt, terms, progress, other, state);
  }

  public Instruction with(InstructionState other) {
    return new Instruction(folio, receipt, terms, progress, pairing, other);
  }

  /** The same instruction, matched and due, waiting for the given reason. */
  public Instruction pending(@Nullable Reason reason) {
    return with(
        InstructionState.open(
            progress.parts() > 0 ? Status.PARTIALLY_SETTLED : Status.PENDING_SETTLEMENT, reason));
  }

  /** The same instruction with what is left of it cancelled. */
  public Instruction cancelled(@Nullable Reason reason) {
    return with(
        new InstructionState(
            progress.parts() > 0 ? Status.PARTIALLY_SETTLED : Status.CANCELLED, reason, true));
  }

  @Override
  public Folio key() {
    return folio;
  }

  @Override
  public boolean isOpen() {
    return !state.finished();
  }
}
