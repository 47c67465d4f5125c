package boveda.messages.mt;

import static java.util.Objects.requireNonNullElse;

import boveda.messages.mt.write.AllegementMessages;
import boveda.messages.mt.write.CashMessages;
import boveda.messages.mt.write.CashStatements;
import boveda.messages.mt.write.ConfirmationMessages;
import boveda.messages.mt.write.ElectionMessages;
import boveda.messages.mt.write.EventConfirmations;
import boveda.messages.mt.write.EventNarratives;
import boveda.messages.mt.write.EventNotices;
import boveda.messages.mt.write.FinBuilder;
import boveda.messages.mt.write.InstructionMessages;
import boveda.messages.mt.write.Nak;
import boveda.messages.mt.write.OutgoingFin;
import boveda.messages.mt.write.SecuritiesStatements;
import boveda.messages.mt.write.StatusMessages;
import boveda.messages.writing.Draft;
import boveda.messages.writing.NoticeTable;
import boveda.messages.writing.NoticeWriter;
import boveda.messages.writing.Written;
import boveda.settlement.cash.CashAdvice;
import boveda.settlement.cash.PaymentAdvice;
import boveda.settlement.corporate.election.ElectionOrder;
import boveda.settlement.corporate.election.ElectionStatus;
import boveda.settlement.corporate.event.EventNews;
import boveda.settlement.corporate.event.EventNotice;
import boveda.settlement.corporate.event.PaymentNotice;
import boveda.settlement.custody.CustodianChange;
import boveda.settlement.custody.CustodianOrder;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Notice;
import boveda.settlement.desk.Refused;
import boveda.settlement.desk.Unreadable;
import boveda.settlement.foreign.RemittanceOrder;
import boveda.settlement.instruction.Confirmation;
import boveda.settlement.instruction.RequestAdvice;
import boveda.settlement.instruction.Reversal;
import boveda.settlement.instruction.StatusAdvice;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.matching.Allegement;
import boveda.settlement.matching.AllegementWithdrawal;
import boveda.settlement.model.Bic;
import boveda.settlement.query.CashReport;
import boveda.settlement.query.StatusAnswer;
import boveda.settlement.statement.CashStatement;
import boveda.settlement.statement.HoldingsStatement;
import boveda.settlement.statement.PendingStatement;
import boveda.settlement.statement.TransactionsStatement;
import java.util.Optional;
import java.util.Set;

/** Writes notices as FIN messages from the depository. The same letter gives the same text. */
public final class MtWriter implements NoticeWriter {
  /** The address of a party that has no BIC. A zero in eighth place marks a BIC as not live. */
  private static final Bic NO_BIC = Bic.of("XXXXMXX0");

  private static final String EXTENSION = "fin";
  private static final String POSSIBLE_DUPLICATE = "{5:{PDE:}}";

  private static final NoticeTable<OutgoingFin> MESSAGES =
      new NoticeTable<OutgoingFin>()
          .row(StatusAdvice.class, StatusMessages::advice)
          .row(RequestAdvice.class, StatusMessages::request)
          .row(StatusAnswer.class, StatusMessages::answer)
          .row(Confirmation.class, ConfirmationMessages::confirmation)
          .row(Reversal.class, ConfirmationMessages::reversal)
          .row(Allegement.class, AllegementMessages::allegement)
          .row(AllegementWithdrawal.class, AllegementMessages::withdrawal)
          .row(CustodianOrder.class, InstructionMessages::order)
          .row(CustodianChange.class, InstructionMessages::change)
          .row(RemittanceOrder.class, CashMessages::remittance)
          .row(PaymentAdvice.class, CashMessages::payment)
          .row(CashAdvice.class, CashMessages::advice)
          .row(CashStatement.class, CashStatements::statement)
          .row(CashReport.class, CashStatements::report)
          .row(HoldingsStatement.class, SecuritiesStatements::holdings)
          .row(TransactionsStatement.class, SecuritiesStatements::transactions)
          .row(PendingStatement.class, SecuritiesStatements::pending)
          .row(EventNotice.class, EventNotices::notice)
          .row(EventNews.class, EventNarratives::news)
          .row(PaymentNotice.class, EventConfirmations::confirmation)
          .row(ElectionOrder.class, ElectionMessages::order)
          .row(ElectionStatus.class, ElectionMessages::status)
          .row(Unreadable.class, Nak::new)
          .optionalRow(Refused.class, MtWriter::refusal);

  private final Bic depository;

  public MtWriter(Bic depository) {
    this.depository = depository;
  }

  /** A command of any other kind has no FIN message, so its refusal goes as JSON. */
  private static Optional<OutgoingFin> refusal(Letter letter, Refused refused) {
    return switch (refused.kind()) {
      case INSTRUCTION, REPO ->
          Optional.of(StatusMessages.refusal(letter, refused, StatusCode.REJECTED));
      case CANCELLATION ->
          Optional.of(StatusMessages.refusal(letter, refused, StatusCode.CANCELLATION_REJECTED));
      case MODIFICATION ->
          Optional.of(StatusMessages.refusal(letter, refused, StatusCode.MODIFICATION_REJECTED));
      case SECURITIES_QUERY -> Optional.of(StatusMessages.queryRefusal(letter, refused));
      case PAYMENT, CASH_QUERY -> Optional.of(CashMessages.refusal(letter, refused));
      case ELECTION ->
          Optional.of(ElectionMessages.status(letter, ElectionStatus.ofUnread(refused)));
      case RESEND_QUERY, OTHER -> Optional.empty();
    };
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException if a number or an account does not fit its field
   */
  @Override
  public Optional<Written> write(Letter letter) {
    return MESSAGES
        .message(letter)
        .map(message -> new Written(message.type(), EXTENSION, text(message, letter)));
  }

  /**
   * A message's own reference is the first in its text block, so no member's can be taken for it.
   */
  @Override
  public Optional<Draft> draft(Letter unnumbered) {
    return write(unnumbered)
        .map(
            written -> {
              String text = written.text();
              int reference = text.indexOf(unnumbered.reference(), text.indexOf("{4:"));
              String before = text.substring(endOfHeaders(text), reference);
              String after = text.substring(reference + unnumbered.reference().length());
              String type = written.type();
              return letter -> {
                String empty = text(new FinBuilder(type.substring("MT".length())), letter);
                return new Written(
                    type,
                    EXTENSION,
                    empty.substring(0, endOfHeaders(empty)) + before + letter.reference() + after);
              };
            });
  }

  private static int endOfHeaders(String text) {
    return text.indexOf('}', text.indexOf("{2:")) + 1;
  }

  private String text(OutgoingFin message, Letter letter) {
    Bic recipient = requireNonNullElse(letter.bic(), NO_BIC);
    return switch (letter.options().finHeader()) {
      case INPUT -> message.text(depository, recipient);
      case OUTPUT -> message.textAsDelivered(depository, recipient, letter);
    };
  }

  @Override
  public Set<Class<? extends Notice>> notices() {
    return MESSAGES.notices();
  }

  /** A plain text search is safe here, because no field value can contain a brace. */
  @Override
  public String markedAsRepeat(String text) {
    if (text.contains(POSSIBLE_DUPLICATE)) {
      return text;
    }
    int blockS = text.indexOf("{S:");
    int end = blockS < 0 ? text.length() : blockS;
    return text.substring(0, end) + POSSIBLE_DUPLICATE + text.substring(end);
  }
}
