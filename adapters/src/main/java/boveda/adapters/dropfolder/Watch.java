package boveda.adapters.dropfolder;

import boveda.messages.reading.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Watches an inbound folder, and says which of its files their senders have finished. */
public final class Watch {
  /**
   * How long a file must stay unchanged to count as finished.
   *
   * @param incomplete the longer wait for one that seems to stop in the middle of a message
   */
  public record Patience(Duration quiet, Duration incomplete) {}

  /** Tells whether a file seems to stop in the middle of a message. */
  public interface Probe {
    boolean endsMidMessage(Source source) throws IOException;
  }

  private record Look(long size, FileTime modified, @Nullable Object identity) {}

  private record Seen(Path file, Look look, long since) {}

  private final Path folder;
  private final Patience patience;
  private final Probe probe;
  private final LongSupplier nanoTime;
  private Map<Path, Seen> seen = Map.of();

  public Watch(Path folder, Patience patience, Probe probe, LongSupplier nanoTime) {
    this.folder = folder;
    this.patience = patience;
    this.probe = probe;
    this.nanoTime = nanoTime;
  }

  /** The finished files, in the order they were written and then by name. */
  List<Path> finished() throws IOException {
    long now = nanoTime.getAsLong();
    Map<Path, Seen> present = new HashMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, DropFolder::isOffered)) {
      for (Path file : files) {
        look(file)
            .ifPresent(
                look -> {
                  Seen before = seen.get(file);
                  present.put(
                      file,
                      before != null && before.look().equals(look)
                          ? before
                          : new Seen(file, look, now));
                });
      }
    }
    seen = present;
    List<Seen> quiet =
        present.values().stream()
            .filter(file -> now - file.since() >= patience.quiet().toNanos())
            .sorted(
                Comparator.<Seen, FileTime>comparing(file -> file.look().modified())
                    .thenComparing(Seen::file))
            .toList();
    Set<Path> open = quiet.isEmpty() ? Set.of() : OpenFiles.beingWritten(folder);
    return quiet.stream()
        .filter(file -> !open.contains(file.file()))
        .filter(
            file -> now - file.since() >= patience.incomplete().toNanos() || !seemsCut(file.file()))
        .map(Seen::file)
        .toList();
  }

  /** How long to rest between looks: short enough that the quiet time is not much overrun. */
  long pauseMillis() {
    return Math.min(1000, Math.max(10, patience.quiet().toMillis() / 3));
  }

  /** Whether a file that {@link #finished} named is still as it was then. */
  boolean isUnchanged(Path file) {
    Seen before = seen.get(file);
    return before != null && look(file).filter(before.look()::equals).isPresent();
  }

  private boolean seemsCut(Path file) {
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
          && probe.endsMidMessage(Source.of(file));
    } catch (IOException | UncheckedIOException e) {
      return true;
    }
  }

  private static Optional<Look> look(Path file) {
    try {
      BasicFileAttributes attributes =
          Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return Optional.of(
          new Look(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey()));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
