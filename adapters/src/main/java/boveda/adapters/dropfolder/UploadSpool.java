package boveda.adapters.dropfolder;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import boveda.messages.reading.Source;
import boveda.settlement.model.Digits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A party's complete uploads, which wait in the order of their arrival until its {@link FolderFeed}
 * claims them. Each has a numbered folder, which it shares only with its signature, so that a
 * second upload under the same name replaces nothing. Any thread may use it.
 */
public final class UploadSpool {
  /** What waits: so many uploads, of so many bytes together. */
  public record Backlog(int files, long bytes) {}

  /** Tells a signature that was made for another file. */
  public interface Mismatch {
    boolean test(Source file, Source signature) throws IOException;
  }

  /** One folder of the spool. Its file, or else its signature, may still be to come. */
  private static final class Entry {
    private final Path folder;
    private long since;
    private @Nullable Path file;
    private @Nullable Path signature;
    private long bytes;

    /** Its signature came first and is another file's, as when that one's upload was dropped. */
    private boolean mismatched;

    Entry(Path folder, long since) {
      this.folder = folder;
      this.since = since;
    }

    /** Whether it takes this file or signature. A signature without a file may be sent again. */
    boolean awaits(String name) {
      Path path = folder.resolve(name);
      return file == null
          ? path.equals(signature) || DropFolder.signatureOf(path).equals(signature)
          : signature == null && DropFolder.signatureOf(file).equals(path);
    }

    void record(Path added) throws IOException {
      if (DropFolder.isSignature(added)) {
        signature = added;
      } else {
        file = added;
      }
      bytes += Files.size(added);
    }
  }

  private final DropFolder folder;
  private final FolderWatcher.WaitTimes waits;
  private final FolderWatcher.Probe needsSignature;
  private final Mismatch mismatch;
  private final LongSupplier nanoTime;
  private @Nullable List<Entry> loaded;
  private long lastNumber;

  public UploadSpool(
      DropFolder folder,
      FolderWatcher.WaitTimes waits,
      FolderWatcher.Probe needsSignature,
      Mismatch mismatch,
      LongSupplier nanoTime) {
    this.folder = folder;
    this.waits = waits;
    this.needsSignature = needsSignature;
    this.mismatch = mismatch;
    this.nanoTime = nanoTime;
  }

  public DropFolder folder() {
    return folder;
  }

  /** Moves a synced file into the spool under a name, and returns once that is durable. */
  public synchronized void add(Path upload, String name) throws IOException {
    if (Files.notExists(folder.uploads())) {
      Files.createDirectories(folder.uploads());
      DropFolder.sync(folder.root());
    }
    List<Entry> entries = entries();
    Entry entry =
        entries.stream().filter(each -> each.awaits(name)).reduce((a, b) -> b).orElse(null);
    if (entry == null) {
      entry = withWrongSignature(entries, upload, name);
    }
    boolean first = entry == null;
    if (entry == null) {
      Path own = folder.uploads().resolve(Digits.padded(++lastNumber, 18));
      entry = new Entry(Files.createDirectory(own), nanoTime.getAsLong());
    }
    Path target = entry.folder.resolve(name);
    try {
      DropFolder.move(upload, target, entry.folder.resolve(FolderFeed.COPY));
    } catch (IOException e) {
      loaded = null;
      throw e;
    }
    if (first) {
      entries.add(entry);
    }
    entry.record(target);
    entry.mismatched =
        !DropFolder.isSignature(target)
            && entry.signature != null
            && mismatch.test(Source.of(target), Source.of(entry.signature));
    if (entry.mismatched) {
      entry.since = nanoTime.getAsLong();
    }
    DropFolder.sync(entry.folder);
    DropFolder.sync(folder.uploads());
  }

  /** The upload that has another file's signature, if this is its own. */
  private @Nullable Entry withWrongSignature(List<Entry> entries, Path upload, String name)
      throws IOException {
    for (Entry entry : entries) {
      if (entry.mismatched
          && entry.file != null
          && entry.folder.resolve(name).equals(entry.signature)
          && !mismatch.test(Source.of(entry.file), Source.of(upload))) {
        return entry;
      }
    }
    return null;
  }

  /** Whether nothing waits but signatures whose files have not come. */
  public synchronized boolean isEmpty() {
    try {
      return entries().stream().allMatch(entry -> entry.file == null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public synchronized Backlog backlog() throws IOException {
    List<Entry> entries = entries();
    return new Backlog(entries.size(), entries.stream().mapToLong(entry -> entry.bytes).sum());
  }

  /**
   * Renames the oldest upload's folder to the claim, once it has its signature or has waited long
   * enough for one.
   *
   * @return the claimed file, which is a signature only if its file never came
   */
  synchronized Optional<Path> claimAs(Path claim) throws IOException {
    List<Entry> entries = entries();
    for (Entry entry : entries) {
      Path taken = entry.file != null ? entry.file : entry.signature;
      if (taken != null && isReady(entry)) {
        try {
          Files.move(entry.folder, claim, ATOMIC_MOVE);
        } catch (IOException e) {
          loaded = null;
          throw e;
        }
        entries.remove(entry);
        DropFolder.sync(folder.work());
        DropFolder.sync(folder.uploads());
        return Optional.of(claim.resolve(taken.getFileName()));
      }
      if (entry.file != null) {
        break;
      }
    }
    return Optional.empty();
  }

  private boolean isReady(Entry entry) {
    Duration waited = Duration.ofNanos(nanoTime.getAsLong() - entry.since);
    Path file = entry.file;
    if (file == null) {
      return waited.compareTo(waits.signature().multipliedBy(FolderWatcher.SIGNATURE_WAITS)) >= 0;
    }
    if (entry.mismatched) {
      return waited.compareTo(waits.signature()) >= 0;
    }
    // A signature that is not required may still follow its file, and must then be checked.
    return entry.signature != null
        || (waited.compareTo(waits.quiet()) >= 0
            && (waited.compareTo(waits.signature()) >= 0
                || !FolderWatcher.matches(needsSignature, file)));
  }

  /** Read from disk at the first use, and again after a move whose outcome is unknown. */
  private List<Entry> entries() throws IOException {
    if (loaded == null) {
      List<Entry> found = new ArrayList<>();
      Path uploads = folder.uploads();
      for (Path own : Files.notExists(uploads) ? List.<Path>of() : DropFolder.entries(uploads)) {
        String number = own.getFileName().toString();
        if (number.matches("[0-9]{18}")) {
          lastNumber = Math.max(lastNumber, Long.parseLong(number));
          load(own).ifPresent(found::add);
        }
      }
      loaded = found;
    }
    return loaded;
  }

  private Optional<Entry> load(Path own) throws IOException {
    Files.deleteIfExists(own.resolve(FolderFeed.COPY));
    List<Path> files = DropFolder.entries(own);
    if (files.isEmpty()) {
      Files.delete(own);
      return Optional.empty();
    }
    Entry entry = new Entry(own, nanoTime.getAsLong());
    for (Path file : files) {
      entry.record(file);
    }
    return Optional.of(entry);
  }
}
