package boveda.settlement.domestic;

import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Change;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.DateHorizon;
import boveda.settlement.desk.Origin;
import boveda.settlement.desk.Refusal;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.InstructionState;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Links;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.Pairing;
import boveda.settlement.instruction.Progress;
import boveda.settlement.instruction.Receipt;
import boveda.settlement.instruction.Requester;
import boveda.settlement.instruction.Route;
import boveda.settlement.instruction.Status;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.StatusLines;
import boveda.settlement.instruction.StoredLink;
import boveda.settlement.instruction.Terms;
import boveda.settlement.instruction.TermsCheck;
import boveda.settlement.instruction.Venue;
import boveda.settlement.issue.Issues;
import boveda.settlement.market.Market;
import boveda.settlement.market.Security;
import boveda.settlement.matching.Matching;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Payment;
import boveda.settlement.model.Reason;
import boveda.settlement.model.Words;
import boveda.settlement.records.RowGroups;
import boveda.settlement.suspension.MemberSuspensions;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Takes a domestic instruction from acceptance, through matching, to where it can settle. */
public final class DomesticVenue implements Venue {
  private final Context context;
  private final Market market;
  private final OperatingDay day;
  private final Instructions instructions;
  private final Matching matching;
  private final GrossSettlement gross;
  private final LinkedDeals linked;
  private final DomesticAdmission admission;
  private final Issues issues;
  private final MemberSuspensions members;
  private final DateHorizon horizon;
  private final RowGroups<Isin, Folio, Instruction> unregistered;

  public DomesticVenue(
      Context context,
      Market market,
      OperatingDay day,
      Instructions instructions,
      Matching matching,
      GrossSettlement gross,
      Links links,
      Issues issues,
      MemberSuspensions members) {
    this.context = context;
    this.market = market;
    this.day = day;
    this.instructions = instructions;
    this.matching = matching;
    this.gross = gross;
    linked = new LinkedDeals(instructions, links);
    admission = new DomesticAdmission(market, day, context.settings(), issues);
    this.issues = issues;
    this.members = members;
    horizon = new DateHorizon(context);
    unregistered =
        instructions.groupBy(
            open ->
                open.status() == Status.PENDING_ISSUE
                    ? Optional.of(open.isin())
                    : Optional.empty());
  }

  @Override
  public boolean isOpen() {
    return day.isOpen();
  }

  @Override
  public void instruct(Origin origin, Terms terms, Consumer<Folio> accepted) {
    DomesticAdmission.Admitted admitted = admission.admit(origin.member(), terms);
    Receipt receipt =
        new Receipt(
            origin.member(),
            admitted.route(),
            admitted.contraAccount(),
            origin.reply(),
            context.clock().now(),
            origin.input());
    InstructionState awaitingIssue =
        InstructionState.open(
            Status.PENDING_ISSUE,
            Code.NEWI.because(
                terms.security() + " is not registered yet; the instruction goes on once it is"));
    Instruction instruction =
        new Instruction(
            context.requests().openFolio(),
            receipt,
            admitted.terms(),
            Progress.of(admitted.titles()),
            Pairing.NONE,
            awaitingIssue);
    accepted.accept(instruction.folio());
    if (admitted.registered()) {
      enter(instruction);
    } else {
      instructions.put(instruction);
    }
  }

  @Override
  public void cancel(Instruction instruction, Requester requester) {
    if (instruction.pairing().counterpart() != null) {
      requester.answer(
          context.notifier(),
          instruction,
          new StatusLine(
              StatusCode.CANCELLATION_DENIED,
              Code.NARR.because(
                  "it is matched, and a matched instruction cannot be cancelled; put it on hold to keep it from settling")));
      return;
    }
    Reason reason = Code.CANI.because("cancelled at your request");
    requester.answer(
        context.notifier(), instruction, new StatusLine(StatusCode.CANCELLATION_DONE, reason));
    instructions.put(instruction.cancelled(reason));
  }

  @Override
  public StatusCode answerToModification(Instruction instruction) {
    return StatusCode.MODIFICATION_DONE;
  }

