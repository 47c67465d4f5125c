package boveda.adapters.portal.api;

import boveda.adapters.portal.web.Texts;
import boveda.adapters.views.Column;
import boveda.adapters.views.Filter;
import io.swagger.v3.oas.models.media.JsonSchema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** The JSON schemas of single values. */
final class Schemas {
  private Schemas() {}

  /** A list's value, which is always a string. */
  static JsonSchema of(Column column) {
    JsonSchema schema =
        switch (column.kind()) {
          case FOLIO -> folio();
          case NUMBER, AMOUNT -> formatted(matching("-?[0-9]+(\\.[0-9]+)?"), "decimal");
          case FLAG -> choice(List.of("true", "false"));
          case TIME -> described(matching("[0-9][0-9T:.-]*"), "A date, a time, or both");
          case REASON -> described(string(), "An ISO reason code");
          default -> string();
        };
    schema.setTitle(Texts.ENGLISH.field(column.name()));
    return schema;
  }

  static JsonSchema of(Filter filter) {
    return switch (filter.kind()) {
      case CHOICE -> choice(filter.choices());
      case DATE -> date();
      case NUMBER -> type("integer");
      default -> text(Filter.MAX_LENGTH);
    };
  }

  static JsonSchema folio() {
    return matching("[0-9]{10}");
  }

  static JsonSchema number(long usual, long least, long most) {
    JsonSchema number = type("integer");
    number.setMinimum(BigDecimal.valueOf(least));
    number.setMaximum(BigDecimal.valueOf(most));
    number.setDefault(usual);
    return number;
  }

  static JsonSchema string() {
    return type("string");
  }

  static JsonSchema text(int longest) {
    JsonSchema text = string();
    text.setMaxLength(longest);
    return text;
  }

  static JsonSchema matching(String pattern) {
    JsonSchema text = string();
    text.setPattern("^" + pattern + "$");
    return text;
  }

  static JsonSchema date() {
    return formatted(string(), "date");
  }

  static JsonSchema choice(List<String> words) {
    JsonSchema choice = string();
    choice.setEnum(new ArrayList<>(words));
    return choice;
  }

  static JsonSchema array(JsonSchema items) {
    JsonSchema array = type("array");
    array.setItems(items);
    return array;
  }

  static JsonSchema mapOf(JsonSchema values) {
    JsonSchema map = type("object");
    map.setAdditionalProperties(values);
    return map;
  }

  static JsonSchema formatted(JsonSchema schema, String format) {
    schema.setFormat(format);
    return schema;
  }

  static JsonSchema described(JsonSchema schema, String description) {
    schema.setDescription(description);
    return schema;
  }

  static JsonSchema type(String... types) {
    JsonSchema schema = new JsonSchema();
    schema.setTypes(new LinkedHashSet<>(List.of(types)));
    return schema;
  }
}
