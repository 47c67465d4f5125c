package boveda.settlement.engine;

import boveda.settlement.access.Credentials;
import boveda.settlement.cash.CashAccounts;
import boveda.settlement.day.EarlySweep;
import boveda.settlement.day.OperatingDay;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Notifier;
import boveda.settlement.desk.Outbox;
import boveda.settlement.desk.Requests;
import boveda.settlement.exceptions.Exceptions;
import boveda.settlement.foreign.ForeignRules;
import boveda.settlement.inbox.Inbox;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Links;
import boveda.settlement.issue.IssuedQuantities;
import boveda.settlement.issue.Issues;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.market.BusinessCalendar;
import boveda.settlement.market.Market;
import boveda.settlement.market.MarketChanges;
import boveda.settlement.market.Prices;
import boveda.settlement.market.Rates;
import boveda.settlement.model.Isin;
import boveda.settlement.query.Queries;
import boveda.settlement.records.Clock;
import boveda.settlement.records.Counters;
import boveda.settlement.records.FaultIsolation;
import boveda.settlement.records.FaultListener;
import boveda.settlement.records.GuardedRecords;
import boveda.settlement.records.Records;
import boveda.settlement.restore.HeldOrders;
import boveda.settlement.restore.HoldingOutbox;
import boveda.settlement.settings.Settings;
import boveda.settlement.suspension.MemberSuspensions;
import boveda.settlement.transmission.TrackingOutbox;
import boveda.settlement.transmission.Transmissions;

/** Builds the services that all others depend on. */
final class CoreServices {
  final Context context;
  final Market market;
  final Ledger ledger;
  final OperatingDay day;
  final EarlySweep earlySweep;
  final Inbox inbox;
  final Exceptions exceptions;
  final HeldOrders heldOrders;
  final Transmissions transmissions;
  final Credentials credentials;
  final Rates rates;
  final Prices prices;
  final CashAccounts accounts;
  final Instructions instructions;
  final Links links;
  final Queries queries;
  final MarketChanges marketChanges;
  final Issues issues;
  final MemberSuspensions memberSuspensions;
  final IssuedQuantities issuedQuantities;

  CoreServices(Settings settings, Records stored, Outbox outbox, FaultListener faults) {
    GuardedRecords records = new GuardedRecords(stored);
    Counters counters = new Counters(records);
    Clock clock = new Clock(records);
    market = new Market(records, settings.get(ForeignRules.BIC));
    HoldingOutbox holding = new HoldingOutbox(new TrackingOutbox(outbox, records), records);
    Notifier notifier = new Notifier(holding, records, market, counters, clock);
    context =
        new Context(
            settings,
            records,
            counters,
            clock,
            notifier,
            new Requests(records, counters),
            new FaultIsolation(records, faults));
    ledger = new Ledger(records, counters, clock);
    day = new OperatingDay(context, new BusinessCalendar(records));
    earlySweep = new EarlySweep(context, day);
    inbox = new Inbox(context);
    exceptions = new Exceptions(context);
    heldOrders = new HeldOrders(context, holding);
    transmissions = new Transmissions(context, exceptions);
    credentials = new Credentials(context);
    rates = new Rates(context);
    prices = new Prices(context, market);
    accounts = new CashAccounts(context, market, ledger);
    instructions = new Instructions(context, market);
    links = new Links(context, instructions);
    queries = new Queries(context, market);
    marketChanges = new MarketChanges(context, market, this::isInUse);
    issues = new Issues(context, market);
    memberSuspensions = new MemberSuspensions(context, market);
    issuedQuantities = new IssuedQuantities(market, ledger, exceptions);
  }

  /** Whether a security is held or instructed. */
  private boolean isInUse(Isin isin) {
    return !ledger.balancesIn(Asset.of(isin)).isEmpty()
        || !instructions.open(open -> open.isin().equals(isin)).isEmpty();
  }
}
