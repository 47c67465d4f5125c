package boveda.routes.home;

import static java.util.Objects.requireNonNullElse;

import boveda.messages.reading.DecodedText;
import boveda.messages.reading.NotTextException;
import boveda.messages.reading.Source;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Setting;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** Reads and writes {@code boveda.properties}. */
public final class SettingsFile {
  public static final String NAME = "boveda.properties";

  private SettingsFile() {}

  /**
   * The folder's settings, or the defaults where it has no such file, with the overrides on top.
   */
  public static Settings read(Path folder, Map<String, String> overrides) throws IOException {
    Path file = folder.resolve(NAME);
    Map<String, String> values = new TreeMap<>();
    if (Files.exists(file)) {
      Properties properties = new Properties();
      try (Reader reader = DecodedText.of(Source.of(file)).open()) {
        properties.load(reader);
      } catch (IllegalArgumentException | NotTextException e) {
        throw new Complaint(file + ": " + e.getMessage());
      }
      properties.stringPropertyNames().forEach(key -> values.put(key, properties.getProperty(key)));
    }
    values.putAll(overrides);
    Settings settings = new Settings(values);
    Complaint.ofAny(
        settings.problems(GatewaySettings.ALL).stream()
            .map(problem -> "setting " + problem)
            .toList());
    Complaint.ofAny(Rules.conflicts(settings));
    return settings;
  }

  /** Lists every setting with its meaning. One that is not set shows its default, commented out. */
  static void write(Path folder, Settings settings) throws IOException {
    StringBuilder text =
        new StringBuilder(
            "# Boveda's settings. Times are Mexico City's. Remove the # before a key to change it.\n");
    for (Setting<?> setting : GatewaySettings.ALL) {
      String value = settings.values().get(setting.key());
      text.append("\n# ")
          .append(setting.meaning())
          .append('\n')
          .append(value == null ? "#" : "")
          .append(setting.key())
          .append('=')
          .append(requireNonNullElse(value, setting.fallback()).replace("\\", "\\\\"))
          .append('\n');
    }
    Files.writeString(folder.resolve(NAME), text);
  }
}
