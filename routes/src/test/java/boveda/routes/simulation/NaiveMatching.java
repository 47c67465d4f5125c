package boveda.routes.simulation;

import boveda.settlement.day.DayState;
import boveda.settlement.desk.Letter;
import boveda.settlement.instruction.Cancel;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Confirmation;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.Portion;
import boveda.settlement.instruction.RequestAdvice;
import boveda.settlement.instruction.StatusAdvice;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.Terms;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Matches by scanning every open instruction, and checks each status and confirmation against the
 * rules.
 */
final class NaiveMatching {
  private static final long TOLERANCE = 5000;
  private static final Duration TWO_CYCLES = Duration.ofMinutes(4);

  private final NaiveBalances balances;

  /** Oldest first. */
  private final Map<Folio, ModelInstruction> open = new LinkedHashMap<>();

  private final NaiveSuspensions suspensions = new NaiveSuspensions();
  private final NaiveLinks links = new NaiveLinks();
  private boolean dayIsOpen;

  NaiveMatching(NaiveBalances balances) {
    this.balances = balances;
  }

  void observe(EngineCall call) {
    suspensions.observe(call);
    boolean wasOpen = dayIsOpen;
    call.wrote(DayState.class).forEach(day -> dayIsOpen = day.phase() == DayState.Phase.OPEN);
    List<ModelInstruction> touched = new ArrayList<>();
    List<ModelInstruction> confirmed = new ArrayList<>();
    for (Letter letter : call.letters()) {
      if (letter.notice() instanceof StatusAdvice advice && isDomestic(advice.terms())) {
        touched.add(status(call, advice));
      } else if (letter.notice() instanceof Confirmation confirmation
          && !NaiveRsp.isLeg(confirmation.terms())
          && isDomestic(confirmation.terms())
          && !isMirrorOfOwnTransfer(confirmation, touched)) {
        call.require(wasOpen || dayIsOpen, "settlement is within the day", confirmation.folio());
        ModelInstruction settled = settle(call, confirmation);
        touched.add(settled);
        confirmed.add(settled);
      } else if (letter.notice() instanceof RequestAdvice advice
          && open.containsKey(advice.folio())) {
        answer(call, open.get(advice.folio()), advice.line().code());
      }
    }
    for (ModelInstruction instruction : touched) {
      ModelInstruction other = instruction.other();
      call.require(
          !instruction.needsMatching()
              || (instruction.toldMatched == (instruction.partner != null)
                  && other.toldMatched == instruction.toldMatched),
          "the nearest amount matches, then the oldest",
          instruction,
          other);
      call.require(
          instruction.settled == other.settled
              && instruction.paid == other.paid
              && open.containsValue(instruction) == open.containsValue(other),
          "both sides settle and end alike",
          instruction,
          other);
    }
    confirmed.forEach(settled -> links.requireKept(call, settled));
    boolean closed = wasOpen && !dayIsOpen;
    for (ModelInstruction instruction : open.values()) {
      call.require(
          !closed || !isDue(instruction, call),
          "nothing that was due outlives the close",
          instruction);
      checkProgress(call, instruction);
    }
  }

  private ModelInstruction status(EngineCall call, StatusAdvice advice) {
    if (says(advice, StatusCode.ACCEPTED)) {
      boolean closesRepo = advice.terms().repo() != null && advice.terms().repo().closes();
      ModelInstruction instruction =
          new ModelInstruction(
              closesRepo ? advice.terms() : call.accepted(Instruct.class).orElseThrow().terms());
      open.put(advice.folio(), instruction);
      links.entered(
          advice.folio(),
          instruction,
          closesRepo ? Linkage.NONE : call.accepted(Instruct.class).orElseThrow().linkage());
    }
    ModelInstruction instruction = open.get(advice.folio());
    call.require(instruction != null, "only an open instruction has a status", advice.folio());
    if (says(advice, StatusCode.CANCELLED) || says(advice, StatusCode.REJECTED)) {
      open.remove(advice.folio());
      links.ended(instruction);
      return instruction;
    }
    boolean unregistered =
        advice.lines().stream()
            .anyMatch(line -> line.reason() != null && line.reason().is(Code.NEWI));
    if (!instruction.entered && !unregistered) {
      instruction.entered = true;
      match(instruction);
    }
    instruction.toldMatched |= says(advice, StatusCode.MATCHED);
    return instruction;
  }

  private void match(ModelInstruction instruction) {
    long nearest = TOLERANCE + 1;
    for (ModelInstruction other : open.values()) {
      long gap = Math.abs(instruction.centavos() - other.centavos());
      if (instruction.needsMatching()
          && other.entered
          && other.partner == null
          && instruction.mirrors(other)
          && gap < nearest) {
        nearest = gap;
        instruction.partner = other;
      }
    }
    if (instruction.partner != null) {
      instruction.partner.partner = instruction;
    }
  }

