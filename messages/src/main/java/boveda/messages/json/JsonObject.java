package boveda.messages.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object to be written on one line, its keys in the order they were put. */
public final class JsonObject {
  private static final JsonFactory FACTORY = new JsonFactory();
  private static final String REPEAT = ",\"possibleDuplicate\":true}";

  private final Map<String, Object> members = new LinkedHashMap<>();

  /**
   * Keeps the value unless it is null. Booleans, ints, longs, lists and objects are written as
   * such, and all else as a string.
   */
  public JsonObject put(String key, @Nullable Object value) {
    if (value != null) {
      members.put(key, value);
    }
    return this;
  }

  /** A written object, marked as a possible duplicate. Marking twice marks once. */
  public static String markedAsRepeat(String text) {
    int end = text.lastIndexOf('}');
    return text.stripTrailing().endsWith(REPEAT)
        ? text
        : text.substring(0, end) + REPEAT + text.substring(end + 1);
  }

  @Override
  public String toString() {
    StringWriter text = new StringWriter();
    try (JsonGenerator generator = FACTORY.createGenerator(text)) {
      write(this, generator);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(Object value, JsonGenerator generator) throws IOException {
    if (value instanceof JsonObject object) {
      generator.writeStartObject();
      for (Map.Entry<String, Object> member : object.members.entrySet()) {
        generator.writeFieldName(member.getKey());
        write(member.getValue(), generator);
      }
      generator.writeEndObject();
    } else if (value instanceof List<?> items) {
      generator.writeStartArray();
      for (Object item : items) {
        write(item, generator);
      }
      generator.writeEndArray();
    } else if (value instanceof Boolean flag) {
      generator.writeBoolean(flag);
    } else if (value instanceof Integer || value instanceof Long) {
      generator.writeNumber(((Number) value).longValue());
    } else {
      generator.writeString(
          value instanceof BigDecimal number ? number.toPlainString() : value.toString());
    }
  }
}
