package boveda.settlement.engine;

import static boveda.settlement.desk.Senders.CUSTODIAN;
import static boveda.settlement.desk.Senders.MEMBERS;
import static boveda.settlement.desk.Senders.OPERATOR;

import boveda.settlement.custody.BookCorrection;
import boveda.settlement.custody.BookFunding;
import boveda.settlement.custody.BookSettlement;
import boveda.settlement.custody.ConfirmRealignment;
import boveda.settlement.custody.CustodianConfirmation;
import boveda.settlement.custody.CustodianStatus;
import boveda.settlement.custody.EndOrder;
import boveda.settlement.custody.PutMarketEligibility;
import boveda.settlement.custody.PutSpanishAccount;
import boveda.settlement.custody.PutTreatment;
import boveda.settlement.desk.CommandTable;
import boveda.settlement.foreign.AmendCharge;
import boveda.settlement.foreign.CustodianCash;
import boveda.settlement.foreign.CustodianCashEntries;
import boveda.settlement.foreign.DismissCredit;
import boveda.settlement.foreign.PassOnCharge;
import boveda.settlement.foreign.PutStandingInstruction;
import boveda.settlement.foreign.RemittanceOutcomes;
import boveda.settlement.penalties.AnswerPenaltyQuery;
import boveda.settlement.penalties.CustodianPenalties;
import boveda.settlement.penalties.PutPenaltyRate;
import boveda.settlement.penalties.QueryPenalty;
import boveda.settlement.reconciliation.CustodianHoldings;
import boveda.settlement.reconciliation.cash.CustodianBalance;
import boveda.settlement.reconciliation.orders.CustodianAllegement;
import boveda.settlement.reconciliation.orders.CustodianTransactions;

/** The commands of the link: orders abroad, foreign cash, penalties and statements. */
final class CrossBorderCommands {

  private final CommandTable table;
  private final Hours hours;

  CrossBorderCommands(CommandTable table, Hours hours) {
    this.table = table;
    this.hours = hours;
  }

  void add(Services services) {
    crossBorder(services.crossBorder);
    foreignCash(services.crossBorder);
    penalties(services.penalties);
    reconciliation(services.reconciliation);
  }

  private void crossBorder(CrossBorderServices link) {
    table.add(CustodianStatus.class, CUSTODIAN, hours.link, link.statuses::receive);
    table.add(CustodianConfirmation.class, CUSTODIAN, hours.link, link.confirmations::receive);
    table.add(BookSettlement.class, OPERATOR, hours.link, link.confirmations::bookByHand);
    table.add(BookCorrection.class, OPERATOR, hours.link, link.corrections::book);
    table.add(EndOrder.class, OPERATOR, hours.link, link.finalStatuses::endByHand);
    table.add(ConfirmRealignment.class, OPERATOR, hours.any, link.realignments::confirm);
    table.add(PutTreatment.class, OPERATOR, hours.any, link.treatments::put);
    table.add(PutMarketEligibility.class, OPERATOR, hours.any, link.eligibilities::put);
    table.add(PutSpanishAccount.class, OPERATOR, hours.any, link.spanishAccounts::put);
  }

  private void foreignCash(CrossBorderServices link) {
    table.add(CustodianCash.class, CUSTODIAN, hours.link, link.cashAdvices::receive);
    table.add(CustodianCashEntries.class, CUSTODIAN, hours.link, link.cashAdvices::receiveAll);
    table.add(RemittanceOutcomes.class, CUSTODIAN, hours.link, link.remittances::receive);
    table.add(BookFunding.class, OPERATOR, hours.link, link.credits::bookByHand);
    table.add(DismissCredit.class, OPERATOR, hours.link, link.credits::dismiss);
    table.add(PassOnCharge.class, OPERATOR, hours.any, link.charges::passOn);
    table.add(AmendCharge.class, OPERATOR, hours.link, link.charges::amend);
    table.add(PutStandingInstruction.class, MEMBERS, hours.any, link.cash::putStandingInstruction);
  }

  private void penalties(PenaltyServices penalties) {
    table.add(CustodianPenalties.class, CUSTODIAN, hours.link, penalties.check::receive);
    table.add(PutPenaltyRate.class, OPERATOR, hours.any, penalties.rates::put);
    table.add(QueryPenalty.class, MEMBERS, hours.any, penalties.queries::query);
    table.add(AnswerPenaltyQuery.class, OPERATOR, hours.any, penalties.queries::answer);
  }

  /** A statement waits with the confirmations, so that it is never compared ahead of them. */
  private void reconciliation(ReconciliationServices statements) {
    table.add(CustodianHoldings.class, CUSTODIAN, hours.link, statements.holdings::receive);
    table.add(CustodianTransactions.class, CUSTODIAN, hours.link, statements.orders::receive);
    table.add(CustodianBalance.class, CUSTODIAN, hours.link, statements.cash::receive);
    table.add(CustodianAllegement.class, CUSTODIAN, hours.link, statements.allegements::receive);
  }
}
