package boveda.adapters.portal.capture;

import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.context.SecureTokens;
import boveda.adapters.users.User;
import java.util.List;
import java.util.Optional;

/**
 * A form's messages, which go to the writer or else wait for a second person.
 *
 * @param leftOut an error for each part of the request that has no message
 */
record MessageDraft(
    PortalContext context, FormValues submitted, MessageBatch batch, List<FormError> leftOut)
    implements Draft {

  @Override
  public FormResult send() {
    return (secondPerson().isPresent() ? requestApproval() : book()).withFaults(leftOut);
  }

  @Override
  public Forecast forecast() {
    return new Forecast(trial().withFaults(leftOut), batch, secondPerson().orElse(null));
  }

  private Optional<ApprovalPolicy.Ground> secondPerson() {
    return submitted.form().mode() == Form.Mode.FOUR_EYES
        ? Optional.of(ApprovalPolicy.Ground.KIND)
        : ApprovalPolicy.groundFor(context, submitted.user().party(), batch);
  }

  /**
   * A faulty instruction is rejected at once. A payment is not, since its cash may come meanwhile.
   */
  private FormResult requestApproval() {
    if (submitted.form().mode() != Form.Mode.FOUR_EYES) {
      FormResult expected = trial();
      if (expected.outcome() == FormResult.State.REJECTED) {
        return expected;
      }
    }
    return new Approvals(context).request(submitted, batch);
  }

  private FormResult trial() {
    return Bookings.resultOf(
        submitted,
        batch,
        context.commit(
            transaction -> Bookings.trial(transaction, submitted.user().party(), batch)));
  }

  private FormResult book() {
    User user = submitted.user();
    String delivery = SecureTokens.token();
    Bookings.Result result =
        context.commit(
            transaction -> {
              Bookings.Result booked = Bookings.book(transaction, user.party(), delivery, batch);
              if (booked.obstacle() == null) {
                transaction.log(
                    user.name(),
                    batch.reference(),
                    batch.form() + " of " + user.party(),
                    batch.replaces() == null ? "" : "instruction " + batch.replaces(),
                    "captured");
              }
              return booked;
            });
    return Bookings.resultOf(submitted, batch, result);
  }
}
