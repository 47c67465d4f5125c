package boveda.settlement.engine;

import boveda.settlement.corporate.event.EventScheduler;
import boveda.settlement.corporate.event.EventTask;
import boveda.settlement.records.FaultIsolation;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** What follows each business event, in order. No service subscribes to another by itself. */
final class FollowUps {
  private FollowUps() {}

  static void declare(Services services, DaySteps steps, SetAsideWork setAside) {
    FaultIsolation isolation = services.core.context.isolation();
    isolation.setAside().runs(setAside::raise);
    isolation.takenUp().runs(setAside::closeException);
    day(services.core, services.domestic, steps);
    settlement(services.core, services.domestic, services.repo);
    // A sweep may run again for pesos that came late or were stopped, and they repay first too.
    services.domestic.sweep.starting().runs(date -> services.rsp.repayments.repayCovered());
    members(services.core, services.domestic, services.crossBorder);
    crossBorder(services.crossBorder, services.actions, services.custodianEvents);
    penalties(services.crossBorder, services.penalties);
    prices(services.core, services.crossBorder, services.penalties, services.repo);
    repos(services.repo);
    issues(services.core, services.domestic, services.issuer);
    eventTasks(services.events, services.actions, services.custodianEvents);
  }

  private static void day(CoreServices core, DomesticServices domestic, DaySteps steps) {
    FaultIsolation isolation = core.context.isolation();
    core.day.linkOpened().runs(eachAlone(steps.linkOpening(), isolation));
    core.day.opened().runs(eachAlone(steps.opening(), isolation));
    domestic.cycles.started().runs(asOne(steps.cycle(), isolation));
    core.earlySweep.started().runs(eachAlone(steps.earlySweep(), isolation));
    core.day.closing().runs(eachAlone(steps.close(), isolation));
  }

  private static void settlement(CoreServices core, DomesticServices domestic, RepoServices repo) {
    core.instructions.matched().runs(domestic.matching::withdrawAllegement, repo.repos::legMatched);
    core.instructions.fellDue().runs(domestic.cycles::countQueued);
    core.instructions
        .finished()
        .runs(
            domestic.matching::withdrawAllegement,
            core.issuedQuantities::followVault,
            core.links::follow,
            repo.repos::legFinished);
    core.ledger.credited().runs(domestic.gross::noteCredit, key -> domestic.cycles.markPending());
    core.marketChanges.securityRegistered().runs(domestic.venue::admitRegistered);
    domestic.suspensions.resumed().runs(command -> domestic.sweep.runIfClosed());
  }

  private static void members(
      CoreServices core, DomesticServices domestic, CrossBorderServices link) {
    core.memberSuspensions
        .suspended()
        .runs(domestic.venue::reviewMember, link.suspensionHolds::holdOrders);
    link.changeAnswers
        .undone()
        .runs(link.suspensionHolds::holdIfLive, link.deliveryStops::holdIfLive);
    core.memberSuspensions
        .resumed()
        .runs(
            domestic.venue::reviewMember,
            link.suspensionHolds::releaseOrders,
            link.cash::payOut,
            member -> domestic.sweep.runIfClosed());
  }

  private static void issues(CoreServices core, DomesticServices domestic, IssuerServices issuer) {
    core.issues
        .suspensionChanged()
        .runs(isin -> issuer.payments.payResumed(), domestic.venue::review);
    domestic.deposits.paidToDepository().runs(issuer.depositHandler::receive);
  }

  private static void crossBorder(
      CrossBorderServices link,
      CorporateActionServices actions,
      CustodianEventServices custodianEvents) {
    link.debts.incurred().runs(link.deliveryStops::holdOpenDeliveries);
    link.flows.booked().runs(custodianEvents.holderChanges::follow);
    link.cash.payingOut().runs(actions.retentions::retainForeignCash);
    link.realignments.finished().runs(link.flow::continueRealigned);
    link.charges
        .paid()
        .runs(
            link.dutyPayments::releaseTitles,
            actions.clawbacks::markRepaid,
            actions.retentions::release,
            actions.claimBookings::payBuyer,
            actions.elections::sendFunded,
            actions.reclaims::payRefund,
            custodianEvents.cashFollowUp::releaseTitles);
  }

  private static void penalties(CrossBorderServices link, PenaltyServices csdr) {
    link.orders.changed().runs(csdr.penalties::assess, csdr.failCosts::estimate);
    csdr.rates.changed().runs(csdr.penalties::reassess, dates -> csdr.failCosts.estimateAll());
  }

  private static void prices(
      CoreServices core, CrossBorderServices link, PenaltyServices csdr, RepoServices repo) {
    List<Consumer<Set<LocalDate>>> reprice =
        List.of(
            dates -> link.dutyPayments.chargePriced(),
            csdr.penalties::reassess,
            dates -> csdr.failCosts.estimateAll(),
            dates -> repo.valuations.priceAgain(dates::contains));
    core.prices.received().runs(reprice);
    core.rates.changed().runs(reprice);
  }

  private static void repos(RepoServices repo) {
    repo.premiums
        .fixingReceived()
        .runs(
            repo.closingLegs::correct,
            fixing -> repo.closingLegs.instructLate(),
            fixing -> repo.valuations.priceAgain(date -> true));
    repo.repos
        .finished()
        .runs(repo.closings::finish, repo.defaults::finish, repo.certificates::noteCloseOut);
    repo.moves.moved().runs(repo.calls::updateCover);
  }

  private static void eventTasks(
      EventServices events,
      CorporateActionServices actions,
      CustodianEventServices custodianEvents) {
    EventScheduler scheduler = events.scheduler;
    custodianEvents
        .updates
        .published()
        .runs(actions.electionDeadlines::applyNewTerms, actions.taxForms::schedule);
    scheduler.due(EventTask.Task.FUNDING_ENDS).runs(actions.electionDeadlines::dropOverdue);
    scheduler
        .due(EventTask.Task.ELECTIONS_END)
        .runs(actions.electionDeadlines::applyDefault, custodianEvents.endings::completeIfPaid);
    scheduler.due(EventTask.Task.TAX_FORMS_END).runs(actions.taxForms::summarise);
    scheduler
        .due(EventTask.Task.TITLES_CAME)
        .runs(events.holders::notifyNewOwners, event -> actions.electionHandler.admitWaiting());
    scheduler.due(EventTask.Task.ESTIMATE).runs(custodianEvents.splits::estimate);
    scheduler
        .due(EventTask.Task.REVIEW)
        .runs(event -> custodianEvents.proceeds.reconsider(event.folio()));
  }

  /** A fault undoes its own step, and the others go on. */
  private static <T> Consumer<T> eachAlone(List<Step<T>> steps, FaultIsolation isolation) {
    return subject -> steps.forEach(step -> step.runAlone(isolation, subject));
  }

  /** The caller isolates these together, so a fault in any undoes them all. */
  private static <T> Consumer<T> asOne(List<Step<T>> steps, FaultIsolation isolation) {
    return subject ->
        steps.forEach(
            step -> {
              isolation.starting(step.name());
              step.action().accept(subject);
            });
  }
}
