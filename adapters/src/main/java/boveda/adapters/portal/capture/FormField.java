package boveda.adapters.portal.capture;

import boveda.settlement.model.Code;
import boveda.settlement.model.Reason;
import boveda.settlement.model.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * One field of a form.
 *
 * @param name its key in JSON; a dot separates the keys of nested objects
 * @param group the heading that it comes under; empty for none
 * @param initial its value in an empty form
 * @param codes the reason codes whose errors are shown beside it
 */
public record FormField(
    String name,
    Kind kind,
    boolean required,
    List<String> choices,
    String group,
    String initial,
    Set<Code> codes) {
  public static final String REFERENCE = "reference";

  /** The type of its value. */
  public enum Kind {
    TEXT,
    NUMBER,
    /** A whole number, with or without a sign. */
    SIGNED_NUMBER,
    /** Pesos, or a currency and an amount. */
    MONEY,
    DATE,
    TIME,
    CHOICE,
    FLAG,
    /** Texts, with commas between them. */
    LIST,
    /** One of the member's own accounts. */
    ACCOUNT,
    SECURITY;

    public FormField required(String name, Code... codes) {
      return new FormField(name, this, true, choices(), "", "", Set.of(codes));
    }

    public FormField optional(String name, Code... codes) {
      return new FormField(name, this, false, choices(), "", "", Set.of(codes));
    }

    private List<String> choices() {
      return this == FLAG ? List.of("true", "false") : List.of();
    }
  }

  static FormField reference() {
    return Kind.TEXT.required(REFERENCE, Code.REFE, Code.AM05);
  }

  static FormField oneOf(String name, boolean required, Enum<?>[] choices) {
    return new FormField(
        name,
        Kind.CHOICE,
        required,
        Arrays.stream(choices).map(Words::of).toList(),
        "",
        "",
        Set.of());
  }

  static List<FormField> under(String group, FormField... fields) {
    return Arrays.stream(fields)
        .map(
            field ->
                new FormField(
                    field.name,
                    field.kind,
                    field.required,
                    field.choices,
                    group,
                    field.initial,
                    field.codes))
        .toList();
  }

  public boolean isFigure() {
    return kind == Kind.NUMBER || kind == Kind.SIGNED_NUMBER || kind == Kind.MONEY;
  }

  FormField withInitial(String value) {
    return new FormField(name, kind, required, choices, group, value, codes);
  }

  boolean matches(Reason reason) {
    return codes.stream().anyMatch(reason::is);
  }
}
