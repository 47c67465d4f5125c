package boveda.routes.replay;

import boveda.routes.Cli;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Replays each sample scenario once, however many tests look at it. */
final class Replays {
  private static final Map<String, Path> DONE = new HashMap<>();

  private Replays() {}

  static Path of(String scenario) {
    return DONE.computeIfAbsent(
        scenario,
        name -> {
          Path out = Path.of("target", "replays", name);
          Cli.output("replay", Cli.SCENARIOS.resolve(name), "--out", out);
          return out;
        });
  }

  /** A party's messages of one type, in order. */
  static List<String> messages(String scenario, String party, String type) {
    return Cli.files(of(scenario).resolve("messages").resolve(party)).stream()
        .filter(file -> file.getFileName().toString().contains("." + type + "."))
        .map(Cli::read)
        .toList();
  }
}
