package boveda.adapters.portal.api;

import boveda.adapters.portal.web.Endpoint;
import boveda.adapters.views.BadQuery;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;

/** The query of a call with a fixed set of parameters. Any other is refused. */
final class Parameters {
  private final Map<String, String> values;

  Parameters(Context request, String... known) {
    values = Endpoint.query(request);
    for (String key : values.keySet()) {
      if (!List.of(known).contains(key)) {
        throw new BadQuery(key + ": expected only " + String.join(", ", known));
      }
    }
  }

  /** Empty if it is not given. */
  String text(String key) {
    return values.getOrDefault(key, "");
  }

  long number(String key, long usual, long least, long most) {
    String text = text(key);
    if (text.isEmpty()) {
      return usual;
    }
    if (!text.matches("[0-9]{1,18}")
        || Long.parseLong(text) < least
        || Long.parseLong(text) > most) {
      throw new BadQuery(key + ": expected a number from " + least + " to " + most);
    }
    return Long.parseLong(text);
  }
}
