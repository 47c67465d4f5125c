package boveda.adapters.portal.api;

import boveda.adapters.portal.read.Facts;
import boveda.adapters.views.Column;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.View;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Words;
import com.fasterxml.jackson.annotation.JsonIgnore;
import io.swagger.v3.oas.models.media.JsonSchema;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Derives a response's schema from the record or the view that it is written from. */
final class ResponseSchemas {
  private final NamedSchemas named;

  ResponseSchemas(NamedSchemas named) {
    this.named = named;
  }

  JsonSchema of(Class<? extends Record> type) {
    return of(type.getSimpleName(), type, Map.of());
  }

  /**
   * A record's schema.
   *
   * @param columns those of each component that holds rows, by its name
   */
  JsonSchema of(String name, Class<?> type, Map<String, List<Column>> columns) {
    JsonSchema object = Schemas.type("object");
    for (RecordComponent component : type.getRecordComponents()) {
      if (!component.getAccessor().isAnnotationPresent(JsonIgnore.class)) {
        String key = component.getName();
        JsonSchema row =
            columns.containsKey(key)
                ? row(name + NamedSchemas.nameOf(key), columns.get(key))
                : Schemas.mapOf(Schemas.string());
        object.addProperty(key, valueOf(component.getGenericType(), row));
        if (!component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
          object.addRequiredItem(key);
        }
      }
    }
    return named.add(name, object);
  }

  JsonSchema page(View view) {
    String name = NamedSchemas.nameOf(view.name());
    JsonSchema page = Schemas.type("object");
    page.addProperty("items", Schemas.array(row(name + "Row", view.columns())));
    page.addProperty(
        "next", Schemas.described(Schemas.string(), "Pass it as after; the last page has none"));
    page.addRequiredItem("items");
    return named.add(name + "Page", page);
  }

  private JsonSchema row(String name, List<Column> columns) {
    JsonSchema row = Schemas.type("object");
    columns.forEach(column -> row.addProperty(column.name(), Schemas.of(column)));
    return named.add(name, row);
  }

  private JsonSchema valueOf(Type type, JsonSchema row) {
    if (type instanceof ParameterizedType generic) {
      Type[] arguments = generic.getActualTypeArguments();
      JsonSchema element = valueOf(arguments[arguments.length - 1], row);
      return generic.getRawType() == Map.class ? Schemas.mapOf(element) : Schemas.array(element);
    }
    Class<?> plain = (Class<?>) type;
    if (plain == Facts.class || plain == ListPage.class) {
      return plain == Facts.class ? row : Schemas.array(row);
    }
    if (plain.isEnum()) {
      Enum<?>[] constants = (Enum<?>[]) plain.getEnumConstants();
      return Schemas.choice(Arrays.stream(constants).map(Words::of).toList());
    }
    if (plain.isRecord()) {
      return plain == Folio.class ? Schemas.folio() : of(plain.getSimpleName(), plain, Map.of());
    }
    return switch (plain.getSimpleName()) {
      case "String" -> Schemas.string();
      case "boolean", "Boolean" -> Schemas.type("boolean");
      case "int", "Integer" -> Schemas.formatted(Schemas.type("integer"), "int32");
      case "long", "Long" -> Schemas.formatted(Schemas.type("integer"), "int64");
      default -> throw new IllegalArgumentException("the API has no schema for " + plain);
    };
  }
}
