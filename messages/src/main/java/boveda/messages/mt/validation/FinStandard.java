package boveda.messages.mt.validation;

import boveda.messages.mt.syntax.Grammar;
import boveda.messages.rules.Constraint;
import boveda.messages.rules.Declaration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the standard says of one message type.
 *
 * @param maxLength of the text block, with CRLF
 */
record FinStandard(Grammar outline, List<Constraint> rules, int maxLength) {
  private static final List<String> SHORT_TYPES =
      List.of("299", "900", "910", "940", "941", "942", "950", "999");
  private static final int SHORT_LENGTH = 2_000;
  private static final int USUAL_LENGTH = 10_000;

  static final List<Constraint> RULES =
      Declaration.read(FinStandard.class, "rules.txt").stream().map(Constraint::new).toList();
  private static final Map<String, FinStandard> BY_TYPE = declared();

  /** By the type's three digits. */
  static Optional<FinStandard> of(String type) {
    return Optional.ofNullable(BY_TYPE.get(type));
  }

  private static Map<String, FinStandard> declared() {
    Map<String, FinStandard> standards = new HashMap<>();
    for (Declaration outline :
        Declaration.read(
            FinStandard.class,
            "cash-outlines.txt",
            "event-outlines.txt",
            "settlement-outlines.txt",
            "statement-outlines.txt")) {
      outline.types().stream()
          .filter(type -> Character.isDigit(type.charAt(0)))
          .forEach(type -> standards.put(type, standard(type, outline)));
    }
    return Map.copyOf(standards);
  }

  private static FinStandard standard(String type, Declaration outline) {
    return new FinStandard(
        Grammar.strict(String.join("\n", outline.lines())),
        RULES.stream().filter(rule -> rule.types().contains(type)).toList(),
        SHORT_TYPES.contains(type) ? SHORT_LENGTH : USUAL_LENGTH);
  }
}
