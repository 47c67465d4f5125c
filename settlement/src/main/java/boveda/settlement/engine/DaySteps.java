package boveda.settlement.engine;

import static boveda.settlement.engine.Step.step;

import boveda.settlement.corporate.event.Event;
import boveda.settlement.domestic.Cycle;
import boveda.settlement.domestic.Debt;
import boveda.settlement.instruction.InstructionHandler;
import boveda.settlement.statement.HoldingsStatements;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the depository does as the link opens, as the day opens, in a cycle and at the close. */
final class DaySteps {
  private final CoreServices core;
  private final DomesticServices domestic;
  private final CrossBorderServices crossBorder;
  private final PenaltyServices penalties;
  private final ReconciliationServices reconciliation;
  private final RepoServices repo;
  private final RspServices rsp;
  private final EventServices events;
  private final IssuerServices issuer;
  private final HoldingsStatements holdingsStatements;
  private final InstructionHandler instructionHandler;
  private final CorporateActionServices actions;
  private final CustodianEventServices custodianEvents;

  DaySteps(Services services) {
    core = services.core;
    domestic = services.domestic;
    crossBorder = services.crossBorder;
    penalties = services.penalties;
    reconciliation = services.reconciliation;
    repo = services.repo;
    rsp = services.rsp;
    events = services.events;
    issuer = services.issuer;
    holdingsStatements = services.holdingsStatements;
    instructionHandler = services.instructionHandler;
    actions = services.actions;
    custodianEvents = services.custodianEvents;
  }

  List<Step<LocalDate>> linkOpening() {
    return List.of(
        step("fix-overdue-holders", () -> holdersFixed(events.holders.fixOverdue())),
        step("release-elected-titles", actions.elections::releaseAfterRecordDate),
        step("admit-waiting-elections", actions.electionHandler::admitWaiting),
        step("start-due-orders", crossBorder.flow::startDue),
        step("allocate-due-credits", crossBorder.credits::allocateDue),
        step("net-monthly-penalties", penalties.monthlyNet::run),
        step("pay-out-foreign-cash", crossBorder.cash::payOutAll),
        step("send-fail-costs", penalties.failCosts::send),
        step("retry-waiting-inputs", core.inbox::retryWaiting));
  }

  List<Step<LocalDate>> opening() {
    return List.of(
        step("pay-funded-entitlements", issuer.payments::payFunded),
        step("start-due-instructions", domestic.venue::startDue),
        step("admit-registered-securities", domestic.venue::admitAllRegistered),
        step("schedule-first-cycle", domestic.cycles::open),
        step("retry-waiting-inputs", core.inbox::retryWaiting),
        step("bill-repo-fees", repo.fees::bill),
        step("send-trust-statements", repo.trustStatements::sendIfDue));
  }

  List<Step<Cycle>> cycle() {
    return List.of(
        step("collect-debts", this::collectDebts),
        step("select-trades", cycle -> domestic.net.select(cycle, () -> debts(cycle))),
        step("offer-credit", rsp.credit::offer),
        step("plan", domestic.net::plan),
        step("borrow", rsp.credit::borrow),
        step("cover-residues", domestic.net::coverResidues),
        step("book", cycle -> domestic.net.book(cycle, issuer.bankPaper::pay)),
        step("notify-members", domestic.net::notifyMembers),
        step("record-run", domestic.net::recordRun),
        step("repay-rsp-for-deliveries", cycle -> rsp.autoCollateral.repayForDeliveries()),
        step("settle-leftover-transfers", domestic.gross::settleLeftovers),
        step("close-repos-without-leg", repo.closings::settleDue),
        step("pay-compensations", repo.compensations::payDue),
        step("mark-pending", domestic.cycles::markPendingIfSettled),
        step("flag-fallback", domestic.cycles::flagFallback),
        step("refresh-unmatched-reasons", this::refreshUnmatchedReasons));
  }

  /** After an early sweep, the close repeats only the sweep, for pesos that have come since. */
  List<Step<LocalDate>> close() {
    return Stream.concat(
            untilTheSweep().stream().map(step -> step.unless(core.earlySweep::hasRun)),
            fromTheSweep().stream())
        .toList();
  }

  List<Step<LocalDate>> earlySweep() {
    return Stream.concat(untilTheSweep().stream(), fromTheSweep().stream().limit(1)).toList();
  }

