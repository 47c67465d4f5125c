package boveda.settlement.engine;

import boveda.settlement.cash.CashAccounts;
import boveda.settlement.cash.Deposits;
import boveda.settlement.cash.PaymentOrders;
import boveda.settlement.cash.Payouts;
import boveda.settlement.cash.Suspensions;
import boveda.settlement.cash.Sweep;
import boveda.settlement.custody.CrossBorderBooks;
import boveda.settlement.custody.CrossBorderVenue;
import boveda.settlement.custody.CustodianReports;
import boveda.settlement.custody.CustodyRules;
import boveda.settlement.cycle.Planner;
import boveda.settlement.day.DayState;
import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Desk;
import boveda.settlement.desk.Mail;
import boveda.settlement.desk.Outbox;
import boveda.settlement.domestic.Close;
import boveda.settlement.domestic.Cycles;
import boveda.settlement.domestic.DomesticVenue;
import boveda.settlement.domestic.GrossSettlement;
import boveda.settlement.domestic.NetSettlement;
import boveda.settlement.exceptions.Exceptions;
import boveda.settlement.inbox.Inbox;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Lifecycle;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.market.BusinessCalendar;
import boveda.settlement.market.Market;
import boveda.settlement.market.MarketChanges;
import boveda.settlement.market.Prices;
import boveda.settlement.matching.Matching;
import boveda.settlement.model.Isin;
import boveda.settlement.records.Clock;
import boveda.settlement.records.Counters;
import boveda.settlement.records.Records;
import boveda.settlement.records.Timer;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Settings;
import boveda.settlement.statement.Statements;
import boveda.settlement.trust.PeaksTrust;
import java.util.ArrayList;
import java.util.List;

/** Builds the services on the stored rows, and says in which order they act as the day turns. */
final class Services {
  final Context context;
  final Market market;
  final Ledger ledger;
  final OperatingDay day;
  final Inbox inbox;
  final Exceptions exceptions;
  final GrossSettlement gross;
  final Cycles cycles;

  /** Of timers due at the same moment, the earlier in this list fires first. */
  final List<Timer> timers = new ArrayList<>();

  Services(Settings settings, Records records, Outbox outbox, Planner planner) {
    Counters counters = new Counters(records);
    Clock clock = new Clock(records);
    market = new Market(records, settings.get(CustodyRules.BIC));
    Mail mail = new Mail(outbox, market, counters, clock);
    context =
        new Context(
            settings,
            records,
            counters,
            clock,
            mail,
            new Desk(records, counters, mail, market, settings.get(Rules.DEPOSITORY_BIC)));
    ledger = new Ledger(records, counters, clock);
    day = new OperatingDay(context, new BusinessCalendar(records));
    inbox = new Inbox(context);
    exceptions = new Exceptions(context);
    new Prices(context, market);

    Suspensions suspensions = new Suspensions(context, market);
    CashAccounts accounts = new CashAccounts(context, market, ledger);
    Payouts payouts = new Payouts(context, day, ledger, accounts);
    new Deposits(context, market, day, accounts, payouts);
    new PaymentOrders(context, market, day, accounts, payouts, suspensions);
    Sweep sweep = new Sweep(context, market, day, accounts, payouts, suspensions, exceptions);
    PeaksTrust trust = new PeaksTrust(context, day, ledger, accounts, suspensions);

    Instructions instructions = new Instructions(context, market);
    Matching matching = new Matching(context, market, instructions);
    gross = new GrossSettlement(clock, instructions, ledger);
    cycles =
        new Cycles(
            context,
            day,
            instructions,
            new NetSettlement(context, instructions, ledger, planner, trust, suspensions),
            matching,
            exceptions);
    DomesticVenue home = new DomesticVenue(context, market, day, instructions, matching, gross);
    CrossBorderBooks books = new CrossBorderBooks(ledger, instructions);
    new CustodianReports(context, market, day, instructions, books);
    new Lifecycle(
        context,
        instructions,
        home,
        new CrossBorderVenue(context, market, day, ledger, instructions, books));
    new MarketChanges(
        context,
        market,
        isin -> isHeld(isin) || !instructions.open(open -> open.isin().equals(isin)).isEmpty(),
        security -> home.admitRegistered());

    Close close = new Close(context, market, day, instructions);
    Statements statements = new Statements(context, market, day, ledger, instructions);
    ledger.onCredit(pocket -> cycles.stir());
    day.at(DayState.Phase.LINK_OPEN, inbox::reopen);
    day.at(DayState.Phase.OPEN, home::startDue, home::admitRegistered, cycles::open, inbox::reopen);
    day.at(
        DayState.Phase.CLOSED,
        cycles::fire,
        gross::settleWaiting,
        statements::sendPending,
        close::report,
        close::cancel,
        trust::reportOverdue,
        sweep::run,
        statements::sendHoldings,
        statements::sendMovements);
    timers.addAll(List.of(day, cycles, matching.allegements()));
  }

  private boolean isHeld(Isin isin) {
    return ledger.balances().stream()
        .anyMatch(balance -> balance.key().asset().equals(Asset.of(isin)));
  }
}
