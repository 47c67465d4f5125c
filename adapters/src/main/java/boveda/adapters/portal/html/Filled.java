package boveda.adapters.portal.html;

import boveda.adapters.portal.capture.Fault;
import boveda.adapters.portal.capture.Field;
import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.office.Chance;
import boveda.adapters.portal.read.OfficeLists;
import boveda.adapters.portal.read.Scope;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A form as a page shows it.
 *
 * @param accounts the member's own, to choose from
 * @param securities the names of some, by ISIN, to suggest
 */
public record Filled(
    Form form,
    Map<String, String> values,
    List<Fault> faults,
    List<String> accounts,
    Map<String, String> securities) {
  private static final int SUGGESTIONS = 500;
  private static final Set<String> TODAY = Set.of("tradeDate", "settlementDate");

  static Filled of(Scope scope, Form form, Map<String, String> values, List<Fault> faults) {
    List<String> accounts =
        scope.party().isMember()
            ? scope.sheet(OfficeLists.ACCOUNTS, Map.of(), SUGGESTIONS).lines().stream()
                .map(line -> line.get("account"))
                .toList()
            : List.of();
    Map<String, String> securities = new LinkedHashMap<>();
    if (form.fields().stream().anyMatch(field -> field.kind() == Field.Kind.SECURITY)) {
      scope
          .sheet(OfficeLists.SECURITIES, Map.of(), SUGGESTIONS)
          .lines()
          .forEach(
              line ->
                  securities.put(
                      line.get("isin"),
                      line.get("tv") + " " + line.get("emisora") + " " + line.get("serie")));
    }
    return new Filled(form, values, faults, accounts, securities);
  }

  /** A new form. It has a reference already, so that sending it twice books once. */
  static Filled blank(Scope scope, Form form, Map<String, String> given) {
    String today = scope.day().map(day -> day.date().toString()).orElse("");
    Map<String, String> values = new HashMap<>();
    form.fields()
        .forEach(
            field ->
                values.put(
                    field.name(),
                    given.getOrDefault(
                        field.name(), TODAY.contains(field.name()) ? today : field.initial())));
    values.put(Field.REFERENCE, Chance.reference());
    return of(scope, form, values, List.of());
  }

  public Map<String, List<Field>> groups() {
    return form.fields().stream()
        .collect(Collectors.groupingBy(Field::group, LinkedHashMap::new, Collectors.toList()));
  }

  /** A button that has failed leaves nothing to correct. */
  public boolean isTyped() {
    return form.pace() != Form.Pace.ONE_CLICK || faults.isEmpty();
  }

  public String value(Field field) {
    return values.getOrDefault(field.name(), "");
  }

  /** Empty where the value is typed. */
  public List<String> choices(Field field) {
    return field.kind() == Field.Kind.ACCOUNT ? accounts : field.choices();
  }

  public List<Fault> faultsOf(Field field) {
    return faults.stream().filter(fault -> fault.field().equals(field.name())).toList();
  }

  public List<Fault> generalFaults() {
    return faults.stream().filter(fault -> !isTyped() || !form.has(fault.field())).toList();
  }

  /** Whether the cursor starts here: in the first field at fault. */
  public boolean hasFocus(Field field) {
    return form.fields().stream()
        .filter(one -> !faultsOf(one).isEmpty())
        .findFirst()
        .filter(field::equals)
        .isPresent();
  }
}
