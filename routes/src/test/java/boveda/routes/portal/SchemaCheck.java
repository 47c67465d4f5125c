package boveda.routes.portal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Holds JSON to the schemas of an OpenAPI document. It is stricter than JSON Schema: a key that no
 * schema declares is a fault, and so is a keyword that it cannot check.
 */
record SchemaCheck(JsonNode document) {
  private static final Set<String> NOTES =
      Set.of("title", "description", "examples", "default", "format");

  /** Each place where the value breaks the schema. */
  List<String> faults(JsonNode schema, JsonNode value, String place) {
    List<String> faults = new ArrayList<>();
    if (schema.isEmpty()) {
      faults.add(place + " has no schema");
    }
    for (Map.Entry<String, JsonNode> keyword : schema.properties()) {
      JsonNode rule = keyword.getValue();
      switch (keyword.getKey()) {
        case "$ref" -> faults.addAll(faults(document.at(rule.asText().substring(1)), value, place));
        case "items" -> value.forEach(item -> faults.addAll(faults(rule, item, place + "[]")));
        case "properties", "additionalProperties" -> {}
        default -> {
          if (!holds(keyword.getKey(), rule, value)) {
            faults.add(place + ": " + value + " breaks " + keyword);
          }
        }
      }
    }
    if (value.isObject() && schema.has("type")) {
      for (Map.Entry<String, JsonNode> member : value.properties()) {
        JsonNode declared = schema.path("properties").path(member.getKey());
        faults.addAll(
            faults(
                declared.isMissingNode() ? schema.path("additionalProperties") : declared,
                member.getValue(),
                place + "." + member.getKey()));
      }
    }
    return faults;
  }

  private boolean holds(String keyword, JsonNode rule, JsonNode value) {
    return switch (keyword) {
      case "type" ->
          rule.isArray()
              ? rule.valueStream().anyMatch(type -> isOf(type, value))
              : isOf(rule, value);
      case "required" -> rule.valueStream().allMatch(key -> value.has(key.asText()));
      case "enum" -> rule.valueStream().anyMatch(value::equals);
      case "anyOf" -> rule.valueStream().anyMatch(one -> faults(one, value, "").isEmpty());
      case "pattern" ->
          !value.isTextual() || Pattern.compile(rule.asText()).matcher(value.asText()).find();
      case "maxLength" -> value.asText().length() <= rule.asInt();
      case "minLength" -> value.asText().length() >= rule.asInt();
      default -> NOTES.contains(keyword);
    };
  }

  private static boolean isOf(JsonNode type, JsonNode value) {
    return switch (type.asText()) {
      case "object" -> value.isObject();
      case "array" -> value.isArray();
      case "string" -> value.isTextual();
      case "integer" -> value.isIntegralNumber();
      case "number" -> value.isNumber();
      case "boolean" -> value.isBoolean();
      default -> false;
    };
  }
}
