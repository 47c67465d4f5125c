package boveda.adapters.portal.html;

import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormError;
import boveda.adapters.portal.capture.FormField;
import boveda.adapters.portal.capture.Lookups;
import boveda.adapters.portal.capture.Replacements;
import boveda.adapters.portal.context.SecureTokens;
import boveda.adapters.portal.read.OperationLists;
import boveda.adapters.views.PartyReader;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.ReferenceData;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.model.Folio;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A form as a page shows it.
 *
 * @param accounts the member's accounts, to choose from
 * @param securities tickers by ISIN, to suggest
 * @param inapplicable the fields that do not apply to the event that the form names
 * @param replaced the instruction that the form takes the place of
 */
public record FormView(
    Form form,
    Map<String, String> values,
    List<FormError> faults,
    List<String> accounts,
    Map<String, String> securities,
    @Nullable Instruction replaced,
    Set<String> inapplicable) {
  private static final int SUGGESTIONS = 500;
  private static final View TICKERS = ReferenceData.SECURITIES.select("tickers", "isin, ticker");
  private static final Set<String> TODAY = Set.of("tradeDate", "settlementDate");

  static FormView of(
      Lookups lookups, Form form, Map<String, String> values, List<FormError> faults) {
    PartyReader reader = lookups.reader();
    List<String> accounts =
        reader.party().isMember()
            ? reader.page(OperationLists.ACCOUNTS.view(), Map.of(), SUGGESTIONS).items().stream()
                .map(item -> item.get("account"))
                .toList()
            : List.of();
    Map<String, String> securities = new LinkedHashMap<>();
    if (form.fields().stream().anyMatch(field -> field.kind() == FormField.Kind.SECURITY)) {
      reader
          .page(TICKERS, Map.of(), SUGGESTIONS)
          .items()
          .forEach(item -> securities.put(item.get("isin"), item.get("ticker")));
    }
    return new FormView(
        form,
        values,
        faults,
        accounts,
        securities,
        Folio.parse(values.getOrDefault(Replacements.REPLACES, ""))
            .flatMap(reader::instruction)
            .orElse(null),
        Optional.ofNullable(values.get("event"))
            .flatMap(lookups::benefitOf)
            .map(benefit -> FieldConditions.inapplicable(form, benefit))
            .orElse(Set.of()));
  }

  /**
   * A form's first values: those given, defaults, and a reference that makes sending it twice book
   * once.
   */
  static Map<String, String> firstValues(PartyReader reader, Form form, Map<String, String> given) {
    String today = reader.day().map(day -> day.date().toString()).orElse("");
    Map<String, String> values = new LinkedHashMap<>();
    for (FormField field : form.fields()) {
      String usual =
          field.name().equals(FormField.REFERENCE)
              ? SecureTokens.reference()
              : TODAY.contains(field.name()) ? today : field.initial();
      values.put(field.name(), given.getOrDefault(field.name(), usual));
    }
    return values;
  }

  /** Whether the field's value is carried along unseen, because the user has no choice in it. */
  public boolean isFixed(FormField field) {
    return field.name().equals(Replacements.REPLACES)
        || (inapplicable.contains(field.name()) && value(field).isEmpty())
        || (form.has("maturity")
            && field.name().equals("payment")
            && value(field).equals(field.initial()));
  }

  /** See {@link FieldConditions}. */
  public @Nullable String conditionOf(FormField field) {
    return FieldConditions.of(form, field);
  }

  /** A group of optional fields starts folded, unless it has something to show. */
  public boolean isFolded(String group, List<FormField> fields) {
    return !group.isEmpty()
        && fields.stream()
            .allMatch(
                field ->
                    !field.required()
                        && errorsOf(field).isEmpty()
                        && (value(field).isEmpty() || value(field).equals(field.initial())));
  }

  public Map<String, List<FormField>> groups() {
    return form.fields().stream()
        .collect(Collectors.groupingBy(FormField::group, LinkedHashMap::new, Collectors.toList()));
  }

  /** A failed one-click form shows only its errors, because it has no fields to correct. */
  public boolean showsFields() {
    return form.mode() != Form.Mode.ONE_CLICK || faults.isEmpty();
  }

  public String value(FormField field) {
    return values.getOrDefault(field.name(), "");
  }

  /** The options of a select field; empty for a text field. */
  public List<String> choices(FormField field) {
    if (field.kind() != FormField.Kind.ACCOUNT) {
      return field.choices();
    }
    // An account that a link gave must show, or the list would quietly choose another.
    return accounts.size() < SUGGESTIONS
            && (value(field).isEmpty() || accounts.contains(value(field)))
        ? accounts
        : List.of();
  }

  public List<FormError> errorsOf(FormField field) {
    return faults.stream().filter(error -> error.field().equals(field.name())).toList();
  }

  public List<FormError> generalErrors() {
    return faults.stream()
        .filter(
            error ->
                !showsFields()
                    || !form.has(error.field())
                    || error.field().equals(Replacements.REPLACES))
        .toList();
  }

  /** The first field with an error gets the focus. */
  public boolean hasFocus(FormField field) {
    return form.fields().stream()
        .filter(one -> !errorsOf(one).isEmpty())
        .findFirst()
        .filter(field::equals)
        .isPresent();
  }
}
