package boveda.adapters.portal.capture;

import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.users.Approval;
import boveda.adapters.users.User;
import boveda.messages.reading.Reading;
import boveda.settlement.cash.Pay;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Request;
import boveda.settlement.model.Party;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Holds a user's ready-made message to the rules of the form that would have written it, so that
 * writing the message oneself gets round no role and no second person.
 */
public final class MessageApprovals {
  private static final String PAYMENT = "payment-order";
  private static final String BY = "by";

  private final PortalContext context;
  private final Approvals approvals;
  private final Map<String, Form> forms;

  public MessageApprovals(PortalContext context, List<Form> forms) {
    this.context = context;
    this.forms = forms.stream().collect(Collectors.toMap(Form::name, form -> form));
    approvals = new Approvals(context);
  }

  /** The message's result if it may not be booked as it stands; empty if it may. */
  public Optional<FormResult> withhold(User user, Reading reading) {
    Command command = reading.submission().command();
    if (reading.submission().header().copy()) {
      // The engine books no copy, so there is nothing to approve.
      return Optional.empty();
    }
    if (command instanceof Pay) {
      return Optional.of(ask(user, PAYMENT, reading));
    }
    String name = CommandForms.nameOf(command.getClass());
    Form form = forms.get(name);
    if (form == null && !user.party().equals(Party.OPERATOR)) {
      return Optional.empty();
    }
    if (form != null && !form.access().audience().includes(user.party())) {
      // The engine says whose message it is, and stores it.
      return Optional.empty();
    }
    if (form != null && !form.access().admits(user)) {
      return Optional.of(rejected("", "forbidden", "your role may not send this message"));
    }
    String by = CommandValues.of(command).get(BY);
    if (by != null && !by.equals(user.name())) {
      return Optional.of(rejected(BY, "by", "expected your own user name, " + user.name()));
    }
    // An operator's command without a form has no rule to go by, so it gets the strict one.
    boolean needsApproval = form == null ? by != null : form.mode() == Form.Mode.FOUR_EYES;
    return needsApproval ? Optional.of(ask(user, name, reading)) : Optional.empty();
  }

  /**
   * The result of messages that a member's own rule, or the lack of a form, makes wait. They wait
   * as one request, since they are valued together.
   *
   * @return empty if they may be booked at once
   */
  public Optional<FormResult> withholdTogether(User user, MessageBatch messages) {
    return user.party().isMember()
            && ApprovalPolicy.groundForInstructions(context, user.party(), messages).isPresent()
        ? Optional.of(FormResult.awaiting(approvals.requestFile(user, messages)))
        : Optional.empty();
  }

  /** Asking again for what was approved gives its outcome, so that a retry is safe. */
  private FormResult ask(User user, String form, Reading reading) {
    Command command = reading.submission().command();
    String reference = Objects.toString(command.reference(), "");
    Map<String, String> values = new LinkedHashMap<>(CommandValues.of(command));
    values.remove(BY);
    Approval approval =
        approvals.request(
            user,
            new MessageBatch(form, reference, List.of(reading), null, null),
            values,
            reading.text());
    Approval.Decision decision = approval.decision();
    if (decision == null) {
      return new FormResult(
          FormResult.State.AWAITING_APPROVAL, reference, null, approval.id(), List.of());
    }
    if (!decision.approved()) {
      return rejected(
          FormField.REFERENCE, "decided", "it was declined; use a new reference to ask again");
    }
    return context
        .commit(
            books -> books.records().find(Request.class, new Request.Key(user.party(), reference)))
        .map(request -> outcomeOf(request, reading))
        .orElse(new FormResult(FormResult.State.WAITING, reference, null, null, List.of()));
  }

  private static FormResult outcomeOf(Request request, Reading reading) {
    if (request.refusal() != null) {
      return rejected("", request.refusal().code(), request.refusal().text());
    }
    return request.fingerprint().equals(reading.submission().header().fingerprint())
        ? new FormResult(
            FormResult.State.DUPLICATE, request.key().reference(), request.folio(), null, List.of())
        : rejected(FormField.REFERENCE, "REFE", "the reference is in use for other content");
  }

  private static FormResult rejected(String field, String code, String text) {
    return FormResult.rejected(List.of(new FormError(field, code, text)));
  }
}
