package boveda.adapters.portal.api;

import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormField;
import boveda.adapters.portal.capture.FormResult;
import boveda.adapters.portal.web.Texts;
import boveda.adapters.views.Filter;
import boveda.adapters.views.View;
import boveda.settlement.model.Words;
import io.swagger.v3.oas.models.media.JsonSchema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The JSON schemas of the API's parameters, requests and responses. */
final class Schemas {
  private Schemas() {}

  static JsonSchema error() {
    return strings("error", "text");
  }

  static JsonSchema upload() {
    JsonSchema upload = strings("refusal");
    upload.addProperty("taken", type("integer"));
    upload.addProperty("faulty", type("integer"));
    upload.addProperty("lines", array(values()));
    return upload;
  }

  static JsonSchema result() {
    JsonSchema result = strings("reference", "folio", "approval");
    result.addProperty(
        "outcome", choice(Arrays.stream(FormResult.State.values()).map(Words::of).toList()));
    result.addProperty("faults", array(strings("field", "code", "text")));
    return result;
  }

  static JsonSchema today() {
    JsonSchema today = type("object");
    List.of("day", "counts", "queue").forEach(key -> today.addProperty(key, values()));
    today.addProperty("cycles", array(values()));
    today.addProperty("lists", mapOf(array(values())));
    return today;
  }

  static JsonSchema tables() {
    return mapOf(array(values()));
  }

  static JsonSchema instruction() {
    JsonSchema comparison = strings("field", "yours", "theirs");
    comparison.addProperty("differs", type("boolean"));
    JsonSchema details = type("object");
    List.of("instruction", "lack").forEach(key -> details.addProperty(key, values()));
    details.addProperty("possibleMatch", array(comparison));
    List.of("timeline", "parts", "messages", "passedOver")
        .forEach(key -> details.addProperty(key, array(values())));
    return details;
  }

  static JsonSchema page(View view) {
    JsonSchema item = type("object");
    view.columns()
        .forEach(column -> item.addProperty(column.name(), titled(string(), column.name())));
    JsonSchema page = type("object");
    page.addProperty("items", array(item));
    page.addProperty("next", string());
    return page;
  }

  static JsonSchema folio() {
    JsonSchema folio = string();
    folio.setPattern("^[0-9]{10}$");
    return folio;
  }

  static JsonSchema limit() {
    JsonSchema limit = type("integer");
    limit.setMinimum(BigDecimal.ONE);
    limit.setMaximum(BigDecimal.valueOf(Api.MAX_LIMIT));
    limit.setDefault(Api.DEFAULT_LIMIT);
    return limit;
  }

  static JsonSchema of(Filter filter) {
    return switch (filter.kind()) {
      case CHOICE -> choice(filter.choices());
      case DATE -> date();
      case NUMBER -> type("integer");
      case TEXT -> string();
    };
  }

  static JsonSchema of(Form form) {
    return fields(form, "");
  }

  static JsonSchema reference(String component) {
    JsonSchema reference = new JsonSchema();
    reference.set$ref(component);
    return reference;
  }

  static JsonSchema string() {
    return type("string");
  }

  /** An object of the fields whose names start with the prefix. A dot in a name nests an object. */
  private static JsonSchema fields(Form form, String prefix) {
    JsonSchema object = type("object");
    Set<String> required = new LinkedHashSet<>();
    for (FormField field : form.fields()) {
      if (field.name().startsWith(prefix)) {
        String[] path = field.name().substring(prefix.length()).split("\\.", 2);
        object.addProperty(
            path[0], path.length > 1 ? fields(form, prefix + path[0] + ".") : field(form, field));
        if (field.required()) {
          required.add(path[0]);
        }
      }
    }
    object.setRequired(List.copyOf(required));
    object.setAdditionalProperties(false);
    return object;
  }

  private static JsonSchema field(Form form, FormField field) {
    JsonSchema schema =
        switch (field.kind()) {
          case FLAG -> type("boolean");
          case CHOICE -> choice(field.choices());
          case LIST -> array(string());
          case DATE -> date();
          case NUMBER -> type("string", "number");
          default -> string();
        };
    String hint = Texts.ENGLISH.hint(form, field);
    if (!hint.isEmpty()) {
      schema.setDescription(hint);
    }
    return titled(schema, field.name());
  }

  private static JsonSchema titled(JsonSchema schema, String field) {
    schema.setTitle(Texts.ENGLISH.field(field));
    return schema;
  }

  /** An object with any keys, whose values are strings. */
  private static JsonSchema values() {
    return mapOf(string());
  }

  /** An object with these keys, whose values are strings. */
  private static JsonSchema strings(String... keys) {
    JsonSchema object = type("object");
    Arrays.stream(keys).forEach(key -> object.addProperty(key, string()));
    return object;
  }

  private static JsonSchema mapOf(JsonSchema values) {
    JsonSchema map = type("object");
    map.setAdditionalProperties(values);
    return map;
  }

  private static JsonSchema array(JsonSchema items) {
    JsonSchema array = type("array");
    array.setItems(items);
    return array;
  }

  private static JsonSchema choice(List<String> words) {
    JsonSchema choice = string();
    choice.setEnum(new ArrayList<>(words));
    return choice;
  }

  private static JsonSchema date() {
    JsonSchema date = string();
    date.setFormat("date");
    return date;
  }

  private static JsonSchema type(String... types) {
    JsonSchema schema = new JsonSchema();
    schema.setTypes(new LinkedHashSet<>(List.of(types)));
    return schema;
  }
}
