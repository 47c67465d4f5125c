package boveda.adapters.portal.capture;

import boveda.adapters.users.User;
import boveda.messages.csv.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a person typed in a form, with its numbers in the plain form that the API takes. They are
 * read as in a CSV file, each by itself: one field never decides what another's separator means.
 */
public record TypedValues(Map<String, String> plain, List<FormError> faults) {
  private static final Pattern MONEY = Pattern.compile("([A-Za-z]{3})?\\s*(.*)", Pattern.DOTALL);
  private static final Pattern COUNT = Pattern.compile("(?i).*(titles|quantity|days)");
  private static final Pattern PERCENTAGE = Pattern.compile("(.*\\.)?(rate|spread|percent)");

  public static TypedValues of(Form form, Map<String, String> typed) {
    Map<String, String> plain = new LinkedHashMap<>(typed);
    List<FormError> faults = new ArrayList<>();
    for (FormField field : form.fields()) {
      String text = typed.getOrDefault(field.name(), "").strip();
      if (field.kind() == FormField.Kind.SECURITY && text.matches("\\p{Alnum}{12}")) {
        plain.put(field.name(), text.toUpperCase(Locale.ROOT));
      }
      if (field.isFigure() && !text.isEmpty()) {
        try {
          read(field, text)
              .ifPresentOrElse(
                  value -> plain.put(field.name(), value),
                  () ->
                      faults.add(
                          new FormError(
                              field.name(),
                              "ambiguous",
                              "the separator could mark thousands or decimals")));
        } catch (IllegalArgumentException e) {
          faults.add(new FormError(field.name(), "number", String.valueOf(e.getMessage())));
        }
      }
    }
    if (form.name().equals(ApprovalForms.DECLINE) && typed.getOrDefault("reason", "").isBlank()) {
      faults.add(new FormError("reason", "reason-needed", "a value is needed"));
    }
    return new TypedValues(plain, faults);
  }

  /** These errors are reported with the form's other format errors. */
  public Draft draft(Form form, User user) {
    if (faults.isEmpty()) {
      return form.draft(user, plain);
    }
    List<FormError> all = new ArrayList<>(faults);
    new FormValues(form, user, plain)
        .rejection().faults().stream()
            .filter(
                other -> faults.stream().noneMatch(fault -> fault.field().equals(other.field())))
            .forEach(all::add);
    return Draft.rejected(FormResult.rejected(all));
  }

  private static Optional<String> read(FormField field, String text) {
    Matcher money = MONEY.matcher(text);
    if (field.kind() == FormField.Kind.MONEY && money.matches()) {
      String currency = money.group(1) == null ? "" : money.group(1).toUpperCase(Locale.ROOT) + " ";
      return Numbers.alone(money.group(2), Numbers.Meaning.OTHER)
          .map(amount -> currency + amount.toPlainString());
    }
    Numbers.Meaning meaning =
        COUNT.matcher(field.name()).matches()
            ? Numbers.Meaning.COUNT
            : PERCENTAGE.matcher(field.name()).matches()
                ? Numbers.Meaning.PERCENTAGE
                : Numbers.Meaning.OTHER;
    return Numbers.alone(text, meaning).map(BigDecimal::toPlainString);
  }
}
