package boveda.adapters.dropfolder;

import static java.util.Objects.requireNonNull;

import boveda.adapters.channel.Delivery;
import boveda.adapters.channel.DeliveryBatch;
import boveda.adapters.channel.Feed;
import boveda.adapters.channel.IntakeResult;
import boveda.messages.reading.Source;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes a party's dropped and uploaded files one at a time. A file is first moved, with its
 * signature, into a folder of its own under {@code work}, where its sender cannot replace it and a
 * restart finds it. That folder ends up archived or rejected.
 */
public final class FolderFeed implements Feed<DeliveryBatch, IntakeResult> {
  private static final Logger LOG = LoggerFactory.getLogger(FolderFeed.class);
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss", Locale.ROOT);

  static final String COPY = ".copy";

  private final Party party;
  private final DropFolder folder;
  private final FolderWatcher watcher;
  private final UploadSpool uploads;
  private final Supplier<LocalDateTime> clock;
  private final Deque<Path> finished = new ArrayDeque<>();
  private final Deque<Path> claimed = new ArrayDeque<>();
  private long sizeWhenTaken;
  private boolean uploadsFirst;

  public FolderFeed(
      Party party, UploadSpool uploads, FolderWatcher watcher, Supplier<LocalDateTime> clock)
      throws IOException {
    this.party = party;
    this.uploads = uploads;
    folder = uploads.folder().create();
    this.watcher = watcher;
    this.clock = clock;
    for (Path claim : DropFolder.entries(folder.work())) {
      if (Files.isDirectory(claim, LinkOption.NOFOLLOW_LINKS)) {
        resume(claim);
      }
    }
  }

  @Override
  public Optional<DeliveryBatch> take() throws IOException, InterruptedException {
    if (claimed.isEmpty() && !claimNext()) {
      Thread.sleep(watcher.pauseMillis());
      return Optional.empty();
    }
    Path file = claimed.getFirst();
    Delivery delivery = deliveryOf(file);
    sizeWhenTaken = size(file);
    return Optional.of(new DeliveryBatch(party, Channel.FOLDER, List.of(delivery)));
  }

  @Override
  public void acknowledge(IntakeResult result) throws IOException {
    Path file = claimed.removeFirst();
    List<String> faults = new ArrayList<>(result.wellFormed() == 0 ? result.problems() : List.of());
    if (size(file) != sizeWhenTaken) {
      faults.add(
          "the file was still being written when it was read; only its first "
              + sizeWhenTaken
              + " bytes are sure to have been taken");
    }
    Path claim = requireNonNull(file.getParent());
    Path destination = faults.isEmpty() ? folder.archive() : folder.rejected();
    if (!faults.isEmpty()) {
      LOG.warn("A file of {} is rejected as {}: {}", party, idOf(file), faults.get(0));
      DropFolder.publish(
          destination.resolve(idOf(file) + ".reason.txt"), String.join("\n", faults) + "\n");
    }
    Files.move(claim, destination.resolve(idOf(file)), StandardCopyOption.ATOMIC_MOVE);
    DropFolder.sync(folder.work());
  }

  @Override
  public void close() {}

  /** A signature that was claimed without its file goes back, to be claimed with it. */
  private void resume(Path claim) throws IOException {
    Files.deleteIfExists(claim.resolve(COPY));
    new ClaimMove(folder.in(), claim).finish();
    List<Path> files = DropFolder.entries(claim);
    if (!claimed.addAll(files.stream().filter(file -> !DropFolder.isSignature(file)).toList())) {
      for (Path signature : files) {
        Files.move(
            signature,
            folder.in().resolve(signature.getFileName()),
            StandardCopyOption.REPLACE_EXISTING);
      }
      Files.delete(claim);
    }
  }

  private static Delivery deliveryOf(Path file) throws IOException {
    String name = file.getFileName().toString();
    if (DropFolder.isSignature(file)) {
      return Delivery.unfit(idOf(file), name, "the signature " + name + " came without its file");
    }
    if (!DropFolder.isPlain(file)) {
      return Delivery.unfit(idOf(file), name, "it is not a regular file that the gateway can read");
    }
    Path signature = DropFolder.signatureOf(file);
    if (!Files.exists(signature, LinkOption.NOFOLLOW_LINKS)) {
      return Delivery.of(idOf(file), Source.of(file));
    }
    // Whoever still has the file open could otherwise change it between its check and its reading.
    DropFolder.write(file, Source.of(file), file.resolveSibling(COPY));
    try (InputStream in =
        DropFolder.isPlain(signature)
            ? Files.newInputStream(signature)
            : InputStream.nullInputStream()) {
      return Delivery.of(idOf(file), Source.of(file), in.readNBytes(Delivery.LONGEST_SIGNATURE));
    }
  }

  /** Uploads and dropped files take turns, so that neither can hold up the other. */
  private boolean claimNext() throws IOException {
    uploadsFirst = !uploadsFirst;
    return uploadsFirst ? claimUpload() || claimDropped() : claimDropped() || claimUpload();
  }

  private boolean claimUpload() throws IOException {
    return uploads.claimAs(newClaim()).map(claimed::add).orElse(false);
  }

  private Path newClaim() {
    return folder
        .work()
        .resolve(STAMP.format(clock.get()) + "-" + UUID.randomUUID().toString().substring(0, 13));
  }

  private boolean claimDropped() throws IOException {
    if (finished.isEmpty()) {
      finished.addAll(watcher.finished());
    }
    for (Path file = finished.poll(); file != null; file = finished.poll()) {
      Path signature = DropFolder.signatureOf(file);
      boolean signed =
          Files.exists(signature, LinkOption.NOFOLLOW_LINKS) && DropFolder.isOffered(signature);
      if (watcher.isUnchanged(file) && (!signed || watcher.isUnchanged(signature))) {
        Path claim = Files.createDirectory(newClaim());
        ClaimMove move = new ClaimMove(folder.in(), claim);
        if (signed) {
          move.take(signature);
        }
        claimed.add(move.take(file));
        DropFolder.sync(claim);
        DropFolder.sync(folder.work());
        DropFolder.sync(folder.in());
        return true;
      }
    }
    return false;
  }

  private static String idOf(Path file) {
    return requireNonNull(file.getParent()).getFileName().toString();
  }

  private static long size(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS).size();
  }
}
