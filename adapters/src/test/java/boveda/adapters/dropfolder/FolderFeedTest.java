package boveda.adapters.dropfolder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import boveda.adapters.channel.Delivery;
import boveda.adapters.channel.IntakeResult;
import boveda.adapters.security.OutputPacker;
import boveda.adapters.store.Mount;
import boveda.adapters.store.rows.Outgoing;
import boveda.settlement.inbox.Bytes;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import boveda.settlement.records.Clock;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderFeedTest {
  private static final Party MEMBER = Party.of("14001");
  private static final IntakeResult FINE = new IntakeResult(1, List.of());

  @TempDir Path exchange;
  private DropFolder folder;
  private FolderWatcher watcher;
  private UploadSpool uploads;
  private long seconds;

  @BeforeEach
  void create() throws IOException {
    folder = DropFolder.of(exchange, MEMBER).create();
    FolderWatcher.WaitTimes waits =
        new FolderWatcher.WaitTimes(
            Duration.ofSeconds(1), Duration.ofSeconds(10), Duration.ofSeconds(20));
    FolderWatcher.Probe needsSignature = source -> source.name().startsWith("signed");
    LongSupplier clock = () -> TimeUnit.SECONDS.toNanos(seconds);
    watcher =
        new FolderWatcher(folder.in(), waits, source -> source.size() < 5, needsSignature, clock);
    uploads = new UploadSpool(folder, waits, needsSignature, (file, signature) -> false, clock);
  }

  private List<String> finishedAfter(long wait) throws IOException {
    watcher.finished();
    seconds += wait;
    return watcher.finished().stream().map(file -> file.getFileName().toString()).toList();
  }

  private FolderFeed feed() throws IOException {
    return new FolderFeed(MEMBER, uploads, watcher, () -> LocalDateTime.of(2026, 3, 2, 9, 0));
  }

  private Delivery take(FolderFeed feed) throws Exception {
    finishedAfter(10);
    return feed.take().orElseThrow().inOrder().get(0);
  }

  private static List<String> names(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(file -> !Files.isDirectory(file))
          .map(file -> file.getFileName().toString().replaceFirst("^2026.*\\.reason", "reason"))
          .sorted()
          .toList();
    }
  }

  @Test
  void leavesDraftsAndHiddenFilesAlone() throws IOException {
    for (String name : List.of(".hidden", "a.tmp", "b.PART", "c.fin")) {
      Files.writeString(folder.in().resolve(name), "whole");
    }

    assertThat(finishedAfter(60)).containsExactly("c.fin");
  }

  @Test
  void waitsWhileAFileGrowsAndLongerIfItSeemsCut() throws IOException {
    Path file = Files.writeString(folder.in().resolve("a"), "cut");
    assertThat(finishedAfter(9)).isEmpty();
    assertThat(finishedAfter(1)).containsExactly("a");
    Files.writeString(file, " and the rest", StandardOpenOption.APPEND);
    assertThat(finishedAfter(0)).isEmpty();
    assertThat(finishedAfter(1)).containsExactly("a");
  }

  @Test
  void waitsAsLongAsItsWriterHasItOpen() throws IOException {
    assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")));
    try (OutputStream writer = Files.newOutputStream(folder.in().resolve("a"))) {
      writer.write("a whole line\n".getBytes(UTF_8));
      assertThat(finishedAfter(3600)).isEmpty();
    }
    assertThat(finishedAfter(0)).containsExactly("a");
  }

  @Test
  void offersAnUnacknowledgedFileAgainAsTheSameDelivery() throws Exception {
    Files.writeString(folder.in().resolve("a"), "first");
    String id = take(feed()).id();
    Files.writeString(folder.in().resolve("a"), "second");
    FolderFeed restarted = feed();

    assertThat(take(restarted).id()).isEqualTo(id);
    restarted.acknowledge(FINE);
    assertThat(take(restarted).id()).isNotEqualTo(id);
    restarted.acknowledge(FINE);
    assertThat(names(folder.archive())).containsExactly("a", "a");
    assertThat(folder.isEmpty()).isTrue();
  }

  @Test
  void rejectsWithItsReasonAFileOfWhichNothingCouldBeRead() throws Exception {
    Files.writeString(folder.in().resolve("a"), "prose");
    FolderFeed feed = feed();
    String id = take(feed).id();
    feed.acknowledge(new IntakeResult(0, List.of("line 1: no format")));

    assertThat(folder.rejected().resolve(id).resolve("a")).hasContent("prose");
    assertThat(folder.rejected().resolve(id + ".reason.txt")).hasContent("line 1: no format");
  }

  @Test
  void neverFollowsALink() throws Exception {
    Files.createSymbolicLink(
        folder.in().resolve("a"), Files.writeString(exchange.resolve("someone-elses"), "secret"));

    assertThat(take(feed()))
        .satisfies(
            delivery -> {
              assertThat(delivery.unfit()).contains("not a regular file");
              assertThat(delivery.source().size()).isZero();
            });
  }

  @Test
  void oneMembersUnwritableFolderDelaysNoOtherMember() throws IOException {
    Files.delete(folder.out());
    Files.writeString(folder.out(), "a file in the folder's place");
    List<Outgoing> messages =
        Stream.of("14001", "14002")
            .map(
                party ->
                    new Outgoing(
                        1,
                        Party.of(party),
                        7,
                        Channel.FOLDER,
                        Clock.BEGINNING,
                        "MT548",
                        "fin",
                        "R",
                        null,
                        "text"))
            .toList();

    assertThat(new FolderSender(exchange, OutputPacker.WITHOUT_SIGNATURES).send(messages))
        .containsOnlyKeys(MEMBER);
    assertThat(names(exchange.resolve("14002"))).containsExactly("0000000007.MT548.fin");
  }

  @Test
  void aFileWaitsForItsSignatureAndIsArchivedWithIt() throws Exception {
    Files.writeString(folder.in().resolve("signed.fin"), "whole");
    assertThat(finishedAfter(19)).isEmpty();
    Files.writeString(folder.in().resolve("signed.fin.p7s"), "seal");
    assertThat(finishedAfter(0)).isEmpty();

    FolderFeed feed = feed();
    assertThat(take(feed).signature()).isEqualTo(new Bytes("seal".getBytes(UTF_8)));
    feed.acknowledge(new IntakeResult(1, List.of()));

    assertThat(names(folder.archive())).containsExactly("signed.fin", "signed.fin.p7s");
  }

  @Test
  void neitherAFileNorASignatureWaitsForEver() throws Exception {
    Files.writeString(folder.in().resolve("signed.fin"), "whole");
    Files.writeString(folder.in().resolve("other.fin.p7s"), "seal");

    assertThat(finishedAfter(20)).containsExactly("signed.fin");
    assertThat(finishedAfter(580)).containsExactlyInAnyOrder("signed.fin", "other.fin.p7s");
  }

  @Test
  void aStopBetweenTheTwoMovesDoesNotSeparateAFileFromItsSignature() throws Exception {
    Files.writeString(
        Files.createDirectory(folder.work().resolve("claim")).resolve("signed.fin.p7s"), "seal");
    Files.writeString(folder.in().resolve("signed.fin"), "whole");

    assertThat(take(feed()).signature()).isNotNull();
  }

  @Test
  void aSignedFileCannotBeChangedOnceItIsTaken() throws Exception {
    Path file = Files.writeString(folder.in().resolve("signed.fin"), "whole");
    Files.writeString(folder.in().resolve("signed.fin.p7s"), "seal");
    Path sendersOwn = Files.createLink(exchange.resolve("kept"), file);

    Delivery delivery = take(feed());
    Files.writeString(sendersOwn, "other");

    try (InputStream content = delivery.source().open()) {
      assertThat(content).hasContent("whole");
    }
  }

  @Test
  void aFileWithALatin1NameIsReadWithItsSignature() throws Exception {
    Path file = Path.of(URI.create(folder.in().toUri() + "a%F1o.fin"));
    assumeTrue(System.getProperty("os.name").equals("Linux"), "other systems refuse such a name");
    Files.writeString(file, "whole");
    Files.writeString(Path.of(URI.create(file.toUri() + ".p7s")), "seal");

    Delivery delivery = take(feed());

    assertThat(delivery.source().size()).isEqualTo(5);
    assertThat(delivery.signature()).isEqualTo(new Bytes("seal".getBytes(UTF_8)));
  }

  @Test
  void takesFilesFromAnInFolderOnItsOwnMount() throws Exception {
    try (Mount in = Mount.on(folder.in(), "size=1m")) {
      Files.writeString(in.folder().resolve("signed.fin"), "whole");
      Files.writeString(in.folder().resolve("signed.fin.p7s"), "seal");
      FolderFeed feed = feed();

      assertThat(take(feed).signature()).isEqualTo(new Bytes("seal".getBytes(UTF_8)));
      feed.acknowledge(FINE);
      assertThat(names(folder.archive())).containsExactly("signed.fin", "signed.fin.p7s");
      assertThat(in.folder()).isEmptyDirectory();

      Files.createSymbolicLink(
          in.folder().resolve("a"), Files.writeString(exchange.resolve("someone-elses"), "secret"));
      assertThat(take(feed).unfit()).contains("not a regular file");
    }
  }

  @Test
  void aCopyBetweenMountsThatWasCutShortIsFinished() throws Exception {
    Path claim = folder.work().resolve("claim");
    Files.createFile(Files.createDirectories(claim.resolve(".moving")).resolve("a"));
    Files.writeString(claim.resolve("a"), "wh");
    Files.writeString(folder.in().resolve(".claim.taken"), "whole");

    assertThat(take(feed()).id()).isEqualTo("claim");

    assertThat(names(folder.root())).containsExactly("a");
    assertThat(claim.resolve("a")).hasContent("whole");
  }
}
