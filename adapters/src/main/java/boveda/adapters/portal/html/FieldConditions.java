package boveda.adapters.portal.html;

import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormField;
import boveda.settlement.corporate.issuer.Benefit;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The fields that apply only to some values of another. The script hides the rest; without it they
 * all show, and the form's errors say which do not apply.
 */
final class FieldConditions {
  /** Stands for any value but an empty one. */
  private static final String ANY = "*";

  /** By form and field: the field that decides, then its values for which this one applies. */
  private static final Map<String, String> CONDITIONS =
      Map.ofEntries(
          Map.entry("domestic-instruction/amount", "payment against"),
          Map.entry("cross-border-instruction/amount", "payment against"),
          Map.entry("cross-border-instruction/currency", "payment against"),
          Map.entry("repo-instruction/amount", "payment against"),
          Map.entry("repo-instruction/spread", "referenceRate " + ANY),
          Map.entry("withdrawal/beneficiary", "clabe " + ANY),
          Map.entry("set-approval-rule/above", "secondPerson above"),
          Map.entry(
              "announce-entitlement/benefit.amount",
              "benefit.kind interest dividend redemption capital"),
          Map.entry(
              "announce-entitlement/benefit.factor",
              "benefit.kind interest dividend redemption capital"),
          Map.entry("announce-entitlement/benefit.perTitle", "benefit.kind dividend subscription"),
          Map.entry("announce-entitlement/benefit.percent", "benefit.kind interest"),
          Map.entry("announce-entitlement/benefit.days", "benefit.kind interest"),
          Map.entry(
              "announce-entitlement/benefit.newIsin",
              "benefit.kind stock-dividend exchange subscription"),
          Map.entry(
              "announce-entitlement/benefit.ratio",
              "benefit.kind stock-dividend exchange subscription"),
          Map.entry(
              "announce-entitlement/benefit.account",
              "benefit.kind stock-dividend exchange subscription"),
          Map.entry("put-security/security.issuedQuantity", "security.vault local"),
          Map.entry("deliver-collateral/titles", "isin " + ANY),
          Map.entry("release-collateral/titles", "isin " + ANY),
          Map.entry("book-correction/titles", "isin " + ANY));

  private FieldConditions() {}

  /** The fields that the engine would refuse for an event that gives this. */
  static Set<String> inapplicable(Form form, Benefit benefit) {
    return switch (form.name()) {
      case "fund-entitlement" -> Set.of(benefit.account() == null ? "titles" : "amount");
      case "set-final-rate" ->
          benefit.perTitle() != null
              ? Set.of("percent", "factor")
              : benefit.percent() != null ? Set.of("perTitle") : Set.of("percent", "perTitle");
      default -> Set.of();
    };
  }

  /** The field's condition, or that of the object that it is part of; null if it always applies. */
  static @Nullable String of(Form form, FormField field) {
    String key = form.name() + "/" + field.name();
    return CONDITIONS.getOrDefault(key, CONDITIONS.get(key.replaceFirst("\\.[^.]*$", "")));
  }
}
