package boveda.settlement.engine;

import java.util.function.Consumer;
import boveda.settlement.domestic.Cycles;
import boveda.settlement.whatif.DefaultWhatIf;
import boveda.settlement.whatif.DepositWhatIf;
import boveda.settlement.cycle.Planner;
import boveda.settlement.whatif.Trials;
import boveda.settlement.domestic.WaitingDeal;

/** Builds the what-if calculations on the engine's own cycle. */
final class WhatIfServices {
  final DefaultWhatIf failure;
  final DepositWhatIf deposit;

  WhatIfServices(Services services, Planner planner, Consumer<Runnable> dryRun, Runnable settleTransfers) {
    CoreServices core = services.core;
    Cycles cycles = services.domestic.cycles;
    Runnable cycle = () -> {
      if (core.day.isOpen()) {
        cycles.markPending();
        cycles.fire();
        settleTransfers.run();
      }
    };
    Trials trials = new Trials(dryRun, cycle, core.instructions, core.ledger, services.issuer.bankPaper::debts);
    failure = new DefaultWhatIf(core.market, trials, planner, member -> WaitingDeal.all(core.instructions).stream().filter(deal -> deal.involves(member)).forEach(deal -> core.context.isolation().leaveOut(deal.delivery().workItem())));
    deposit = new DepositWhatIf(core.market, trials, core.ledger, core.context.isolation(), debt -> services.events.events.get(debt.event()).workItem());
  }
}