  /** Whatever settles or takes pesos at the end of the day belongs here. */
  private List<Step<LocalDate>> untilTheSweep() {
    return List.of(
        // Entitlements are paid before the sweep, which then includes them.
        step("pay-or-default-entitlements", issuer.payments::payOrDefault),
        step("assess-penalties", penalties.penalties::assessToday),
        step("flag-outstanding-duties", crossBorder.duties::flagOutstanding),
        step("collect-due-charges", crossBorder.charges::collectDue),
        step("flag-missing-statement", reconciliation.holdings::flagMissingStatement),
        step("flag-other-missing-statements", reconciliation.statements::flagMissing),
        step("record-omnibus-cash", reconciliation.cash::recordClose),
        step("forget-layout-files", crossBorder.layoutFiles::forgetToday),
        // Bank paper is paid in part only if it cannot net whole. Its holders can spend that part.
        step("net-bank-paper", this::netBankPaper),
        step("net-bank-paper-in-part", this::netBankPaperInPart),
        step("pay-bank-paper-in-part", issuer.bankPaper::payInPart),
        step("run-last-cycle", domestic.cycles::fire),
        step("debit-last-cash-for-bank-paper", issuer.bankPaper::payInPart),
        step("report-bank-paper-defaults", issuer.bankPaper::reportDefaults),
        step("report-undelivered-titles", issuer.undelivered::report),
        step("collect-recoveries", issuer.recoveries::collectAndFlag),
        step("repay-rsp", this::repayRsp),
        step("report-overdue-rsp", rsp.repayments::reportOverdue),
        step(
            "settle-waiting-transfers",
            () -> domestic.gross.settleRemaining(instructionHandler::reviewLinks)),
        step("send-pending-statements", domestic.statements::sendPending),
        step("report-unsettled", domestic.close::report),
        step("cancel-unsettled", domestic.close::cancel),
        step("report-overdue-trust-cover", domestic.trust::reportOverdue),
        step("retain-for-clawbacks", actions.retentions::retainAll));
  }

  private List<Step<LocalDate>> fromTheSweep() {
    return List.of(
        step("sweep-pesos", domestic.sweep::run),
        step("send-holdings-statements", holdingsStatements::send),
        step("check-issued-quantities", core.issuedQuantities::check),
        step("send-movement-statements", domestic.statements::sendMovements),
        step("record-statement-day", domestic.statements::recordDay),
        // Every repo leg that was due has settled or been cancelled by this point.
        step("report-overdue-repos", repo.closings::reportOverdue),
        step("report-unpaid-compensations", repo.compensations::reportUnpaid),
        step("certify-close-outs", repo.certificates::issueForCloseOuts),
        step("expire-defaults", repo.defaults::expire),
        step("instruct-closing-legs", repo.closingLegs::instructNextDay),
        step("value-repos", repo.valuations::valueAll),
        step("mark-adjustments-valued", repo.adjustments::markValued),
        // Nothing more settles today, so holdings are final.
        step("update-split-estimates", this::updateSplitEstimates),
        step("fix-holders", () -> holdersFixed(events.holders.fixDue())),
        step("report-spanish-residents", actions.declarations::reportSpanishResidents),
        step("suspend-for-clawbacks", actions.clawbacks::suspendOverdue));
  }

  /** What a member owes comes before what it wants to buy. */
  private void collectDebts(Cycle cycle) {
    if (cycle.hasPendingWork()) {
      issuer.bankPaper.payCovered();
      issuer.recoveries.collect();
    }
  }

  /** The titles that come back may settle a sale, whose pesos may repay one more. */
  private void repayRsp() {
    while (rsp.repayments.repayCovered()) {
      domestic.cycles.markPending();
      domestic.cycles.fire();
    }
  }

  private void netBankPaper() {
    if (issuer.bankPaper.isAnyDue()) {
      domestic.cycles.markPending();
      domestic.cycles.fire();
    }
  }

  private void netBankPaperInPart() {
    if (issuer.bankPaper.isAnyDue()) {
      domestic.cycles.netParts();
    }
  }

  private List<Debt> debts(Cycle cycle) {
    return cycle.netsParts()
        ? issuer.bankPaper.parts(debts -> domestic.net.raisable(cycle, debts))
        : issuer.bankPaper.debts();
  }

  private void refreshUnmatchedReasons(Cycle cycle) {
    if (cycle.isScheduled()) {
      domestic.matching.refreshReasons();
    }
  }

  private void updateSplitEstimates() {
    forEach(custodianEvents.splits.updateEstimates(), actions.claims::expect);
  }

  private void holdersFixed(List<Event> fixed) {
    forEach(fixed, issuer.payments::holdersFixed);
    forEach(fixed, actions.claims::expect);
  }

  private void forEach(List<Event> due, Consumer<Event> action) {
    core.context.isolation().each(due, Event::workItem, action);
  }
}
