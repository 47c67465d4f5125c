package boveda.settlement.engine;

import static boveda.settlement.desk.Senders.MEMBERS;
import static boveda.settlement.desk.Senders.OPERATOR;

import boveda.settlement.desk.CommandTable;
import boveda.settlement.repo.collateral.CreditTrust;
import boveda.settlement.repo.collateral.DebitTrust;
import boveda.settlement.repo.collateral.DeliverCollateral;
import boveda.settlement.repo.collateral.ReleaseCollateral;
import boveda.settlement.repo.collateral.ReuseCollateral;
import boveda.settlement.repo.collateral.ShareYield;
import boveda.settlement.repo.compensation.CancelCompensation;
import boveda.settlement.repo.contract.PutFixing;
import boveda.settlement.repo.ending.AcceptEarlyEnd;
import boveda.settlement.repo.ending.CertifyDefault;
import boveda.settlement.repo.ending.EndForDefault;
import boveda.settlement.repo.ending.EndForMissedCall;
import boveda.settlement.repo.ending.EnforceCollateral;
import boveda.settlement.repo.ending.ProposeEarlyEnd;
import boveda.settlement.repo.event.AdjustCollateral;
import boveda.settlement.repo.event.AdjustRepo;
import boveda.settlement.repo.event.AgreedAdjustments;
import boveda.settlement.repo.margin.AskWhatIf;
import boveda.settlement.repo.margin.CorrectCall;
import boveda.settlement.repo.margin.DisputeCall;
import boveda.settlement.repo.margin.QueryCall;
import boveda.settlement.repo.terms.AcceptAsset;
import boveda.settlement.repo.terms.ChangeVendor;
import boveda.settlement.repo.terms.CloseRepoAccount;
import boveda.settlement.repo.terms.DeclineAsset;
import boveda.settlement.repo.terms.EndRepoTerms;
import boveda.settlement.repo.terms.PutHaircut;
import boveda.settlement.repo.terms.PutRepoParticipant;
import boveda.settlement.repo.terms.PutSecurityProfile;
import boveda.settlement.repo.terms.SetRepoTerms;
import boveda.settlement.rsp.EndRsp;
import boveda.settlement.rsp.PutRspEarmark;
import boveda.settlement.rsp.PutRspLimit;
import boveda.settlement.rsp.RequestRsp;

/** The commands of repos and their collateral. */
final class RepoCommands {

  private final CommandTable table;
  private final Hours hours;

  RepoCommands(CommandTable table, Hours hours) {
    this.table = table;
    this.hours = hours;
  }

  void add(Services services) {
    repos(services.repo);
    collateral(services.repo);
    intradayRepos(services.rsp);
    adjustments(services.events.repoEvents.agreed);
  }

  private void repos(RepoServices repo) {
    table.add(SetRepoTerms.class, MEMBERS, hours.day, repo.enrolment::setTerms);
    table.add(EndRepoTerms.class, MEMBERS, hours.day, repo.enrolment::endTerms);
    table.add(ChangeVendor.class, MEMBERS, hours.day, repo.enrolment::changeVendor);
    table.add(AcceptAsset.class, MEMBERS, hours.day, repo.eligibility::accept);
    table.add(DeclineAsset.class, MEMBERS, hours.day, repo.eligibility::decline);
    table.add(PutHaircut.class, OPERATOR, hours.any, repo.haircuts::change);
    table.add(PutSecurityProfile.class, OPERATOR, hours.any, repo.profiles::put);
    table.add(PutFixing.class, OPERATOR, hours.any, repo.premiums::putFixing);
    table.add(ProposeEarlyEnd.class, MEMBERS, hours.day, repo.earlyEndings::propose);
    table.add(AcceptEarlyEnd.class, MEMBERS, hours.day, repo.earlyEndings::accept);
    table.add(EndForMissedCall.class, MEMBERS, hours.day, repo.defaultEndings::endForMissedCall);
    table.add(EndForDefault.class, MEMBERS, hours.day, repo.defaultEndings::endForDefault);
    table.add(CertifyDefault.class, MEMBERS, hours.day, repo.certificates::certify);
    table.add(EnforceCollateral.class, OPERATOR, hours.day, repo.enforcement::enforce);
    table.add(PutRepoParticipant.class, OPERATOR, hours.any, repo.participants::put);
    table.add(CloseRepoAccount.class, MEMBERS, hours.day, repo.enrolment::closeAccount);
    table.add(CancelCompensation.class, OPERATOR, hours.day, repo.compensations::cancel);
  }

  private void intradayRepos(RspServices rsp) {
    table.add(PutRspLimit.class, OPERATOR, hours.any, rsp.limits::put);
    table.add(RequestRsp.class, MEMBERS, hours.day, rsp.lending::request);
    table.add(EndRsp.class, MEMBERS, hours.day, rsp.repayments::end);
    table.add(PutRspEarmark.class, MEMBERS, hours.any, rsp.autoCollateral::earmark);
  }

  private void adjustments(AgreedAdjustments agreed) {
    table.add(AdjustRepo.class, OPERATOR, hours.day, agreed::adjustRepo);
    table.add(AdjustCollateral.class, OPERATOR, hours.day, agreed::adjustCollateral);
  }

  private void collateral(RepoServices repo) {
    table.add(DeliverCollateral.class, MEMBERS, hours.day, repo.deliveries::deliver);
    table.add(ReleaseCollateral.class, MEMBERS, hours.day, repo.releases::release);
    table.add(ReuseCollateral.class, MEMBERS, hours.day, repo.releases::reuse);
    table.add(CreditTrust.class, OPERATOR, hours.any, repo.trust::credit);
    table.add(DebitTrust.class, OPERATOR, hours.any, repo.trust::debit);
    table.add(ShareYield.class, OPERATOR, hours.any, repo.trust::shareYield);
    table.add(QueryCall.class, MEMBERS, hours.day, repo.disputes::query);
    table.add(DisputeCall.class, MEMBERS, hours.day, repo.disputes::dispute);
    table.add(CorrectCall.class, OPERATOR, hours.day, repo.disputes::correct);
    table.add(AskWhatIf.class, MEMBERS, hours.any, repo.whatIf::answer);
  }
}
