package boveda.messages.mx.out;

import static java.util.Objects.requireNonNullElse;

import boveda.messages.mx.binding.ElementBuilder;
import boveda.messages.mx.binding.JaxbBinding;
import boveda.messages.writing.NoticeTable;
import boveda.settlement.cash.CashAdvice;
import boveda.settlement.cash.PaymentAdvice;
import boveda.settlement.corporate.election.ElectionStatus;
import boveda.settlement.corporate.event.EventNews;
import boveda.settlement.corporate.event.EventNotice;
import boveda.settlement.corporate.event.PaymentNotice;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Notice;
import boveda.settlement.desk.Refused;
import boveda.settlement.desk.Unreadable;
import boveda.settlement.foreign.RemittanceOrder;
import boveda.settlement.instruction.Confirmation;
import boveda.settlement.instruction.RepoTerms;
import boveda.settlement.instruction.RequestAdvice;
import boveda.settlement.instruction.Reversal;
import boveda.settlement.instruction.StatusAdvice;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.Terms;
import boveda.settlement.matching.Allegement;
import boveda.settlement.matching.AllegementWithdrawal;
import boveda.settlement.query.CashReport;
import boveda.settlement.query.ResendReceipt;
import boveda.settlement.query.StatusAnswer;
import boveda.settlement.repo.margin.MarginCall;
import boveda.settlement.statement.CashStatement;
import boveda.settlement.statement.HoldingsStatement;
import boveda.settlement.statement.PendingStatement;
import boveda.settlement.statement.TransactionsStatement;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Which message each notice becomes. */
public final class NoticeDocuments {
  private static final NoticeTable<ElementBuilder> MESSAGES =
      new NoticeTable<ElementBuilder>()
          .row(StatusAdvice.class, NoticeDocuments::status)
          .row(RequestAdvice.class, NoticeDocuments::request)
          .row(StatusAnswer.class, NoticeDocuments::answer)
          .row(Confirmation.class, NoticeDocuments::confirmation)
          .row(Allegement.class, AllegementDocuments::allegement)
          .row(AllegementWithdrawal.class, AllegementDocuments::withdrawal)
          .row(Reversal.class, InstructionDocuments::reversal)
          .row(RemittanceOrder.class, RemittanceDocuments::order)
          .row(MarginCall.class, MarginCallDocuments::call)
          .row(PaymentAdvice.class, PaymentReports::status)
          .row(CashAdvice.class, CashReports::advice)
          .row(CashStatement.class, CashReports::statement)
          .row(CashReport.class, CashReports::requested)
          .row(HoldingsStatement.class, StatementDocuments::holdings)
          .row(TransactionsStatement.class, StatementDocuments::transactions)
          .row(PendingStatement.class, StatementDocuments::pending)
          .row(EventNotice.class, EventNotifications::notice)
          .row(EventNews.class, EventTexts::news)
          .row(PaymentNotice.class, EventMovements::confirmation)
          .row(ElectionStatus.class, ElectionAdvices::status)
          .row(ResendReceipt.class, Receipts::notResent)
          .row(Unreadable.class, Receipts::unreadable)
          .optionalRow(Refused.class, NoticeDocuments::refusal);

  private NoticeDocuments() {}

  public static Set<Class<? extends Notice>> notices() {
    return MESSAGES.notices();
  }

  /** The letter's Document; empty if ISO 20022 has no message for its notice. */
  public static Optional<ElementBuilder> document(Letter letter) {
    try {
      return MESSAGES.message(letter);
    } catch (IsoValues.UnwritableValueException e) {
      // Never truncate a value. Send a receipt that explains it, so that later letters are not
      // blocked.
      return Optional.of(Receipts.unwritable(letter, String.valueOf(e.getMessage())));
    }
  }

  /** Prepares the messages that answer an instruction or a deposit. */
  public static void warmUp() {
    Stream.of(
            Advices.STATUS, InstructionDocuments.CONFIRMATION, Receipts.RECEIPT, CashReports.ADVICE)
        .forEach(definition -> JaxbBinding.of(definition).warmUp());
  }

  private static ElementBuilder status(StatusAdvice advice) {
    RepoTerms repo = advice.terms().repo();
    return repo == null ? Advices.status(advice) : RepoMessages.status(advice, repo);
  }

  /**
   * A release is an instruction to its sender, so it is answered as one, under its own reference.
   */
  private static ElementBuilder request(RequestAdvice advice) {
    if (advice.line().code() != StatusCode.ACCEPTED) {
      return Advices.request(advice);
    }
    Terms release =
        advice.terms().toBuilder()
            .reference(requireNonNullElse(advice.reference(), "NONREF"))
            .build();
    return status(new StatusAdvice(advice.folio(), release, List.of(advice.line())));
  }

  private static ElementBuilder answer(StatusAnswer answer) {
    return answer.advice() != null
        ? status(answer.advice())
        : Advices.instructionRefused(answer.refused());
  }

  private static ElementBuilder confirmation(Confirmation confirmation) {
    RepoTerms repo = confirmation.terms().repo();
    return repo == null
        ? InstructionDocuments.confirmation(confirmation)
        : RepoMessages.confirmation(confirmation, repo);
  }

  /** A command of any other kind has no ISO 20022 message, so its refusal goes as JSON. */
  private static Optional<ElementBuilder> refusal(Letter letter, Refused refused) {
    return switch (refused.kind()) {
      case INSTRUCTION -> Optional.of(Advices.instructionRefused(refused));
      case REPO -> Optional.of(RepoMessages.refused(refused));
      case CANCELLATION -> Optional.of(Advices.cancellationRefused(refused));
      case MODIFICATION -> Optional.of(Advices.modificationRefused(refused));
      case PAYMENT -> Optional.of(PaymentReports.refused(letter, refused));
      case ELECTION -> Optional.of(ElectionAdvices.status(ElectionStatus.ofUnread(refused)));
      case SECURITIES_QUERY -> Optional.of(Advices.queryRefused(refused));
      case CASH_QUERY, RESEND_QUERY -> Optional.of(Receipts.refused(letter, refused));
      case OTHER -> Optional.empty();
    };
  }
}