  @Override
  public void modified(
      Instruction instruction,
      Modify.Change change,
      Conditions previous,
      List<StoredLink> relinked,
      Requester requester) {
    // Whether a released part can settle also depends on the counterparty's allowing parts.
    if (instruction.awaitsSettlement()
        && (change.held() != null
            || Deal.of(instruction, instructions).delivery().isReleasedInPart())) {
      if (change.held() != null && instruction.isReleasedInPart()) {
        adviseRelease(instruction);
      }
      advance(Deal.of(instructions.get(instruction.folio()), instructions));
    } else if (!relinked.isEmpty()) {
      relinked(instruction, relinked);
    }
  }

  /** Each release in part is advised with its quantity, though the reason may be the same. */
  private void adviseRelease(Instruction delivery) {
    Instruction released = withMatchedState(Deal.of(delivery, instructions), delivery);
    instructions.put(
        released,
        List.of(StatusLine.of(StatusCode.MATCHED), StatusLines.main(released, day.date())));
  }

  @Override
  public void relinked(Instruction instruction, List<StoredLink> relinked) {
    if (instruction.awaitsSettlement()) {
      Deal deal = Deal.of(instruction, instructions);
      if (linked.binds(deal) || instruction.state().waitsForLink() || isGrossAndReady(deal)) {
        advance(deal);
      }
    }
  }

  /** Resumes the instructions in a security. Outside the day they wait for the opening. */
  public void admitRegistered(Security security) {
    if (day.isOpen()) {
      context
          .isolation()
          .each(unregistered.of(security.isin()), Instruction::workItem, this::admit);
    }
  }

  /** At the opening, resumes those whose security was registered while the day was closed. */
  public void admitAllRegistered() {
    List<Instruction> registered =
        instructions.open(
            open ->
                open.status() == Status.PENDING_ISSUE && market.security(open.isin()).isPresent());
    context.isolation().each(registered, Instruction::workItem, this::admit);
  }

  private void admit(Instruction waiting) {
    TermsCheck check = new TermsCheck(market, waiting.terms());
    Optional<Security> security = check.security();
    long titles = check.titles(security);
    // It may have been accepted under a wider horizon, or by a release that had none.
    horizon.objection(waiting.terms()).ifPresent(check.reasons()::add);
    if (waiting.route() == Route.DEPOSIT || waiting.route() == Route.WITHDRAWAL) {
      DomesticAdmission.checkVault(security.orElseThrow(), check);
    }
    if (check.reasons().isEmpty()) {
      enter(waiting.with(Progress.of(titles)));
    } else {
      instructions.put(
          waiting.with(new InstructionState(Status.REJECTED, check.reasons().get(0), true)));
    }
  }

  /** Starts the deals whose date has come, by priority and then age. */
  public void startDue() {
    advanceAll(open -> open.status() == Status.MATCHED && isDue(open));
  }

  /** Stops or restarts the due deals of a security whose suspension has changed. */
  public void review(Isin isin) {
    advanceAll(open -> open.awaitsSettlement() && open.isin().equals(isin));
  }

  /**
   * Stops or restarts the matched deals of a member whose suspension has changed. Those that fall
   * due at the coming opening are left to it.
   */
  public void reviewMember(MemberId member) {
    advanceAll(
        open ->
            (open.awaitsSettlement() || (open.status() == Status.MATCHED && !isDue(open)))
                && (open.member().equals(member)
                    || Deal.of(open, instructions).counterpartyOf(open).equals(member)));
  }

  private void advanceAll(Predicate<Instruction> test) {
    List<Deal> deals =
        instructions
            .open(
                open -> open.route() != Route.CROSS_BORDER && Deal.isLedBy(open) && test.test(open))
            .stream()
            .map(lead -> Deal.of(lead, instructions))
            .sorted(Comparator.comparingInt(Deal::deliveryPriority))
            .toList();
    context.isolation().each(deals, Deal::workItem, deal -> advanceIfOpen(deal.delivery().folio()));
  }

