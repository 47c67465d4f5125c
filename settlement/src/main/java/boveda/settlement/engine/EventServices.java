package boveda.settlement.engine;

import boveda.settlement.corporate.event.AllotmentBookings;
import boveda.settlement.corporate.event.Blocks;
import boveda.settlement.corporate.event.Distributions;
import boveda.settlement.corporate.event.EventExceptions;
import boveda.settlement.corporate.event.EventScheduler;
import boveda.settlement.corporate.event.Events;
import boveda.settlement.corporate.event.HolderNotices;
import boveda.settlement.corporate.event.Holders;
import boveda.settlement.corporate.event.LentTitles;
import boveda.settlement.corporate.event.OpenInstructions;
import boveda.settlement.corporate.event.Owners;
import boveda.settlement.corporate.event.RecordDates;
import boveda.settlement.corporate.event.SinglePayments;
import boveda.settlement.corporate.event.TaxFormDeadline;
import boveda.settlement.desk.Context;
import boveda.settlement.rsp.RspEvents;

/** Builds the services that domestic entitlements and foreign corporate actions share. */
final class EventServices {
  final OpenInstructions openInstructions;
  final EventExceptions exceptions;
  final Events events;
  final EventScheduler scheduler;
  final Blocks blocks;
  final RecordDates recordDates;
  final TaxFormDeadline taxFormDeadline;
  final HolderNotices notices;
  final Holders holders;
  final Distributions distributions;
  final RepoEventServices repoEvents;
  final AllotmentBookings bookings;
  final SinglePayments singlePayments;

  EventServices(
      CoreServices core, CrossBorderServices crossBorder, RepoServices repo, RspServices rsp) {
    Context context = core.context;
    openInstructions = new EventInterruptions(core.instructions, crossBorder.interruptions);
    exceptions = new EventExceptions(core.exceptions);
    events = new Events(context);
    scheduler = new EventScheduler(context, events);
    blocks = new Blocks(context, core.market, core.ledger);
    Owners owners = new Owners(context, core.ledger, core.instructions, openInstructions, blocks);
    recordDates = new RecordDates(context, events);
    taxFormDeadline = new TaxFormDeadline(context, core.day);
    notices = new HolderNotices(context, events, taxFormDeadline);
    holders = new Holders(context, core.day, events, owners, recordDates, notices);
    distributions = new Distributions(context, events);
    repoEvents = new RepoEventServices(core, repo, events, holders, distributions);
    LentTitles lent =
        new RspEvents(
            context, core.ledger, rsp.rsps, rsp.repayments, rsp.notices, repoEvents.events);
    bookings = new AllotmentBookings(core.ledger, owners, blocks, openInstructions, lent);
    singlePayments = new SinglePayments(events, distributions, bookings);
  }
}