  private ModelInstruction settle(EngineCall call, Confirmation confirmation) {
    ModelInstruction instruction = open.get(confirmation.folio());
    call.require(
        instruction != null && (instruction.partner != null || !instruction.needsMatching()),
        "only what is open and matched settles",
        confirmation.folio());
    call.require(
        isDue(instruction, call) && !isSuspended(instruction),
        "nothing settles early or while suspended",
        instruction);
    Portion part = confirmation.settled();
    instruction.settled += SimulatedMarket.titles(instruction.isin(), part.quantity());
    instruction.paid += instruction.isFree() ? 0 : part.amount().minor();
    boolean divisible =
        !instruction.isFree()
            && instruction.conditions.allowsParts()
            && instruction.other().conditions.allowsParts();
    call.require(
        instruction.settled == instruction.limit()
            || (divisible && instruction.settled < instruction.limit()),
        "only what is released settles, and a part of that only if it is divisible",
        instruction);
    long amount = (instruction.delivers() ? instruction : instruction.other()).centavos();
    long proRata =
        (2 * amount * instruction.settled + instruction.titles) / (2 * instruction.titles);
    call.require(
        instruction.paid == proRata,
        "cash is the deliverer's amount, pro rata",
        instruction,
        instruction.paid,
        proRata);
    if (instruction.settled == instruction.titles) {
      open.remove(confirmation.folio());
    }
    return instruction;
  }

  private void answer(EngineCall call, ModelInstruction instruction, StatusCode answer) {
    if (call.accepted(Instruct.class).isPresent()) {
      call.require(instruction.conditions.held(), "only what is held is released", instruction);
      Conditions held = instruction.conditions;
      instruction.releasedUpTo = 0;
      instruction.conditions = new Conditions(false, held.partial(), held.priority());
    }
    call.accepted(Cancel.class)
        .ifPresent(
            cancel ->
                call.require(
                    (answer == StatusCode.CANCELLATION_DONE) == (instruction.partner == null),
                    "only the unmatched can be cancelled",
                    instruction));
    call.accepted(Modify.class).filter(any -> answer == StatusCode.MODIFICATION_DONE).stream()
        .flatMap(modify -> modify.changes().stream())
        .filter(change -> change.target().equals(instruction.terms.reference()))
        .forEach(change -> modify(call, instruction, change));
  }

  private void modify(EngineCall call, ModelInstruction instruction, Modify.Change change) {
    links.modified(instruction, change);
    Conditions was = instruction.conditions;
    instruction.conditions =
        new Conditions(
            instruction.holdAfter(call, change),
            change.partial() == null ? was.partial() : change.partial(),
            change.priority() == null ? was.priority() : change.priority());
  }

  /**
   * What is covered settles: a free delivery at once unless it waits its turn, and a trade in the
   * next cycles.
   */
  private void checkProgress(EngineCall call, ModelInstruction instruction) {
    boolean ready =
        dayIsOpen
            && instruction.entered
            && instruction.delivers()
            && (instruction.partner != null || !instruction.needsMatching())
            && isDue(instruction, call)
            && instruction.limit() > instruction.settled
            && !isSuspended(instruction)
            && balances.free(BalanceKey.of(instruction.account(), instruction.isin()))
                >= instruction.limit() - instruction.settled
            && balances.free(BalanceKey.pesosOf(instruction.other().account().member()))
                >= instruction.centavos() - instruction.paid
            && !links.waits(instruction)
            && !links.waits(instruction.other());
    instruction.waitsItsTurn = ready && (instruction.waitsItsTurn || isBehindASale(instruction));
    instruction.readySince =
        !ready ? null : instruction.readySince == null ? call.at() : instruction.readySince;
    call.require(
        !ready
            || ((!instruction.isFree() || instruction.waitsItsTurn)
                && call.at().isBefore(instruction.readySince.plus(TWO_CYCLES))),
        "what is covered settles",
        instruction);
  }

  private boolean isBehindASale(ModelInstruction instruction) {
    return open.values().stream()
        .anyMatch(
            sale ->
                sale.delivers()
                    && !sale.isFree()
                    && sale.partner != null
                    && sale.account().equals(instruction.account())
                    && sale.isin().equals(instruction.isin())
                    && sale.conditions.priority() < instruction.conditions.priority());
  }

  private boolean isSuspended(ModelInstruction instruction) {
    boolean isDeposit = !instruction.delivers() && instruction.otherAccount() == null;
    return suspensions.stopsTitles(instruction.isin())
        || (!isDeposit
            && (suspensions.stopsMember(instruction.account().member())
                || suspensions.stopsMember(instruction.other().account().member())))
        || (!instruction.isFree()
            && suspensions.stopsCash(
                instruction.account().member(), instruction.other().account().member()));
  }

  /** A transfer between one member's accounts is confirmed for the other account too. */
  private static boolean isMirrorOfOwnTransfer(
      Confirmation confirmation, List<ModelInstruction> touched) {
    ModelInstruction last = touched.isEmpty() ? null : touched.get(touched.size() - 1);
    return last != null
        && !last.needsMatching()
        && last.terms.reference().equals(confirmation.terms().reference())
        && confirmation.terms().account().equals(last.otherAccount());
  }

  private static boolean isDue(ModelInstruction instruction, EngineCall call) {
    return !instruction.terms.settlementDate().isAfter(call.at().toLocalDate());
  }

  private static boolean isDomestic(Terms terms) {
    return terms.chain().place().equals(SimulatedMarket.DEPOSITORY);
  }

  private static boolean says(StatusAdvice advice, StatusCode code) {
    return advice.lines().stream().anyMatch(line -> line.code() == code);
  }
}
