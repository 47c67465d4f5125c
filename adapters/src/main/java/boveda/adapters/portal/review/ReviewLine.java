package boveda.adapters.portal.review;

import boveda.adapters.portal.capture.FormField;
import boveda.adapters.portal.capture.InstructionForms;
import boveda.adapters.portal.capture.Lookups;
import boveda.adapters.portal.capture.Replacements;
import boveda.adapters.portal.capture.TradeForms;
import boveda.settlement.market.Member;
import boveda.settlement.market.Security;
import boveda.settlement.model.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One value of a form, as a person checks it.
 *
 * @param isWord whether the value is one of a fixed set, which pages translate
 * @param name what a code stands for, such as an account's member; empty if nothing is known
 * @param was the value that it replaces; null if it changes nothing
 */
public record ReviewLine(
    String field, String value, boolean isWord, String name, @Nullable String was) {
  private static final Pattern NAMES_A_MEMBER =
      Pattern.compile("(?i)(.*account|member|.*\\.id|from|to|clabe)");

  /**
   * A line for each value that is given, or that was.
   *
   * @param before the values of the instruction that is replaced, if one is
   */
  static List<ReviewLine> of(
      Lookups lookups,
      List<FormField> fields,
      Map<String, String> values,
      Map<String, String> before) {
    List<ReviewLine> lines = new ArrayList<>();
    for (FormField field : fields) {
      String name = field.name();
      String value = shown(lookups, field, values.getOrDefault(name, "").strip(), values);
      String was =
          before.containsKey(name) ? shown(lookups, field, before.get(name), before) : value;
      if (!name.equals(Replacements.REPLACES)
          && !name.equals(InstructionForms.FOLIOS)
          && !(value.isEmpty() && was.isEmpty())) {
        lines.add(
            new ReviewLine(
                name,
                value,
                !field.choices().isEmpty() || name.equals("account.kind"),
                nameOf(lookups, field, value),
                was.equals(value) ? null : was));
      }
    }
    return lines;
  }

  private static String shown(
      Lookups lookups, FormField field, String value, Map<String, String> values) {
    if (field.kind() == FormField.Kind.SECURITY) {
      return security(lookups, value).map(security -> security.isin().toString()).orElse(value);
    }
    if (!field.isFigure() || value.isEmpty()) {
      return value;
    }
    try {
      String[] words = value.split(" ", 2);
      BigDecimal number = new BigDecimal(words[words.length - 1]);
      if (field.kind() != FormField.Kind.MONEY
          && !List.of("amount", "above").contains(field.name())) {
        return Figures.of(number.stripTrailingZeros());
      }
      String currency = words.length == 2 ? words[0] : values.getOrDefault("currency", "").strip();
      return Figures.of(
          Money.of(currency.isEmpty() ? Money.MXN : Money.currency(currency), number));
    } catch (IllegalArgumentException notAFigure) {
      // A request from the API may spell it in a way that only the message's reader knows.
      return value;
    }
  }

  private static String nameOf(Lookups lookups, FormField field, String value) {
    if (field.kind() == FormField.Kind.SECURITY) {
      return security(lookups, value).map(Review::nameOf).orElse("");
    }
    return NAMES_A_MEMBER.matcher(field.name()).matches()
            && !field.name().matches("(agent|client)Account")
        ? lookups.member(value).map(Member::name).orElse("")
        : "";
  }

  private static Optional<Security> security(Lookups lookups, String text) {
    try {
      return lookups.security(TradeForms.security(text));
    } catch (IllegalArgumentException notASecurity) {
      return Optional.empty();
    }
  }
}
