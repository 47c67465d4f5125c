package boveda.settlement.engine;

import boveda.settlement.cash.Deposits;
import boveda.settlement.cash.PaymentOrders;
import boveda.settlement.cash.Payouts;
import boveda.settlement.cash.Suspensions;
import boveda.settlement.cash.Sweep;
import boveda.settlement.cycle.Planner;
import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.domestic.Cycles;
import boveda.settlement.domestic.DomesticClose;
import boveda.settlement.domestic.DomesticVenue;
import boveda.settlement.domestic.GrossSettlement;
import boveda.settlement.domestic.NetSettlement;
import boveda.settlement.market.Market;
import boveda.settlement.matching.Matching;
import boveda.settlement.statement.Statements;
import boveda.settlement.trust.PeaksTrust;

/** Builds the services of domestic settlement and cash. */
final class DomesticServices {
  final Suspensions suspensions;
  final Payouts payouts;
  final Deposits deposits;
  final PaymentOrders paymentOrders;
  final Sweep sweep;
  final PeaksTrust trust;
  final Matching matching;
  final GrossSettlement gross;
  final NetSettlement net;
  final Cycles cycles;
  final DomesticVenue venue;
  final DomesticClose close;
  final Statements statements;

  DomesticServices(CoreServices core, Planner planner) {
    Context context = core.context;
    Market market = core.market;
    OperatingDay day = core.day;
    suspensions = new Suspensions(context, market, core.memberSuspensions);
    payouts = new Payouts(context, core.ledger, core.accounts);
    deposits = new Deposits(context, market, core.accounts, payouts);
    paymentOrders = new PaymentOrders(context, market, day, core.accounts, payouts, suspensions);
    sweep = new Sweep(context, market, day, core.accounts, payouts, suspensions, core.exceptions);
    trust = new PeaksTrust(context, day, core.ledger, core.accounts, suspensions);

    matching = new Matching(context, market, core.instructions);
    gross = new GrossSettlement(context, core.instructions, core.ledger, core.links);
    net =
        new NetSettlement(
            context,
            core.instructions,
            core.ledger,
            planner,
            trust,
            suspensions,
            gross,
            core.links,
            market,
            core.issues);
    cycles = new Cycles(context, day, net, core.exceptions);
    venue =
        new DomesticVenue(
            context,
            market,
            day,
            core.instructions,
            matching,
            gross,
            core.links,
            core.issues,
            core.memberSuspensions);
    close = new DomesticClose(context, market, day, core.instructions);
    statements = new Statements(context, market, day, core.instructions);
  }
}
