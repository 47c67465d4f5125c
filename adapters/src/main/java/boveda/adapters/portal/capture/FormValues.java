package boveda.adapters.portal.capture;

import static java.util.Objects.requireNonNull;

import boveda.adapters.users.User;
import boveda.messages.reading.Spellings;
import boveda.settlement.model.Reason;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The values submitted in a form. An invalid value reads as null and adds an error, so that all
 * errors are reported together.
 */
public final class FormValues {
  public static final int MAX_LENGTH = 500;
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,18}(\\.[0-9]{1,18})?");
  private static final Pattern DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");

  /** A shorter value could appear in a reason's text by chance, so it identifies no field. */
  private static final int MIN_QUOTED_LENGTH = 5;

  private final Form form;
  private final User user;
  private final Map<String, String> values = new LinkedHashMap<>();
  private final List<FormError> errors = new ArrayList<>();

  FormValues(Form form, User user, Map<String, String> raw) {
    this.form = form;
    this.user = user;
    raw.keySet().stream()
        .filter(key -> !form.has(key))
        .forEach(key -> addError(key, "unknown", "there is no such key"));
    form.fields().forEach(field -> validate(field, raw.getOrDefault(field.name(), "").strip()));
  }

  Form form() {
    return form;
  }

  User user() {
    return user;
  }

  /** The values that are not empty, in the form's order. */
  Map<String, String> values() {
    return values;
  }

  @Nullable String text(String field) {
    return values.get(field);
  }

  String required(String field) {
    return requireNonNull(values.get(field), field);
  }

  /** The parser refuses a value by throwing {@link IllegalArgumentException}. */
  <T> @Nullable T read(String field, Function<String, T> parser) {
    String text = values.get(field);
    try {
      return text == null ? null : parser.apply(text);
    } catch (IllegalArgumentException e) {
      addError(field, "NARR", String.valueOf(e.getMessage()));
      return null;
    }
  }

  void addError(String field, String code, String text) {
    errors.add(new FormError(field, code, text));
  }

  void addError(Reason reason) {
    errors.add(errorFor(reason));
  }

  /**
   * Puts the error on a field that has the reason's code, preferring one whose value the reason
   * quotes.
   */
  FormError errorFor(Reason reason) {
    List<FormField> byCode = form.fields().stream().filter(field -> field.matches(reason)).toList();
    List<FormField> quoted =
        (byCode.isEmpty() ? form.fields() : byCode)
            .stream()
                .filter(
                    field ->
                        values.getOrDefault(field.name(), "").length() >= MIN_QUOTED_LENGTH
                            && reason.text().contains(required(field.name())))
                .toList();
    List<FormField> candidates = quoted.size() == 1 ? quoted : byCode;
    return new FormError(
        candidates.isEmpty() ? "" : candidates.get(0).name(), reason.code(), reason.text());
  }

  boolean isValid() {
    return errors.isEmpty();
  }

  FormResult rejection() {
    return FormResult.rejected(List.copyOf(errors));
  }

  Draft rejected() {
    return Draft.rejected(rejection());
  }

  private void validate(FormField field, String value) {
    String name = field.name();
    int longest = name.equals(InstructionForms.FOLIOS) ? Integer.MAX_VALUE : MAX_LENGTH;
    if (value.isEmpty()) {
      if (field.required()) {
        addError(name, "required", "a value is needed");
      }
    } else if (value.length() > longest || Spellings.firstUnprintable(value) >= 0) {
      addError(name, "text", "expected one line of up to " + MAX_LENGTH + " printable characters");
    } else if (!field.choices().isEmpty() && !field.choices().contains(value)) {
      addError(name, "choice", "expected one of " + String.join(", ", field.choices()));
    } else if (field.kind() == FormField.Kind.NUMBER && !NUMBER.matcher(value).matches()) {
      addError(name, "number", "expected a number such as 1234.56, without commas");
    } else if (field.kind() == FormField.Kind.DATE && !isDate(value)) {
      addError(name, "date", "expected a date such as 2026-03-02");
    } else {
      values.put(name, value);
    }
  }

  private static boolean isDate(String text) {
    try {
      return DATE.matcher(text).matches() && LocalDate.parse(text).getYear() > 0;
    } catch (DateTimeException e) {
      return false;
    }
  }
}
