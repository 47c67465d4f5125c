package boveda.settlement.engine;

import boveda.settlement.cash.Suspensions;
import boveda.settlement.desk.Context;
import boveda.settlement.domestic.CycleCredit;
import boveda.settlement.repo.terms.Haircuts;
import boveda.settlement.rsp.AutoCollateral;
import boveda.settlement.rsp.RspCollateral;
import boveda.settlement.rsp.RspLending;
import boveda.settlement.rsp.RspLimits;
import boveda.settlement.rsp.RspNotices;
import boveda.settlement.rsp.RspRepayments;
import boveda.settlement.rsp.Rsps;

/** Builds the services of intraday repos. */
final class RspServices {
  final Rsps rsps;
  final RspLimits limits;
  final RspNotices notices;
  final RspLending lending;
  final RspRepayments repayments;
  final AutoCollateral autoCollateral;
  final CycleCredit credit;

  RspServices(CoreServices core, Suspensions suspensions, Haircuts haircuts) {
    Context context = core.context;
    rsps = new Rsps(context);
    limits = new RspLimits(context, core.market, core.memberSuspensions, suspensions, rsps);
    notices = new RspNotices(context, core.market);
    RspCollateral collateral =
        new RspCollateral(context, core.market, core.day, core.prices, haircuts, core.issues);
    lending = new RspLending(context, core.day, core.ledger, rsps, limits, collateral, notices);
    repayments =
        new RspRepayments(
            context, core.ledger, core.accounts, suspensions, core.exceptions, rsps, notices);
    autoCollateral =
        new AutoCollateral(
            context, core.ledger, core.instructions, limits, collateral, lending, repayments);
    credit = new CycleCredit(core.market, autoCollateral);
  }
}
