package boveda.adapters.portal.capture;

import static boveda.adapters.portal.capture.FormField.Kind.LIST;
import static boveda.adapters.portal.capture.FormField.Kind.NUMBER;
import static boveda.adapters.portal.capture.FormField.Kind.TEXT;
import static java.util.Objects.requireNonNullElse;

import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Pool;
import boveda.settlement.model.Code;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The fields of links and a pool, which several forms share. */
final class LinkFields {
  private static final String LINK = "link";
  private static final String LINKED_TO = "linkedTo";
  private static final String POOL = "pool";
  private static final String SIZE = "poolSize";
  private static final String PLACE = "poolNumber";

  private LinkFields() {}

  static List<FormField> atEntry() {
    return FormField.under(
        "links", position(), targets(), pool(), NUMBER.optional(SIZE), NUMBER.optional(PLACE));
  }

  static List<FormField> toLink() {
    return List.of(position(), targets(), pool());
  }

  static List<FormField> toUnlink() {
    return List.of(targets(), pool());
  }

  /** Adds an error for each field that another one needs. */
  static Linkage read(FormValues submitted) {
    if (submitted.form().has(LINK)) {
      requireWith(submitted, LINK, LINKED_TO);
      requireWith(submitted, LINKED_TO, LINK);
    }
    requireWith(submitted, POOL, PLACE);
    requireWith(submitted, PLACE, SIZE);
    Link.Position position =
        requireNonNullElse(
            submitted.read(LINK, word -> Link.Position.valueOf(word.toUpperCase(Locale.ROOT))),
            Link.Position.WITH);
    List<Link> links =
        Stream.of(requireNonNullElse(submitted.text(LINKED_TO), "").split(",", -1))
            .map(String::strip)
            .filter(reference -> !reference.isEmpty())
            .map(reference -> Link.to(position, reference))
            .toList();
    if (links.isEmpty() && submitted.text(LINKED_TO) != null) {
      submitted.addError(LINKED_TO, "required", "a value is needed");
    }
    String pool = submitted.text(POOL);
    return new Linkage(
        links,
        pool == null
            ? null
            : new Pool(
                pool,
                submitted.read(SIZE, LinkFields::count),
                submitted.read(PLACE, LinkFields::count)));
  }

  /** The same for a request, which must name an instruction or a pool. */
  static Linkage readRequired(FormValues submitted) {
    Linkage linkage = read(submitted);
    if (linkage.isEmpty() && submitted.isValid()) {
      submitted.addError(LINKED_TO, "required", "a value is needed");
    }
    return linkage;
  }

  private static void requireWith(FormValues submitted, String needed, String given) {
    if (submitted.text(given) != null && submitted.text(needed) == null) {
      submitted.addError(needed, "required", "a value is needed");
    }
  }

  private static Integer count(String text) {
    if (!text.matches("[0-9]{1,6}")) {
      throw new IllegalArgumentException("expected up to six digits");
    }
    return Integer.valueOf(text);
  }

  private static FormField position() {
    return FormField.oneOf(LINK, false, Link.Position.values());
  }

  private static FormField targets() {
    return LIST.optional(LINKED_TO, Code.INVL);
  }

  private static FormField pool() {
    return TEXT.optional(POOL, Code.INVL);
  }
}
