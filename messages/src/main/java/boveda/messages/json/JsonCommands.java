package boveda.messages.json;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import boveda.messages.reading.Fingerprint;
import boveda.messages.reading.Reading;
import boveda.messages.reading.Summary;
import boveda.settlement.cash.ResumeSpei;
import boveda.settlement.cash.SuspendSpei;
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
import boveda.settlement.restore.DropHeldOrder;
import boveda.settlement.restore.EndOrderHold;
import boveda.settlement.restore.ReleaseHeldOrder;
import boveda.settlement.suspension.ResumeMember;
import boveda.settlement.suspension.SuspendMember;
import boveda.settlement.transmission.ResendOrder;
import boveda.settlement.trust.FundTrust;
import boveda.settlement.trust.LeaveTrust;
import boveda.settlement.trust.RepayTrust;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The commands that no standard has a message for. To add one, list its record here. */
public final class JsonCommands implements JsonVocabulary {
  private static final String TYPE = "type";
  private static final String REFERENCE = "reference";
  private static final int MAX_REFERENCE_LENGTH = 35;

  private static final Map<String, Class<? extends Command>> TYPES =
      byName(
          List.of(
              AmendCharge.class,
              AnswerPenaltyQuery.class,
              BookCorrection.class,
              BookFunding.class,
              BookSettlement.class,
              ConfirmDeposit.class,
              ConfirmRealignment.class,
              DismissCredit.class,
              EndOrder.class,
              ExtendDay.class,
              FundTrust.class,
              LeaveTrust.class,
              PassOnCharge.class,
              PutAccount.class,
              PutCalendarDay.class,
              PutExchangeRate.class,
              PutMarketEligibility.class,
              PutMember.class,
              PutOutputOptions.class,
              ChooseChannel.class,
              PutOvernightRate.class,
              PutPenaltyRate.class,
              PutSecurity.class,
              PutSpanishAccount.class,
              PutStandingInstruction.class,
              PutTreatment.class,
              QueryPenalty.class,
              RepayTrust.class,
              RequestStatement.class,
              RequestStatus.class,
              Resend.class,
              ResolveException.class,
              ResumeMember.class,
              ResumeSecurity.class,
              ResumeSpei.class,
              RetryInput.class,
              SuspendMember.class,
              SuspendSecurity.class,
              ReleaseHeldOrder.class,
              ResendOrder.class,
              DropHeldOrder.class,
              EndOrderHold.class,
              RetryWork.class,
              CancelWork.class,
              SuspendSpei.class),
          Stream.concat(RepoCommands.ALL.stream(), EntitlementCommands.ALL.stream()).toList());

  /** The names of the types, in alphabetical order. */
  public static List<String> types() {
    return List.copyOf(TYPES.keySet());
  }

  /**
   * The command on one line, without a line end.
   *
   * @throws IllegalArgumentException if it is not one of the types
   */
  public static String write(Command command) {
    String type = RecordBinding.typeName(command.getClass());
    if (!command.getClass().equals(TYPES.get(type))) {
      throw new IllegalArgumentException(type + " is not a JSON command");
    }
    return RecordBinding.write(command, new JsonObject().put(TYPE, type)).toString();
  }

  @Override
  public String typeKey() {
    return TYPE;
  }

  @Override
  public List<String> readableTypes() {
    return types();
  }

  @Override
  public Reading read(JsonMessage message) {
    JsonFields fields = message.fields();
    String reference = fields.required(REFERENCE, JsonCommands::reference);
    // A placeholder for a faulty reference lets the other keys be checked too.
    Map<String, String> known = Map.of(REFERENCE, requireNonNullElse(reference, "?"));
    Command command = RecordBinding.read(requireNonNull(TYPES.get(message.type())), fields, known);
    Summary summary = new Summary().put(Summary.Field.REFERENCE, reference);
    return command == null || !fields.problems().isEmpty()
        ? message.refused(reference, summary)
        : message.accepted(command, Fingerprint.of(write(command)), summary);
  }

  private static String reference(String text) {
    if (text.length() > MAX_REFERENCE_LENGTH) {
      throw new IllegalArgumentException(
          "a reference is 1 to " + MAX_REFERENCE_LENGTH + " characters");
    }
    return Scalars.text(text);
  }

  private static Map<String, Class<? extends Command>> byName(
      List<Class<? extends Command>> types, List<Class<? extends Command>> more) {
    Map<String, Class<? extends Command>> byName = new TreeMap<>();
    Stream.concat(types.stream(), more.stream())
        .forEach(type -> byName.put(RecordBinding.typeName(type), type));
    return Collections.unmodifiableMap(byName);
  }
}
