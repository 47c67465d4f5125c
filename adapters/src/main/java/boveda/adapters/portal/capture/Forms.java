package boveda.adapters.portal.capture;

import static boveda.adapters.portal.capture.FormField.Kind.TEXT;

import boveda.adapters.portal.auth.Users;
import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.users.Role;
import boveda.adapters.users.User;
import boveda.adapters.views.Audience;
import boveda.settlement.cash.ResumeSpei;
import boveda.settlement.cash.SuspendSpei;
import boveda.settlement.corporate.custodian.CloseEvent;
import boveda.settlement.corporate.custodian.DiscardConfirmation;
import boveda.settlement.corporate.custodian.ReleaseConfirmation;
import boveda.settlement.corporate.custodian.ReshareEvent;
import boveda.settlement.corporate.issuer.AnnounceEntitlement;
import boveda.settlement.corporate.issuer.AssignIssuerDeposit;
import boveda.settlement.corporate.issuer.FundEntitlement;
import boveda.settlement.corporate.issuer.PostponeEntitlement;
import boveda.settlement.corporate.issuer.PutAgent;
import boveda.settlement.corporate.issuer.PutProvisionalCertificate;
import boveda.settlement.corporate.issuer.RecoverEntitlement;
import boveda.settlement.corporate.issuer.RefundIssuerDeposit;
import boveda.settlement.corporate.issuer.SetFinalRate;
import boveda.settlement.corporate.issuer.WithdrawEntitlement;
import boveda.settlement.corporate.recovery.SetOffRetained;
import boveda.settlement.corporate.tax.DocumentBeneficiary;
import boveda.settlement.corporate.tax.RequestReclaim;
import boveda.settlement.custody.BookCorrection;
import boveda.settlement.custody.BookFunding;
import boveda.settlement.custody.BookSettlement;
import boveda.settlement.custody.ConfirmRealignment;
import boveda.settlement.custody.EndOrder;
import boveda.settlement.custody.PutMarketEligibility;
import boveda.settlement.custody.PutSpanishAccount;
import boveda.settlement.custody.PutTreatment;
import boveda.settlement.day.ExtendDay;
import boveda.settlement.desk.Command;
import boveda.settlement.domestic.ConfirmDeposit;
import boveda.settlement.exceptions.CancelWork;
import boveda.settlement.exceptions.ResolveException;
import boveda.settlement.exceptions.RetryWork;
import boveda.settlement.foreign.AmendCharge;
import boveda.settlement.foreign.DismissCredit;
import boveda.settlement.foreign.PassOnCharge;
import boveda.settlement.foreign.PutStandingInstruction;
import boveda.settlement.inbox.RetryInput;
import boveda.settlement.issue.ResumeSecurity;
import boveda.settlement.issue.SuspendSecurity;
import boveda.settlement.market.ChooseChannel;
import boveda.settlement.market.PutAccount;
import boveda.settlement.market.PutCalendarDay;
import boveda.settlement.market.PutExchangeRate;
import boveda.settlement.market.PutMember;
import boveda.settlement.market.PutOutputOptions;
import boveda.settlement.market.PutOvernightRate;
import boveda.settlement.market.PutSecurity;
import boveda.settlement.penalties.AnswerPenaltyQuery;
import boveda.settlement.penalties.PutPenaltyRate;
import boveda.settlement.penalties.QueryPenalty;
import boveda.settlement.query.RequestStatement;
import boveda.settlement.query.RequestStatus;
import boveda.settlement.query.Resend;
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
import boveda.settlement.repo.margin.CorrectCall;
import boveda.settlement.repo.margin.DisputeCall;
import boveda.settlement.repo.terms.AcceptAsset;
import boveda.settlement.repo.terms.ChangeVendor;
import boveda.settlement.repo.terms.CloseRepoAccount;
import boveda.settlement.repo.terms.DeclineAsset;
import boveda.settlement.repo.terms.EndRepoTerms;
import boveda.settlement.repo.terms.PutHaircut;
import boveda.settlement.repo.terms.PutRepoParticipant;
import boveda.settlement.repo.terms.PutSecurityProfile;
import boveda.settlement.repo.terms.SetRepoTerms;
import boveda.settlement.restore.DropHeldOrder;
import boveda.settlement.restore.EndOrderHold;
import boveda.settlement.restore.ReleaseHeldOrder;
import boveda.settlement.rsp.EndRsp;
import boveda.settlement.rsp.PutRspEarmark;
import boveda.settlement.rsp.PutRspLimit;
import boveda.settlement.rsp.RequestRsp;
import boveda.settlement.suspension.ResumeMember;
import boveda.settlement.suspension.SuspendMember;
import boveda.settlement.transmission.ResendOrder;
import boveda.settlement.trust.FundTrust;
import boveda.settlement.trust.LeaveTrust;
import boveda.settlement.trust.RepayTrust;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Every form. */
public final class Forms {
  /**
   * Commands that need a second person: changes to reference data, and manual movements of value.
   */
  static final List<Class<? extends Command>> FOUR_EYES =
      List.of(
          PutMember.class,
          PutOutputOptions.class,
          ChooseChannel.class,
          ReleaseHeldOrder.class,
          ResendOrder.class,
          DropHeldOrder.class,
          EndOrderHold.class,
          PutAccount.class,
          PutSecurity.class,
          PutCalendarDay.class,
          PutTreatment.class,
          PutOvernightRate.class,
          PutExchangeRate.class,
          PutFixing.class,
          PutHaircut.class,
          PutSecurityProfile.class,
          PutAgent.class,
          PutStandingInstruction.class,
          SetRepoTerms.class,
          ChangeVendor.class,
          EndRepoTerms.class,
          AcceptAsset.class,
          DeclineAsset.class,
          LeaveTrust.class,
          ConfirmDeposit.class,
          PassOnCharge.class,
          AmendCharge.class,
          BookFunding.class,
          BookSettlement.class,
          BookCorrection.class,
          EndOrder.class,
          DismissCredit.class,
          PutMarketEligibility.class,
          PutSpanishAccount.class,
          PutPenaltyRate.class,
          CorrectCall.class,
          CreditTrust.class,
          DebitTrust.class,
          ShareYield.class,
          EnforceCollateral.class,
          AdjustRepo.class,
          AdjustCollateral.class,
          CancelCompensation.class,
          PutRepoParticipant.class,
          CloseRepoAccount.class,
          AnnounceEntitlement.class,
          FundEntitlement.class,
          SetFinalRate.class,
          AssignIssuerDeposit.class,
          RefundIssuerDeposit.class,
          RecoverEntitlement.class,
          PutProvisionalCertificate.class,
          SuspendMember.class,
          ResumeMember.class,
          PutRspLimit.class,
          PutRspEarmark.class,
          ResumeSecurity.class,
          WithdrawEntitlement.class,
          CloseEvent.class,
          ReleaseConfirmation.class,
          ReshareEvent.class,
          SetOffRetained.class,
          DiscardConfirmation.class);

