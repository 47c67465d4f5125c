package boveda.adapters.portal.capture;

import boveda.adapters.portal.context.Access;
import boveda.adapters.users.User;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * An action that a user can submit. Its page, API call and OpenAPI description all come from this
 * declaration.
 *
 * @param action is called only with valid values, in which every required field is present
 */
public record Form(
    String name,
    Access access,
    Mode mode,
    List<FormField> fields,
    Function<FormValues, Draft> action) {

  /** How the form is submitted. */
  public enum Mode {
    /** By a button, with no fields to fill in. */
    ONE_CLICK,
    /** Filled in, and processed at once unless the member's own rule asks for a second person. */
    TYPED,
    /** Filled in, and then approved by a second person. */
    FOUR_EYES
  }

  public FormResult submit(User user, Map<String, String> values) {
    return draft(user, values).send();
  }

  public Draft draft(User user, Map<String, String> values) {
    FormValues submitted = new FormValues(this, user, values);
    return submitted.isValid() ? action.apply(submitted) : submitted.rejected();
  }

  public boolean has(String field) {
    return fields.stream().anyMatch(one -> one.name().equals(field));
  }
}
