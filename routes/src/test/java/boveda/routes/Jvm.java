package boveda.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A main class in a process of its own, which a test can watch, pause and kill. */
public final class Jvm implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  /** A short life is mostly start-up, which these shorten. */
  private static final List<String> QUICK_START =
      List.of(
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:-BytecodeVerificationRemote",
          "-Xms128m",
          "-Xmx512m");

  private final Process process;
  private final Path log;
  private final Thread reaper;

  /**
   * Starts it on this JVM's class path.
   *
   * @param log takes both of its outputs; its temporary files go beside it, as a kill leaves them
   */
  public Jvm(Path log, List<String> options, Class<?> main, List<String> arguments)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(QUICK_START);
    command.add("-Djava.io.tmpdir=" + log.toAbsolutePath().getParent());
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(options);
    command.add(main.getName());
    command.addAll(arguments);
    this.log = log;
    process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    reaper = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(reaper);
  }

  /** All that it has printed so far. */
  public String output() {
    try {
      return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Optional<MatchResult> printed(String pattern) {
    return Pattern.compile(pattern).matcher(output()).results().findFirst();
  }

  /** Fails with its output if it ends, or takes too long, without printing this. */
  public MatchResult awaitPrinted(String pattern) {
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(20))
        .until(() -> printed(pattern).isPresent() || !process.isAlive());
    return printed(pattern)
        .orElseThrow(() -> new AssertionError("it ended without " + pattern + ":\n" + output()));
  }

  public long pid() {
    return process.pid();
  }

  public boolean isAlive() {
    return process.isAlive();
  }

  /** Waits for it to end by itself, and gives its exit code. */
  public int awaitExit() {
    await().atMost(PATIENCE).until(() -> !process.isAlive());
    return process.exitValue();
  }

  /** SIGSTOP: it keeps its connections and locks, and does nothing. */
  public void pause() throws IOException {
    signal("STOP");
  }

  public void resume() throws IOException {
    signal("CONT");
  }

  /** SIGTERM, and waits for the end. */
  public void stop() {
    process.destroy();
    awaitExit();
  }

  /** SIGKILL, and waits for the end. */
  public void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
    Runtime.getRuntime().removeShutdownHook(reaper);
  }

  private void signal(String name) throws IOException {
    Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start();
    assertThat(kill.onExit().join().exitValue()).as("kill -%s", name).isZero();
  }
}
