package boveda.adapters.portal.api;

import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormField;
import boveda.adapters.portal.capture.FormValues;
import boveda.adapters.portal.web.Texts;
import boveda.messages.json.JsonCommands;
import boveda.settlement.model.Words;
import io.swagger.v3.oas.models.media.JsonSchema;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Derives a command's schema from its form, with the limits that the form checks. */
final class RequestSchemas {
  private static final int LONGEST_REFERENCE = 35;
  private static final int LONGEST_FIN_REFERENCE = 16;

  private final NamedSchemas named;

  RequestSchemas(NamedSchemas named) {
    this.named = named;
  }

  JsonSchema of(Form form) {
    return fields(form, "", NamedSchemas.nameOf(form.name()) + "Request");
  }

  /** An object of the fields whose names start with the prefix. A dot in a name nests an object. */
  private JsonSchema fields(Form form, String prefix, String name) {
    JsonSchema object = Schemas.type("object");
    Set<String> required = new LinkedHashSet<>();
    for (FormField field : form.fields()) {
      if (field.name().startsWith(prefix)) {
        String[] path = field.name().substring(prefix.length()).split("\\.", 2);
        object.addProperty(
            path[0],
            path.length > 1
                ? fields(form, prefix + path[0] + ".", name + NamedSchemas.nameOf(path[0]))
                : field(form, field, path[0]));
        if (field.required()) {
          required.add(path[0]);
        }
      }
    }
    object.setRequired(List.copyOf(required));
    object.setAdditionalProperties(false);
    return named.add(name, object);
  }

  private JsonSchema field(Form form, FormField field, String key) {
    if (field.name().equals(FormField.REFERENCE)) {
      return JsonCommands.types().contains(form.name()) ? reference() : referenceByProtocol();
    }
    JsonSchema schema =
        switch (field.kind()) {
          case FLAG -> Schemas.type("boolean");
          case CHOICE -> Schemas.choice(field.choices());
          case LIST -> Schemas.array(Schemas.matching("[^,]*"));
          case DATE -> Schemas.date();
          case TIME -> Schemas.matching("[0-9]{2}:[0-9]{2}");
          case NUMBER -> number();
          case ACCOUNT -> Schemas.matching("[0-9]{9}");
          default -> Schemas.text(FormValues.MAX_LENGTH);
        };
    String hint = Texts.ENGLISH.hint(form, field);
    if (!hint.isEmpty()) {
      schema.setDescription(hint);
    }
    schema.setTitle(Texts.ENGLISH.field(field.name()));
    boolean isText = field.choices().isEmpty() && field.kind() != FormField.Kind.LIST;
    return named.withExample(schema, isText ? key : "", Words.of(field.kind()));
  }

  private JsonSchema reference() {
    JsonSchema reference = Schemas.text(LONGEST_REFERENCE);
    reference.setMinLength(1);
    return named.add("Reference", reference);
  }

  private JsonSchema referenceByProtocol() {
    JsonSchema fin = Schemas.matching("[A-Za-z0-9][A-Za-z0-9.-]*");
    fin.setMaxLength(LONGEST_FIN_REFERENCE);
    JsonSchema either = Schemas.text(LONGEST_REFERENCE);
    either.addAnyOfItem(named.add("FinReference", fin));
    either.addAnyOfItem(reference());
    return named.add("MemberReference", either);
  }

  private static JsonSchema number() {
    JsonSchema number = Schemas.type("string", "number");
    number.setPattern("^-?[0-9]{1,18}(\\.[0-9]{1,18})?$");
    return number;
  }
}
