package boveda.settlement.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The values that were set. Read what you need once: {@link #get} parses each time. */
public record Settings(Map<String, String> values) {
  public static final Settings DEFAULTS = new Settings(Map.of());

  public Settings {
    values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
  }

  public <T> T get(Setting<T> setting) {
    return setting.parser().apply(values.getOrDefault(setting.key(), setting.fallback()).strip());
  }

  public Settings with(String key, String value) {
    Map<String, String> more = new TreeMap<>(values);
    more.put(key, value);
    return new Settings(more);
  }

  /** One sentence for each key that is not among the known ones, or whose value is not valid. */
  public List<String> problems(List<Setting<?>> known) {
    List<String> problems = new ArrayList<>();
    values.forEach(
        (key, value) -> {
          try {
            get(
                known.stream()
                    .filter(setting -> setting.key().equals(key))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("there is no such setting")));
          } catch (IllegalArgumentException e) {
            problems.add(key + "=" + value + ": " + e.getMessage());
          }
        });
    return problems;
  }
}
