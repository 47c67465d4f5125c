package boveda.adapters.dropfolder;

import static java.util.Objects.requireNonNull;

import boveda.adapters.channel.Deliveries;
import boveda.adapters.channel.Delivery;
import boveda.adapters.channel.Digest;
import boveda.adapters.channel.Feed;
import boveda.messages.reading.Source;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import java.io.IOException;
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
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes a party's files one at a time. A file is first moved into a folder of its own under {@code
 * work}, where its sender cannot replace it and a restart finds it. That folder ends up archived or
 * rejected.
 */
public final class FolderFeed implements Feed<Deliveries, Digest> {
  private static final Logger LOG = LoggerFactory.getLogger(FolderFeed.class);
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss", Locale.ROOT);

  private final Party party;
  private final DropFolder folder;
  private final Watch watch;
  private final Supplier<LocalDateTime> clock;
  private final Deque<Path> finished = new ArrayDeque<>();
  private final Deque<Path> claimed = new ArrayDeque<>();
  private long sizeWhenTaken;

  public FolderFeed(Party party, DropFolder folder, Watch watch, Supplier<LocalDateTime> clock)
      throws IOException {
    this.party = party;
    this.folder = folder.create();
    this.watch = watch;
    this.clock = clock;
    for (Path claim : entries(folder.work())) {
      if (Files.isDirectory(claim, LinkOption.NOFOLLOW_LINKS) && !claimed.addAll(entries(claim))) {
        Files.delete(claim);
      }
    }
  }

  @Override
  public Optional<Deliveries> take() throws IOException, InterruptedException {
    if (claimed.isEmpty() && !claimNext()) {
      Thread.sleep(watch.pauseMillis());
      return Optional.empty();
    }
    Path file = claimed.getFirst();
    sizeWhenTaken = size(file);
    // A link could point at any file that the gateway can read.
    Delivery delivery =
        Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.isReadable(file)
            ? Delivery.of(idOf(file), Source.of(file))
            : Delivery.unfit(
                idOf(file),
                file.getFileName().toString(),
                "it is not a regular file that the gateway can read");
    return Optional.of(new Deliveries(party, Channel.FOLDER, List.of(delivery)));
  }

  @Override
  public void acknowledge(Digest digest) throws IOException {
    Path file = claimed.removeFirst();
    List<String> faults = new ArrayList<>(digest.wellFormed() == 0 ? digest.problems() : List.of());
    if (size(file) != sizeWhenTaken) {
      faults.add(
          "the file was still being written when it was read; only its first "
              + sizeWhenTaken
              + " bytes are sure to have been taken");
    }
    Path claim = requireNonNull(file.getParent());
    Path home = faults.isEmpty() ? folder.archive() : folder.rejected();
    if (!faults.isEmpty()) {
      LOG.warn("A file of {} is rejected as {}: {}", party, idOf(file), faults.get(0));
      DropFolder.publish(
          home.resolve(idOf(file) + ".reason.txt"), String.join("\n", faults) + "\n");
    }
    Files.move(claim, home.resolve(idOf(file)), StandardCopyOption.ATOMIC_MOVE);
    DropFolder.sync(folder.work());
  }

  @Override
  public void close() {}

  private boolean claimNext() throws IOException {
    if (finished.isEmpty()) {
      finished.addAll(watch.finished());
    }
    for (Path file = finished.poll(); file != null; file = finished.poll()) {
      if (watch.isUnchanged(file)) {
        Path claim =
            Files.createDirectory(
                folder
                    .work()
                    .resolve(
                        STAMP.format(clock.get())
                            + "-"
                            + UUID.randomUUID().toString().substring(0, 13)));
        claimed.add(
            Files.move(file, claim.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE));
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

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
