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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Watches an inbound folder, and says which of its files their senders have finished. */
public final class FolderWatcher {
  /**
   * How long a file must stay unchanged to count as finished.
   *
   * @param incomplete the longer wait for one that seems to stop in the middle of a message
   * @param signature the longer wait for one whose signature has not come
   */
  public record WaitTimes(Duration quiet, Duration incomplete, Duration signature) {}

  /** Answers a question about a file's content. */
  public interface Probe {
    boolean test(Source source) throws IOException;
  }

  /** A signature waits this many times longer for its file, which may be a slow upload. */
  static final int SIGNATURE_WAITS = 30;

  private record FileState(long size, FileTime modified, @Nullable Object identity) {}

  private record Seen(Path file, FileState state, long since) {
    boolean isUnchangedFor(Duration time, long now) {
      return now - since >= time.toNanos();
    }
  }

  private final Path folder;
  private final WaitTimes waits;
  private final Probe endsMidMessage;
  private final Probe needsSignature;
  private final LongSupplier nanoTime;
  private Map<Path, Seen> seen = Map.of();

  public FolderWatcher(
      Path folder,
      WaitTimes waits,
      Probe endsMidMessage,
      Probe needsSignature,
      LongSupplier nanoTime) {
    this.folder = folder;
    this.waits = waits;
    this.endsMidMessage = endsMidMessage;
    this.needsSignature = needsSignature;
    this.nanoTime = nanoTime;
  }

  /**
   * The finished files, in the order they were written and then by name. A signature is among them
   * only if its file never came.
   */
  List<Path> finished() throws IOException {
    long now = nanoTime.getAsLong();
    Map<Path, Seen> present = new HashMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, DropFolder::isOffered)) {
      for (Path file : files) {
        state(file)
            .ifPresent(
                state -> {
                  Seen before = seen.get(file);
                  present.put(
                      file,
                      before != null && before.state().equals(state)
                          ? before
                          : new Seen(file, state, now));
                });
      }
    }
    seen = present;
    List<Seen> quiet =
        present.values().stream()
            .filter(file -> file.isUnchangedFor(waits.quiet(), now))
            .sorted(
                Comparator.<Seen, FileTime>comparing(file -> file.state().modified())
                    .thenComparing(Seen::file))
            .toList();
    Set<Path> open = quiet.isEmpty() ? Set.of() : OpenFiles.beingWritten(folder);
    Set<Path> signatures =
        present.keySet().stream().map(DropFolder::signatureOf).collect(Collectors.toSet());
    return quiet.stream()
        .filter(file -> !open.contains(file.file()))
        .filter(
            file ->
                DropFolder.isSignature(file.file())
                    ? isOrphaned(file, signatures, now)
                    : isComplete(file, open, now))
        .map(Seen::file)
        .toList();
  }

  private boolean isOrphaned(Seen signature, Set<Path> paired, long now) {
    return !paired.contains(signature.file())
        && signature.isUnchangedFor(waits.signature().multipliedBy(SIGNATURE_WAITS), now);
  }

  private boolean isComplete(Seen file, Set<Path> open, long now) {
    if (!file.isUnchangedFor(waits.incomplete(), now) && matches(endsMidMessage, file.file())) {
      return false;
    }
    Seen signature = seen.get(DropFolder.signatureOf(file.file()));
    if (signature == null) {
      return file.isUnchangedFor(waits.signature(), now) || !matches(needsSignature, file.file());
    }
    return !open.contains(signature.file())
        && signature.isUnchangedFor(
            signature.state().size() == 0 ? waits.incomplete() : waits.quiet(), now);
  }

  /** The polling interval: a fraction of the quiet time, so that it adds little delay. */
  long pauseMillis() {
    return Math.min(1000, Math.max(10, waits.quiet().toMillis() / 3));
  }

  /** Whether a file that {@link #finished} named is still as it was then. */
  boolean isUnchanged(Path file) {
    Seen before = seen.get(file);
    return before != null && state(file).filter(before.state()::equals).isPresent();
  }

  static boolean matches(Probe probe, Path file) {
    try {
      return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && probe.test(Source.of(file));
    } catch (IOException | UncheckedIOException e) {
      return true;
    }
  }

  private static Optional<FileState> state(Path file) {
    try {
      BasicFileAttributes attributes =
          Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return Optional.of(
          new FileState(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey()));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
