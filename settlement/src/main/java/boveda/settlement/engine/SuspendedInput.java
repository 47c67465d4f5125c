package boveda.settlement.engine;

import boveda.settlement.cash.Pay;
import boveda.settlement.corporate.election.Elect;
import boveda.settlement.corporate.issuer.FundEntitlement;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Origin;
import boveda.settlement.foreign.PutStandingInstruction;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.Route;
import boveda.settlement.model.Code;
import boveda.settlement.model.MemberId;
import boveda.settlement.repo.collateral.DeliverCollateral;
import boveda.settlement.repo.collateral.ReleaseCollateral;
import boveda.settlement.repo.collateral.ReuseCollateral;
import boveda.settlement.repo.ending.CertifyDefault;
import boveda.settlement.repo.ending.EndForDefault;
import boveda.settlement.repo.ending.EndForMissedCall;
import boveda.settlement.rsp.EndRsp;
import boveda.settlement.rsp.RequestRsp;
import boveda.settlement.suspension.MemberSuspensions;
import boveda.settlement.trust.FundTrust;
import boveda.settlement.trust.LeaveTrust;
import boveda.settlement.trust.RepayTrust;
import java.util.List;

/**
 * What a suspended member may not send: whatever would move or commit its cash or titles, or use
 * against a counterparty a failure that the suspension has caused.
 */
final class SuspendedInput {
  private static final List<Class<? extends Command>> REFUSED =
      List.of(
          Instruct.class,
          Pay.class,
          PutStandingInstruction.class,
          FundTrust.class,
          RepayTrust.class,
          LeaveTrust.class,
          RequestRsp.class,
          EndRsp.class,
          DeliverCollateral.class,
          ReleaseCollateral.class,
          ReuseCollateral.class,
          EndForMissedCall.class,
          EndForDefault.class,
          CertifyDefault.class,
          FundEntitlement.class,
          Elect.class);

  private final MemberSuspensions suspensions;
  private final Instructions instructions;

  SuspendedInput(MemberSuspensions suspensions, Instructions instructions) {
    this.suspensions = suspensions;
    this.instructions = instructions;
  }

  void check(Origin origin, Command command) {
    if (origin.sender().isMember()
        && suspensions.isSuspended(origin.member())
        && (REFUSED.contains(command.getClass()) || changesHoldAbroad(origin.member(), command))) {
      suspensions.requireNotSuspended(origin.member(), codeFor(command));
    }
  }

  /** Abroad, only the hold keeps an order from settling. */
  private boolean changesHoldAbroad(MemberId member, Command command) {
    return command instanceof Modify modify
        && modify.changes().stream()
            .filter(change -> change.held() != null)
            .map(change -> instructions.named(member, change.target(), change.folio()))
            .anyMatch(target -> target.route() == Route.CROSS_BORDER);
  }

  private static Code codeFor(Command command) {
    return command.kind() == Command.Kind.PAYMENT ? Code.AC06 : Code.SAFE;
  }
}