  /** It may have settled together with an earlier one of the same list. */
  private void advanceIfOpen(Folio folio) {
    if (instructions.isOpen(folio)) {
      advance(Deal.of(instructions.get(folio), instructions));
    }
  }

  private void enter(Instruction instruction) {
    if (instruction.route() != Route.MARKET) {
      start(new Deal(instruction, instruction), instruction);
      return;
    }
    matching
        .pair(instruction)
        .ifPresent(
            counterpart -> {
              Instruction one = instruction.with(new Pairing(counterpart.folio(), null, null));
              Instruction other = counterpart.with(new Pairing(instruction.folio(), null, null));
              start(one.delivers() ? new Deal(one, other) : new Deal(other, one), one);
            });
  }

  /**
   * Notifies both sides of the match, the later instruction first, and settles a free transfer that
   * is ready.
   */
  private void start(Deal deal, Instruction latest) {
    instructions.put(withMatchedState(deal, latest));
    deal.instructions().stream()
        .filter(side -> !side.folio().equals(latest.folio()))
        .forEach(side -> instructions.put(withMatchedState(deal, side)));
    if (isGrossAndReady(deal)) {
      advance(Deal.of(instructions.get(latest.folio()), instructions));
    }
  }

  private void advance(Deal deal) {
    if (isGrossAndReady(deal) && !linked.binds(deal)) {
      gross.attempt(deal);
      return;
    }
    deal.instructions().forEach(side -> instructions.put(withMatchedState(deal, side)));
    if (isGrossAndReady(deal)) {
      gross.attemptTogether(
          Deal.of(instructions.get(deal.delivery().folio()), instructions), this::isGrossAndReady);
    }
  }

  private Instruction withMatchedState(Deal deal, Instruction side) {
    Optional<Reason> stop = memberSuspension(deal, side);
    if (!isDue(side)) {
      return side.with(
          InstructionState.open(
              Status.MATCHED,
              stop.orElseGet(
                  () -> Code.FUTU.because("it settles on " + side.terms().settlementDate()))));
    }
    if (stop.isPresent()) {
      return side.pending(stop.get());
    }
    Optional<Reason> suspension = issues.suspension(side.isin());
    if (suspension.isPresent() && !deal.isHeld()) {
      return side.pending(suspension.get());
    }
    if (side.route() == Route.DEPOSIT && !deal.isHeld()) {
      return side.pending(
          Code.AWSH.because(
              "it settles when the operator confirms that the titles are in the vault"));
    }
    return side.pending(
        !deal.hasHold() && linked.binds(deal)
            ? linked.reason(side)
            : PendingReasons.hold(deal, side));
  }

  private boolean isGrossAndReady(Deal deal) {
    Instruction side = deal.delivery();
    return side.terms().payment() == Payment.FREE
        && side.route() != Route.DEPOSIT
        && isDue(side)
        && !deal.isHeld()
        && !issues.isSuspended(side.isin())
        && memberSuspension(deal, side).isEmpty();
  }

  /** Titles that reach the vault are credited to a suspended member too. */
  private Optional<Reason> memberSuspension(Deal deal, Instruction side) {
    return side.route() == Route.DEPOSIT
        ? Optional.empty()
        : members.pendingReason(side.member(), deal.counterpartyOf(side));
  }

  private boolean isDue(Instruction instruction) {
    return !instruction.terms().settlementDate().isAfter(day.date());
  }

  public void confirmDeposit(ConfirmDeposit command) {
    Instruction deposit = instructions.named(command.member(), command.instruction());
    issues.requireNotSuspended(deposit.isin());
    if (deposit.route() != Route.DEPOSIT || !deposit.state().isFor(Code.AWSH)) {
      throw new Refusal(
          Code.NARR,
          command.instruction()
              + " is not a deposit that is due and waits for its titles; it is "
              + Words.of(deposit.status()));
    }
    gross.settle(new Deal(deposit, deposit));
    Change.log(
        context,
        command.by(),
        command.reference(),
        "deposit " + deposit.folio(),
        "awaited",
        "in the vault");
  }
}
