package boveda.adapters.admin;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * The file in which a running gateway leaves its latest report. A command on the same home reads it
 * without knowing the port, the TLS or the overrides that the gateway was started with.
 */
public final class HealthFile implements AutoCloseable {
  private static final Duration LONGEST_SILENCE = Duration.ofSeconds(30);
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path file;
  private boolean closed;

  public HealthFile(Path home) {
    file = home.resolve("health.json");
  }

  /** Not synced, because it is worth nothing after a crash. */
  public synchronized void write(HealthReport report) throws IOException {
    if (!closed) {
      Path draft = file.resolveSibling(file.getFileName() + ".tmp");
      Files.write(draft, JSON.writeValueAsBytes(report));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /** Empty if there is none. A report that has not been renewed is itself a problem. */
  public Optional<HealthReport> read(Instant now) throws IOException {
    try {
      Duration age = Duration.between(Files.getLastModifiedTime(file).toInstant(), now);
      return Optional.of(
          age.compareTo(LONGEST_SILENCE) > 0
              ? HealthReport.down(
                  "the gateway has not reported for "
                      + age.toSeconds()
                      + " s: it is starting, hangs, or cannot write "
                      + file)
              : JSON.readValue(Files.readAllBytes(file), HealthReport.class));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  /** Removes the file, and writes no more. */
  @Override
  public synchronized void close() throws IOException {
    closed = true;
    Files.deleteIfExists(file);
  }
}
