package boveda.settlement.engine;

import boveda.settlement.corporate.recovery.GuardedVenue;
import boveda.settlement.cycle.Planner;
import boveda.settlement.desk.Outbox;
import boveda.settlement.instruction.InstructionHandler;
import boveda.settlement.records.FaultListener;
import boveda.settlement.records.Records;
import boveda.settlement.settings.Settings;
import boveda.settlement.statement.HoldingsStatements;

/** Builds every service, area by area. Only the wiring in this package sees them together. */
final class Services {
  final CoreServices core;
  final DomesticServices domestic;
  final CrossBorderServices crossBorder;
  final PenaltyServices penalties;
  final ReconciliationServices reconciliation;
  final RepoServices repo;
  final RspServices rsp;
  final EventServices events;
  final IssuerServices issuer;
  final CorporateActionServices actions;
  final CustodianEventServices custodianEvents;
  final InstructionHandler instructionHandler;
  final HoldingsStatements holdingsStatements;

  Services(
      Settings settings, Records records, Outbox outbox, Planner planner, FaultListener faults) {
    core = new CoreServices(settings, records, outbox, faults);
    domestic = new DomesticServices(core, planner);
    crossBorder = new CrossBorderServices(core);
    penalties = new PenaltyServices(core, crossBorder);
    reconciliation = new ReconciliationServices(core, crossBorder);
    repo = new RepoServices(core, crossBorder.earmarks, domestic.suspensions);
    rsp = new RspServices(core, domestic.suspensions, repo.haircuts);
    events = new EventServices(core, crossBorder, repo, rsp);
    issuer = new IssuerServices(core, events, domestic.suspensions);
    actions = new CorporateActionServices(core, events, crossBorder);
    custodianEvents = new CustodianEventServices(core, events, crossBorder, actions);
    holdingsStatements =
        new HoldingsStatements(
            core.ledger, domestic.statements, events.blocks, events.openInstructions);
    instructionHandler =
        new InstructionHandler(
            core.context,
            core.market,
            core.instructions,
            core.links,
            domestic.venue,
            new GuardedVenue(crossBorder.venue, actions.clawbacks));
  }
}
