package boveda.messages.json;

import boveda.settlement.desk.Command;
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
import java.util.List;

/** The JSON commands of repos and collateral. */
final class RepoCommands {
  static final List<Class<? extends Command>> ALL =
      List.of(
          AcceptAsset.class,
          AcceptEarlyEnd.class,
          AdjustCollateral.class,
          AdjustRepo.class,
          AskWhatIf.class,
          CancelCompensation.class,
          CertifyDefault.class,
          ChangeVendor.class,
          CloseRepoAccount.class,
          CorrectCall.class,
          CreditTrust.class,
          DebitTrust.class,
          DeclineAsset.class,
          DeliverCollateral.class,
          DisputeCall.class,
          EndForDefault.class,
          EndForMissedCall.class,
          EndRepoTerms.class,
          EnforceCollateral.class,
          ProposeEarlyEnd.class,
          PutFixing.class,
          PutHaircut.class,
          PutRspLimit.class,
          PutRspEarmark.class,
          RequestRsp.class,
          EndRsp.class,
          PutRepoParticipant.class,
          PutSecurityProfile.class,
          QueryCall.class,
          ReleaseCollateral.class,
          ReuseCollateral.class,
          SetRepoTerms.class,
          ShareYield.class);

  private RepoCommands() {}
}
