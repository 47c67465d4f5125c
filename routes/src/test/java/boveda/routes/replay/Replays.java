package boveda.routes.replay;

import boveda.routes.Cli;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Replays each sample scenario once, however many tests look at it. */
final class Replays {
  /** Test processes run side by side, so each has its own. */
  private static final Path FOLDER =
      Path.of("target", "replays", Long.toString(ProcessHandle.current().pid()));

  private static final Map<String, Path> DONE = new HashMap<>();

  private Replays() {}

  static Path of(String scenario) {
    return DONE.computeIfAbsent(
        scenario,
        name -> {
          Path out = FOLDER.resolve(name);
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
