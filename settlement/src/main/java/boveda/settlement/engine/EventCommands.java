package boveda.settlement.engine;

import static boveda.settlement.desk.Senders.CUSTODIAN;
import static boveda.settlement.desk.Senders.MEMBERS;
import static boveda.settlement.desk.Senders.OPERATOR;

import boveda.settlement.corporate.custodian.Announcement;
import boveda.settlement.corporate.custodian.CloseEvent;
import boveda.settlement.corporate.custodian.CustodianNews;
import boveda.settlement.corporate.custodian.DiscardConfirmation;
import boveda.settlement.corporate.custodian.EventConfirmation;
import boveda.settlement.corporate.custodian.PutHolder;
import boveda.settlement.corporate.custodian.ReleaseConfirmation;
import boveda.settlement.corporate.custodian.ReshareEvent;
import boveda.settlement.corporate.election.CancelElection;
import boveda.settlement.corporate.election.CustodianElectionStatus;
import boveda.settlement.corporate.election.Elect;
import boveda.settlement.corporate.issuer.AnnounceEntitlement;
import boveda.settlement.corporate.issuer.AssignIssuerDeposit;
import boveda.settlement.corporate.issuer.FundEntitlement;
import boveda.settlement.corporate.issuer.PostponeEntitlement;
import boveda.settlement.corporate.issuer.PutAgent;
import boveda.settlement.corporate.issuer.PutProvisionalCertificate;
import boveda.settlement.corporate.issuer.PutTaxStatus;
import boveda.settlement.corporate.issuer.RecoverEntitlement;
import boveda.settlement.corporate.issuer.RefundIssuerDeposit;
import boveda.settlement.corporate.issuer.RemitTax;
import boveda.settlement.corporate.issuer.SetFinalRate;
import boveda.settlement.corporate.issuer.SetHolderAmount;
import boveda.settlement.corporate.issuer.SubscriptionHandler;
import boveda.settlement.corporate.issuer.WithdrawEntitlement;
import boveda.settlement.corporate.recovery.BookClaim;
import boveda.settlement.corporate.recovery.SetOffRetained;
import boveda.settlement.corporate.tax.DecideReclaim;
import boveda.settlement.corporate.tax.DeclareSpanishResident;
import boveda.settlement.corporate.tax.DocumentBeneficiary;
import boveda.settlement.corporate.tax.RequestReclaim;
import boveda.settlement.desk.CommandTable;

/** The commands of corporate events, at home and abroad. */
final class EventCommands {

  private final CommandTable table;
  private final Hours hours;

  EventCommands(CommandTable table, Hours hours) {
    this.table = table;
    this.hours = hours;
  }

  void add(Services services) {
    entitlements(services.issuer);
    custodianEvents(services.custodianEvents);
    elections(services.actions, services.issuer.subscriptionHandler);
    corporateActions(services.actions);
  }

  private void entitlements(IssuerServices issuer) {
    table.add(AnnounceEntitlement.class, MEMBERS, hours.day, issuer.announcements::announce);
    table.add(PostponeEntitlement.class, MEMBERS, hours.day, issuer.announcements::postpone);
    table.add(WithdrawEntitlement.class, MEMBERS, hours.day, issuer.announcements::withdraw);
    table.add(FundEntitlement.class, MEMBERS, hours.day, issuer.funding::fund);
    table.add(SetHolderAmount.class, MEMBERS, hours.day, issuer.funding::setHolderAmount);
    table.add(PutAgent.class, OPERATOR, hours.any, issuer.agents::appoint);
    table.add(PutTaxStatus.class, OPERATOR, hours.any, issuer.withholding::putTaxStatus);
    table.add(RemitTax.class, OPERATOR, hours.day, issuer.withholding::remit);
    table.add(SetFinalRate.class, MEMBERS, hours.day, issuer.finalRates::set);
    table.add(AssignIssuerDeposit.class, OPERATOR, hours.day, issuer.depositHandler::assign);
    table.add(RefundIssuerDeposit.class, OPERATOR, hours.day, issuer.depositHandler::refund);
    table.add(RecoverEntitlement.class, OPERATOR, hours.day, issuer.reversals::recover);
    table.add(PutProvisionalCertificate.class, OPERATOR, hours.any, issuer.undelivered::put);
  }

  private void custodianEvents(CustodianEventServices events) {
    table.add(Announcement.class, CUSTODIAN, hours.link, events.announcements::receive);
    table.add(EventConfirmation.class, CUSTODIAN, hours.link, events.confirmations::receive);
    table.add(CustodianNews.class, CUSTODIAN, hours.link, events.news::receive);
    table.add(ReshareEvent.class, OPERATOR, hours.link, events.resharing::reshare);
    table.add(CloseEvent.class, OPERATOR, hours.link, events.endings::close);
    table.add(ReleaseConfirmation.class, OPERATOR, hours.link, events.heldConfirmations::release);
    table.add(DiscardConfirmation.class, OPERATOR, hours.any, events.heldConfirmations::discard);
    table.add(PutHolder.class, OPERATOR, hours.link, events.heldConfirmations::correctHolder);
  }

  /** An election in a domestic subscription is cash business, and keeps the day's hours. */
  private void elections(CorporateActionServices abroad, SubscriptionHandler home) {
    table.add(
        Elect.class,
        MEMBERS,
        elect -> (home.isSubscription(elect.event()) ? hours.day : hours.link).test(elect),
        (origin, elect) -> {
          if (home.isSubscription(elect.event())) {
            home.elect(origin, elect);
          } else {
            abroad.electionHandler.elect(origin, elect);
          }
        });
    table.add(
        CancelElection.class,
        MEMBERS,
        cancel -> (home.isSubscription(cancel.event()) ? hours.day : hours.link).test(cancel),
        (origin, cancel) -> {
          if (home.isSubscription(cancel.event())) {
            home.cancel(origin, cancel);
          } else {
            abroad.electionCancellations.cancel(origin, cancel);
          }
        });
  }

  private void corporateActions(CorporateActionServices actions) {
    table.add(
        CustodianElectionStatus.class,
        CUSTODIAN,
        hours.link,
        actions.electionCancellations::receiveStatus);
    table.add(SetOffRetained.class, OPERATOR, hours.link, actions.setOffs::setOff);
    table.add(BookClaim.class, OPERATOR, hours.link, actions.claims::bookByHand);
    table.add(
        DocumentBeneficiary.class, MEMBERS, hours.link, actions.declarations::documentBeneficiary);
    table.add(
        DeclareSpanishResident.class, MEMBERS, hours.link, actions.declarations::declareResident);
    table.add(RequestReclaim.class, MEMBERS, hours.link, actions.reclaims::request);
    table.add(DecideReclaim.class, OPERATOR, hours.link, actions.reclaims::decide);
  }
}
