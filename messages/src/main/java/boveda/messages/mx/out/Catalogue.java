package boveda.messages.mx.out;

import boveda.messages.mx.binding.Binding;
import boveda.messages.mx.binding.Draft;
import boveda.settlement.cash.CashAdvice;
import boveda.settlement.cash.PaymentAdvice;
import boveda.settlement.corporate.election.ElectionStatus;
import boveda.settlement.corporate.event.EventNotice;
import boveda.settlement.corporate.event.PaymentNotice;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Notice;
import boveda.settlement.desk.Refused;
import boveda.settlement.desk.Unreadable;
import boveda.settlement.instruction.Confirmation;
import boveda.settlement.instruction.RepoTerms;
import boveda.settlement.instruction.RequestAdvice;
import boveda.settlement.instruction.StatusAdvice;
import boveda.settlement.matching.Allegement;
import boveda.settlement.repo.margin.MarginCall;
import boveda.settlement.statement.CashStatement;
import boveda.settlement.statement.HoldingsStatement;
import boveda.settlement.statement.PendingStatement;
import boveda.settlement.statement.TransactionsStatement;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which message each notice becomes. */
public final class Catalogue {
  private Catalogue() {}

  /** The letter's Document; empty if ISO 20022 has no message for its notice. */
  public static Optional<Draft> draft(Letter letter) {
    try {
      return Optional.ofNullable(draft(letter, letter.notice()));
    } catch (Figures.Misfit e) {
      // A figure is never cut to fit, and the letters behind this one must still go out.
      return Optional.of(Receipts.unwritable(letter, String.valueOf(e.getMessage())));
    }
  }

  /** Prepares the messages that answer an instruction or a deposit. */
  public static void warmUp() {
    Stream.of(Advices.STATUS, Instructions.CONFIRMATION, Receipts.RECEIPT, CashReports.ADVICE)
        .forEach(definition -> Binding.of(definition).warmUp());
  }

  private static @Nullable Draft draft(Letter letter, Notice notice) {
    if (notice instanceof StatusAdvice advice) {
      RepoTerms repo = advice.terms().repo();
      return repo == null ? Advices.status(advice) : RepoMessages.status(advice, repo);
    } else if (notice instanceof Confirmation confirmation) {
      RepoTerms repo = confirmation.terms().repo();
      return repo == null
          ? Instructions.confirmation(confirmation)
          : RepoMessages.confirmation(confirmation, repo);
    } else if (notice instanceof MarginCall call) {
      return MarginCalls.call(letter, call);
    } else if (notice instanceof Refused refused) {
      return refusal(letter, refused);
    } else if (notice instanceof RequestAdvice advice) {
      return Advices.request(advice);
    } else if (notice instanceof Allegement allegement) {
      return Instructions.allegement(allegement);
    } else if (notice instanceof PaymentAdvice advice) {
      return PaymentReports.status(letter, advice);
    } else if (notice instanceof CashAdvice advice) {
      return CashReports.advice(letter, advice);
    } else if (notice instanceof CashStatement statement) {
      return CashReports.statement(letter, statement);
    } else if (notice instanceof HoldingsStatement statement) {
      return Statements.holdings(statement);
    } else if (notice instanceof TransactionsStatement statement) {
      return Statements.transactions(statement);
    } else if (notice instanceof PendingStatement statement) {
      return Statements.pending(statement);
    } else if (notice instanceof EventNotice event) {
      return EventNotifications.notice(letter, event);
    } else if (notice instanceof PaymentNotice payment) {
      return EventMovements.confirmation(letter, payment);
    } else if (notice instanceof ElectionStatus status) {
      return ElectionAdvices.status(status);
    } else if (notice instanceof Unreadable unreadable) {
      return Receipts.unreadable(letter, unreadable);
    }
    return null;
  }

  private static @Nullable Draft refusal(Letter letter, Refused refused) {
    return switch (refused.kind()) {
      case INSTRUCTION -> Advices.instructionRefused(refused);
      case REPO -> RepoMessages.refused(refused);
      case CANCELLATION -> Advices.cancellationRefused(refused);
      case MODIFICATION -> Advices.modificationRefused(refused);
      case PAYMENT -> PaymentReports.refused(letter, refused);
      case ELECTION -> ElectionAdvices.status(ElectionStatus.ofUnread(refused));
      case OTHER -> null;
    };
  }
}
