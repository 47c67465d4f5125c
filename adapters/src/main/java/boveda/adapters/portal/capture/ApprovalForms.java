package boveda.adapters.portal.capture;

import static boveda.adapters.portal.capture.FormField.Kind.NUMBER;
import static boveda.adapters.portal.capture.FormField.Kind.TEXT;

import boveda.adapters.portal.context.Access;
import boveda.adapters.users.Approval;
import boveda.adapters.users.ApprovalRule;
import boveda.adapters.users.Role;
import boveda.adapters.views.Audience;
import boveda.settlement.model.Money;
import java.util.List;
import java.util.Locale;

/** A supervisor's decision, and the member's rule for when one is needed. */
public final class ApprovalForms {
  public static final String APPROVE = "approve";
  public static final String DECLINE = "decline";
  public static final Access DECIDING = new Access(Audience.ALL, Role.SUPERVISOR);
  private static final String SET_RULE = "set-approval-rule";

  private ApprovalForms() {}

  static List<Form> all(Approvals approvals) {
    FormField approval = TEXT.required("approval");
    return List.of(
        new Form(
            APPROVE,
            DECIDING,
            Form.Mode.TYPED,
            List.of(approval),
            submitted -> Draft.of(() -> approvals.decide(submitted, true))),
        // The page demands a reason. The API's callers have never had to give one.
        new Form(
            DECLINE,
            DECIDING,
            Form.Mode.TYPED,
            List.of(approval, TEXT.optional("reason")),
            submitted -> Draft.of(() -> approvals.decide(submitted, false))),
        new Form(
            SET_RULE,
            Access.capturing(Audience.MEMBERS),
            Form.Mode.FOUR_EYES,
            List.of(
                FormField.reference(),
                FormField.oneOf("secondPerson", true, ApprovalRule.Scope.values()),
                NUMBER.optional("above")),
            submitted -> setRule(approvals, submitted)));
  }

  /** Whether the request is a change of the rule, which has no message. */
  public static boolean changesRule(Approval approval) {
    return approval.form().equals(SET_RULE);
  }

  private static Draft setRule(Approvals approvals, FormValues submitted) {
    ApprovalRule.Scope scope =
        ApprovalRule.Scope.valueOf(submitted.required("secondPerson").toUpperCase(Locale.ROOT));
    Money above = submitted.read("above", text -> CashForms.money(Money.MXN, text));
    if (scope == ApprovalRule.Scope.ABOVE && submitted.text("above") == null) {
      submitted.addError("above", "required", "a value is needed");
    } else if (scope != ApprovalRule.Scope.ABOVE && above != null) {
      submitted.addError("above", "no-limit", "a value is given only with the rule above");
    }
    if (!submitted.isValid()) {
      return submitted.rejected();
    }
    ApprovalRule rule = new ApprovalRule(submitted.user().party(), scope, above);
    return Draft.of(
        () -> approvals.request(submitted, rule),
        new Draft.Forecast(FormResult.done(), null, ApprovalPolicy.Ground.KIND));
  }
}
