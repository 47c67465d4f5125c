package boveda.routes.simulation;

import boveda.settlement.cash.ResumeSpei;
import boveda.settlement.cash.SuspendSpei;
import boveda.settlement.issue.ResumeSecurity;
import boveda.settlement.issue.SuspendSecurity;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.suspension.ResumeMember;
import boveda.settlement.suspension.SuspendMember;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** The suspensions of securities, members and SPEI that the operator has put in force. */
final class NaiveSuspensions {
  private final Set<String> suspended = new HashSet<>();
  private final Set<MemberId> members = new HashSet<>();

  void observe(EngineCall call) {
    call.accepted(SuspendSpei.class)
        .ifPresent(command -> suspended.add(String.valueOf(command.member())));
    call.accepted(ResumeSpei.class)
        .ifPresent(command -> suspended.remove(String.valueOf(command.member())));
    call.accepted(SuspendMember.class).ifPresent(command -> members.add(command.member()));
    call.accepted(ResumeMember.class).ifPresent(command -> members.remove(command.member()));
    call.accepted(SuspendSecurity.class)
        .ifPresent(command -> suspended.add(command.isin().value()));
    call.accepted(ResumeSecurity.class)
        .filter(command -> command.reopen() == null)
        .ifPresent(command -> suspended.remove(command.isin().value()));
  }

  boolean stopsMember(MemberId member) {
    return members.contains(member);
  }

  boolean stopsTitles(Isin isin) {
    return suspended.contains(isin.value());
  }

  boolean stopsCash(MemberId one, MemberId other) {
    return Stream.of(null, one, other).map(String::valueOf).anyMatch(suspended::contains);
  }
}
