package boveda.adapters.portal.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.JsonSchema;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The schemas of the API's description by name, which a generated client gives its types. {@code
 * examples.json} has their descriptions and examples, and the examples of fields.
 */
final class NamedSchemas {
  private final Map<String, JsonSchema> byName = new TreeMap<>();
  private final JsonNode examples;

  NamedSchemas() {
    try (InputStream in = requireNonNull(NamedSchemas.class.getResourceAsStream("examples.json"))) {
      examples = new ObjectMapper().readTree(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Such as {@code HeldOrders} for {@code held-orders}. */
  static String nameOf(String words) {
    return Arrays.stream(words.split("-", -1))
        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
        .collect(Collectors.joining());
  }

  /** Names the schema, and returns a reference to it. */
  JsonSchema add(String name, JsonSchema schema) {
    JsonNode known = examples.path("schemas").path(name);
    if (known.has("description")) {
      schema.setDescription(known.get("description").asText());
    }
    if (known.has("example")) {
      schema.setExamples(List.of(known.get("example")));
    }
    JsonSchema other = byName.putIfAbsent(name, schema);
    if (other != null && !other.equals(schema)) {
      throw new IllegalStateException("two schemas of the API are named " + name);
    }
    JsonSchema reference = new JsonSchema();
    reference.set$ref(name);
    return reference;
  }

  /** Gives a field's schema the example for its name or, failing that, for its kind. */
  JsonSchema withExample(JsonSchema schema, String name, String kind) {
    JsonNode example =
        examples.path("fields").has(name)
            ? examples.path("fields").path(name)
            : examples.path("kinds").path(kind);
    if (!example.isMissingNode()) {
      schema.setExamples(List.of(example));
    }
    return schema;
  }

  /** A request's body in one of the formats of {@code POST /messages}. */
  Map<String, String> messageExamples() {
    Map<String, String> bodies = new TreeMap<>();
    examples
        .path("messages")
        .properties()
        .forEach(each -> bodies.put(each.getKey(), each.getValue().asText()));
    return bodies;
  }

  void addTo(Components components) {
    byName.forEach(components::addSchemas);
  }
}