  private static final List<Class<? extends Command>> TYPED =
      List.of(
          FundTrust.class,
          RepayTrust.class,
          RequestRsp.class,
          EndRsp.class,
          DeliverCollateral.class,
          ReleaseCollateral.class,
          ReuseCollateral.class,
          DisputeCall.class,
          ProposeEarlyEnd.class,
          AcceptEarlyEnd.class,
          EndForMissedCall.class,
          EndForDefault.class,
          CertifyDefault.class,
          ExtendDay.class,
          SuspendSpei.class,
          SuspendSecurity.class,
          ResumeSpei.class,
          ResolveException.class,
          RetryInput.class,
          RetryWork.class,
          CancelWork.class,
          ConfirmRealignment.class,
          RequestStatement.class,
          RequestStatus.class,
          Resend.class,
          QueryPenalty.class,
          AnswerPenaltyQuery.class,
          PostponeEntitlement.class,
          DocumentBeneficiary.class,
          RequestReclaim.class);

  private Forms() {}

  public static List<Form> all(PortalContext context, Users users) {
    Submissions submissions = new Submissions(context);
    CommandForms commands = new CommandForms(submissions);
    return Stream.of(
            new TradeForms(submissions).all(),
            new CashForms(submissions).all(),
            new ElectionForms(submissions).all(),
            new InstructionForms(submissions).all(),
            ApprovalForms.all(new Approvals(context)),
            List.of(
                onUser("unlock-user", Form.Mode.ONE_CLICK, users::unlock),
                onUser("disable-user", Form.Mode.TYPED, users::disable)),
            commands.of(Form.Mode.TYPED, TYPED),
            commands.of(Form.Mode.FOUR_EYES, FOUR_EYES))
        .flatMap(List::stream)
        .toList();
  }

  private static Form onUser(String name, Form.Mode mode, BiPredicate<User, String> change) {
    return new Form(
        name,
        new Access(Audience.OPERATOR, Role.SUPERVISOR),
        mode,
        List.of(TEXT.required("user")),
        submitted ->
            Draft.of(
                () ->
                    change.test(submitted.user(), submitted.required("user"))
                        ? FormResult.done()
                        : FormResult.rejected(
                            List.of(new FormError("user", "no-user", "there is no such user")))));
  }
}
