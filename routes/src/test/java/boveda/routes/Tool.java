package boveda.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** One run of a program of the machine's, with both of its outputs. */
public record Tool(int exit, String output) {

  /** Skips the test on a machine without the program. */
  public static void assumeInstalled(String name) {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
        name + " is not installed");
  }

  public static Tool run(Path folder, Map<String, String> environment, List<String> command)
      throws IOException {
    assumeInstalled(command.get(0));
    Path log = Files.createTempFile(folder, "output", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      return new Tool(
          process.onExit().orTimeout(60, TimeUnit.SECONDS).join().exitValue(), Cli.read(log));
    } finally {
      process.destroyForcibly();
    }
  }

  /** The output of a run that must have succeeded. */
  public String succeeded() {
    assertThat(exit).as(output).isZero();
    return output;
  }
}
