package boveda.adapters.dropfolder;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.model.Party;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadSpoolTest {
  @TempDir Path exchange;
  private UploadSpool spool;
  private long seconds;

  @BeforeEach
  void restart() throws IOException {
    spool =
        new UploadSpool(
            DropFolder.of(exchange, Party.of("14001")).create(),
            new FolderWatcher.WaitTimes(
                Duration.ofSeconds(1), Duration.ofSeconds(10), Duration.ofSeconds(20)),
            source -> source.name().startsWith("signed"),
            (file, signature) -> file.name().equals("day") && file.size() != signature.size(),
            () -> TimeUnit.SECONDS.toNanos(seconds));
  }

  @Test
  void uploadsUnderOneNameKeepTheirOrderAndSignaturesAcrossARestart() throws IOException {
    add("signed", "first");
    add("signed.p7s", "of first");
    add("signed.p7s", "of second");
    restart();
    add("signed", "second");
    assertThat(claimAll()).containsExactly("first, of first", "second, of second");
  }

  @Test
  void aFileWaitsForItsSignatureAndNoLaterOneOvertakesIt() throws IOException {
    add("signed", "first");
    add("plain", "second");
    seconds = 19;
    assertThat(claimAll()).isEmpty();
    seconds = 20;
    assertThat(claimAll()).containsExactly("first", "second");
  }

  @Test
  void aSignatureThatIsNotRequiredMayStillFollowItsFile() throws IOException {
    add("plain", "file");
    assertThat(claimAll()).isEmpty();
    add("plain.p7s", "signature");
    assertThat(claimAll()).containsExactly("file, signature");
  }

  @Test
  void aSignatureWithoutAFileHoldsUpNothingAndIsClaimedInTheEnd() throws IOException {
    add("lost.p7s", "first try");
    add("lost.p7s", "second try");
    add("plain", "file");
    seconds = 599;
    assertThat(claimAll()).containsExactly("file");
    seconds = 600;
    assertThat(claimAll()).containsExactly("second try");
    assertThat(spool.backlog()).isEqualTo(new UploadSpool.Backlog(0, 0));
  }

  /** Here a signature of "day" fits a file of its own length. */
  @Test
  void aSignatureWhoseUploadWasDroppedGivesWayToTheNextFilesOwn() throws IOException {
    add("day.p7s", "of the dropped file");
    add("day", "new");
    assertThat(claimAll()).isEmpty();
    add("day.p7s", "own");
    assertThat(claimAll()).singleElement().asString().contains("new", "own");

    add("day.p7s", "of the whole file");
    add("day", "cut");
    seconds = 20;
    assertThat(claimAll()).singleElement().asString().contains("cut", "of the whole file");
  }

  private void add(String name, String text) throws IOException {
    spool.add(Files.writeString(exchange.resolve("upload"), text), name);
  }

  /** The texts in each claim. */
  private List<String> claimAll() throws IOException {
    List<String> claims = new ArrayList<>();
    while (true) {
      Path claim = spool.folder().work().resolve(UUID.randomUUID().toString());
      Optional<Path> claimed = spool.claimAs(claim);
      if (claimed.isEmpty()) {
        return claims;
      }
      List<String> texts = new ArrayList<>();
      for (Path file : DropFolder.entries(claim)) {
        texts.add(Files.readString(file));
      }
      claims.add(String.join(", ", texts));
    }
  }
}
