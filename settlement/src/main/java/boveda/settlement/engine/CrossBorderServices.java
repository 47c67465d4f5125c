package boveda.settlement.engine;

import boveda.settlement.custody.debt.Corrections;
import boveda.settlement.custody.debt.DeliveryStops;
import boveda.settlement.custody.debt.SuspensionHolds;
import boveda.settlement.custody.debt.TitleDebts;
import boveda.settlement.custody.duty.DutyPayments;
import boveda.settlement.custody.duty.StampDuties;
import boveda.settlement.custody.inbound.CashAdvices;
import boveda.settlement.custody.inbound.ConfirmedParts;
import boveda.settlement.custody.inbound.Credits;
import boveda.settlement.custody.inbound.CrossBorderSettlement;
import boveda.settlement.custody.inbound.CustodianConfirmations;
import boveda.settlement.custody.inbound.CustodianStatuses;
import boveda.settlement.custody.inbound.FinalStatuses;
import boveda.settlement.custody.inbound.Funding;
import boveda.settlement.custody.inbound.SettlementPostings;
import boveda.settlement.custody.layout.LayoutFiles;
import boveda.settlement.custody.order.ChangeAnswers;
import boveda.settlement.custody.order.OrderChanges;
import boveda.settlement.custody.order.OrderSender;
import boveda.settlement.custody.order.Orders;
import boveda.settlement.custody.order.SentChanges;
import boveda.settlement.custody.practice.MarketEligibilities;
import boveda.settlement.custody.practice.MarketPractice;
import boveda.settlement.custody.practice.SpanishAccounts;
import boveda.settlement.custody.practice.Treatments;
import boveda.settlement.custody.transit.Realignments;
import boveda.settlement.custody.transit.TransitHolds;
import boveda.settlement.custody.venue.CrossBorderAdmission;
import boveda.settlement.custody.venue.CrossBorderVenue;
import boveda.settlement.custody.venue.OrderFlow;
import boveda.settlement.custody.venue.OrderInterruptions;
import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.foreign.Charges;
import boveda.settlement.foreign.Earmarks;
import boveda.settlement.foreign.ForeignCash;
import boveda.settlement.foreign.Remittances;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.market.Market;
import boveda.settlement.reconciliation.OmnibusCash;
import boveda.settlement.reconciliation.OmnibusFlows;

/** Builds the services of the Euroclear link. */
final class CrossBorderServices {
  final Earmarks earmarks;
  final Charges charges;
  final ForeignCash cash;
  final Remittances remittances;
  final OmnibusFlows flows;
  final OmnibusCash omnibusCash;
  final Treatments treatments;
  final MarketEligibilities eligibilities;
  final SpanishAccounts spanishAccounts;
  final LayoutFiles layoutFiles;
  final Orders orders;
  final TransitHolds holds;
  final Realignments realignments;
  final StampDuties duties;
  final DutyPayments dutyPayments;
  final OrderFlow flow;
  final CrossBorderVenue venue;
  final OrderInterruptions interruptions;
  final TitleDebts debts;
  final DeliveryStops deliveryStops;
  final SuspensionHolds suspensionHolds;
  final Corrections corrections;
  final ChangeAnswers changeAnswers;
  final FinalStatuses finalStatuses;
  final CustodianStatuses statuses;
  final CustodianConfirmations confirmations;
  final Credits credits;
  final CashAdvices cashAdvices;

  CrossBorderServices(CoreServices core) {
    Context context = core.context;
    Market market = core.market;
    OperatingDay day = core.day;
    Instructions instructions = core.instructions;
    earmarks = new Earmarks(context, core.ledger);
    charges = new Charges(context, market, day, core.accounts, earmarks, core.exceptions);
    cash =
        new ForeignCash(
            context, market, day, core.accounts, earmarks, charges, core.memberSuspensions);
    remittances = new Remittances(context, core.accounts, cash, core.exceptions);
    flows = new OmnibusFlows(context);
    omnibusCash = new OmnibusCash(context);

    treatments = new Treatments(context, market);
    eligibilities = new MarketEligibilities(context, market);
    spanishAccounts = new SpanishAccounts(context, market);
    layoutFiles = new LayoutFiles(context, day);
    MarketPractice practice =
        new MarketPractice(context.settings(), treatments, eligibilities, spanishAccounts);
    orders = new Orders(context, instructions);
    SentChanges sent = new SentChanges(context);
    OrderChanges changes =
        new OrderChanges(context, market, instructions, core.links, orders, sent);
    changeAnswers =
        new ChangeAnswers(
            context, instructions, core.links, orders, sent, changes, core.exceptions);
    OrderSender sender =
        new OrderSender(context, market, instructions, orders, practice, core.links, changes);
    holds = new TransitHolds(context, core.ledger, instructions);
    realignments = new Realignments(context, market, day, instructions, core.exceptions);
    duties =
        new StampDuties(
            context, day, market, instructions, core.prices, core.rates, charges, core.exceptions);
    dutyPayments = new DutyPayments(instructions, earmarks, charges, cash, duties, holds);
    flow = flow(core, sender);
    CrossBorderAdmission admission =
        new CrossBorderAdmission(context.settings(), market, day, core.ledger, practice);
    venue =
        new CrossBorderVenue(
            context, day, instructions, orders, treatments, sender, changes, flow, admission);
    interruptions = new OrderInterruptions(instructions, orders, holds, sender, flow);

    debts = new TitleDebts(context, core.ledger, core.exceptions);
    deliveryStops = new DeliveryStops(context, market, instructions, debts, changes);
    suspensionHolds =
        new SuspensionHolds(
            context, instructions, core.memberSuspensions, deliveryStops, changes, sent);
    corrections = corrections(core);

    finalStatuses = new FinalStatuses(context, instructions, orders, flow, changeAnswers);
    statuses =
        new CustodianStatuses(
            day, instructions, core.links, orders, realignments, flow, finalStatuses);
    confirmations = confirmations(core);
    credits = credits(core, sender);
    cashAdvices =
        new CashAdvices(
            context,
            instructions,
            core.exceptions,
            charges,
            remittances,
            credits,
            duties,
            dutyPayments,
            omnibusCash);
  }

  private Corrections corrections(CoreServices core) {
    return new Corrections(
        core.context,
        core.market,
        core.ledger,
        core.accounts,
        earmarks,
        charges,
        cash,
        debts,
        flows,
        omnibusCash);
  }

  private OrderFlow flow(CoreServices core, OrderSender sender) {
    return new OrderFlow(
        core.context.isolation(),
        core.day,
        core.ledger,
        core.instructions,
        orders,
        holds,
        realignments,
        dutyPayments,
        sender);
  }

  private Credits credits(CoreServices core, OrderSender sender) {
    Funding funding =
        new Funding(
            core.instructions,
            duties,
            core.exceptions,
            core.accounts,
            earmarks,
            charges,
            cash,
            orders,
            dutyPayments,
            sender);
    return new Credits(core.context, core.exceptions, funding);
  }

  private CustodianConfirmations confirmations(CoreServices core) {
    Context context = core.context;
    SettlementPostings postings =
        new SettlementPostings(context, core.ledger, earmarks, charges, debts, duties, holds);
    CrossBorderSettlement settlement =
        new CrossBorderSettlement(
            context, core.instructions, cash, orders, flow, postings, flows, omnibusCash);
    ConfirmedParts parts =
        new ConfirmedParts(context.settings(), core.exceptions, orders, settlement);
    return new CustodianConfirmations(
        context, core.market, core.instructions, orders, realignments, parts);
  }
}
