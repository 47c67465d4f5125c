package boveda.adapters.portal.html;

import boveda.adapters.portal.capture.Answer;
import boveda.adapters.portal.capture.ApprovalForms;
import boveda.adapters.portal.capture.Approvals;
import boveda.adapters.portal.capture.CommandFacts;
import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormError;
import boveda.adapters.portal.capture.FormField;
import boveda.adapters.portal.capture.Lookups;
import boveda.adapters.portal.capture.MessageBatch;
import boveda.adapters.portal.review.Figures;
import boveda.adapters.portal.review.Review;
import boveda.adapters.users.Approval;
import boveda.adapters.users.User;
import boveda.adapters.views.Filter;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.Operations;
import boveda.settlement.desk.Request;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Reason;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A request for a second person, as its page shows it.
 *
 * @param outcome the word for what has come of it, as in the list
 * @param failure why it did not take effect; empty if it did
 * @param instruction the one that it opened
 */
public record ApprovalView(
    Approval approval,
    String outcome,
    String failure,
    String amount,
    String destination,
    Review review,
    @Nullable Folio instruction) {
  private static final View OUTCOME =
      Operations.APPROVALS
          .select("approval", "outcome, refusal, approval")
          .filteredBy(Filter.equal("approval"));

  static ApprovalView of(
      Lookups lookups, Approval approval, @Nullable MessageBatch batch, Optional<Form> form) {
    ListPage.Item row =
        lookups.reader().page(OUTCOME, Map.of("approval", approval.id()), 1).items().get(0);
    Map<String, String> values = Approvals.valuesOf(approval);
    // A message that came ready-made may have values that no form has.
    List<FormField> fields =
        values.keySet().stream()
            .map(
                name ->
                    form.stream()
                        .flatMap(one -> one.fields().stream())
                        .filter(field -> field.name().equals(name))
                        .findFirst()
                        .orElse(FormField.Kind.TEXT.optional(name)))
            .toList();
    List<Answer> answers =
        Optional.ofNullable(approval.decision())
            .map(Approval.Decision::inputs)
            .map(lookups::inputs)
            .orElse(List.of())
            .stream()
            .map(Answer::of)
            .toList();
    CommandFacts facts =
        batch == null ? new CommandFacts("", null, null, "") : CommandFacts.of(lookups, batch);
    Optional<Folio> opened =
        batch == null || batch.isList() || answers.isEmpty() || !row.get("refusal").isEmpty()
            ? Optional.empty()
            : lookups
                .request(approval.reference())
                .map(Request::folio)
                .flatMap(lookups.reader()::instruction)
                .map(Instruction::folio);
    return new ApprovalView(
        approval,
        row.get("outcome"),
        row.get("refusal"),
        Figures.of(facts.amount()),
        facts.destination(),
        Review.of(
            lookups,
            fields,
            values,
            batch,
            batch != null && answers.size() == batch.readings().size() ? answers : List.of()),
        opened.orElse(null));
  }

  /** The failure with its code, by which it is translated, where that was stored. */
  public FormError fault() {
    Reason stored =
        Optional.ofNullable(approval.decision())
            .map(Approval.Decision::failure)
            .orElse(Code.NARR.because(failure));
    return new FormError("", stored.code(), stored.text());
  }

  public boolean changesRule() {
    return ApprovalForms.changesRule(approval);
  }

  public boolean canBeDeclinedBy(User user) {
    return approval.isOpen() && ApprovalForms.DECIDING.admits(user);
  }

  public boolean canBeApprovedBy(User user) {
    return canBeDeclinedBy(user) && !user.name().equals(approval.askedBy());
  }
}
