package boveda.settlement.engine;

import boveda.settlement.cycle.Planner;
import boveda.settlement.domestic.Cycles;
import boveda.settlement.model.MemberId;
import boveda.settlement.suspension.MemberSuspensions;
import boveda.settlement.suspension.SuspendMember;
import boveda.settlement.whatif.DefaultWhatIf;
import boveda.settlement.whatif.DepositWhatIf;
import boveda.settlement.whatif.Trials;
import java.util.function.Consumer;

/** Builds the what-if calculations on the engine's own cycle. */
final class WhatIfServices {
  final DefaultWhatIf failure;
  final DepositWhatIf deposit;

  WhatIfServices(
      Services services, Planner planner, Consumer<Runnable> dryRun, Runnable settleTransfers) {
    CoreServices core = services.core;
    Cycles cycles = services.domestic.cycles;
    Runnable cycle =
        () -> {
          if (core.day.isOpen()) {
            cycles.markPending();
            cycles.fire();
            settleTransfers.run();
          }
        };
    Trials trials =
        new Trials(
            dryRun,
            cycle,
            core.instructions,
            core.links,
            core.ledger,
            services.issuer.bankPaper::debts);
    failure =
        new DefaultWhatIf(
            core.market, trials, planner, member -> suspend(core.memberSuspensions, member));
    deposit =
        new DepositWhatIf(
            core.market,
            trials,
            core.ledger,
            core.context.isolation(),
            debt -> services.events.events.get(debt.event()).workItem(),
            services.rsp.limits::assumeSponsorHasRoom);
  }

  private static void suspend(MemberSuspensions suspensions, MemberId member) {
    if (!suspensions.isSuspended(member)) {
      suspensions.suspend(new SuspendMember("WHAT-IF", "what-if", member, "what-if"));
    }
  }
}
