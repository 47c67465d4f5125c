package boveda.adapters.sftp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.apache.sshd.sftp.common.SftpConstants.SSH_FX_FAILURE;

import boveda.adapters.dropfolder.DropFolder;
import boveda.adapters.dropfolder.UploadSpool;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.sshd.sftp.common.SftpException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What one party's connections share: where its uploads go, and how much room they have left. An
 * upload under a draft's name ends in {@code in}, to be renamed; any other goes to the spool.
 */
final class PartyFiles {
  private static final Logger LOG = LoggerFactory.getLogger(PartyFiles.class);
  private static final int MOST_FILES = 10_000;

  private final Party party;
  private final UploadSpool spool;
  private final SftpServer.Limits limits;
  private final AtomicLong arriving = new AtomicLong();
  private volatile long stored;
  private boolean prepared;

  PartyFiles(Party party, UploadSpool spool, SftpServer.Limits limits) {
    this.party = party;
    this.spool = spool;
    this.limits = limits;
  }

  Party party() {
    return party;
  }

  DropFolder folder() {
    return spool.folder();
  }

  /** Whether the party is shown this entry of {@code in}: its drafts, and none of the gateway's. */
  static boolean isDraft(Path file) {
    return Files.isRegularFile(file, NOFOLLOW_LINKS)
        && !DropFolder.isOffered(file)
        && !DropFolder.isReserved(file);
  }

  /** A name for an upload's bytes while they arrive, out of every reader's sight. */
  synchronized Path newUpload() throws IOException {
    Path unfinished = Files.createDirectories(folder().unfinishedUploads());
    if (!prepared) {
      try (DirectoryStream<Path> leftByACrash = Files.newDirectoryStream(unfinished)) {
        for (Path file : leftByACrash) {
          Files.delete(file);
        }
      }
      prepared = true;
    }
    if (measure() >= MOST_FILES) {
      throw refusal(MOST_FILES + " files wait already; send it later, or delete drafts from in/");
    }
    return unfinished.resolve(UUID.randomUUID().toString());
  }

  /** Reserves room for an upload to grow from one size to another. */
  void reserve(long from, long to) throws SftpException {
    if (to < 0 || to > limits.fileBytes()) {
      throw refusal("the file is over the limit of " + limits.fileBytes() + " bytes; split it");
    }
    if (arriving.addAndGet(to - from) + stored > limits.backlogBytes() && to > from) {
      release(to - from);
      throw refusal(
          "over " + limits.backlogBytes() + " bytes would wait; send it later, or delete drafts");
    }
  }

  void release(long bytes) {
    arriving.addAndGet(-bytes);
  }

  /** Gives a synced file its name, and returns once that is durable. */
  synchronized void publish(Path file, String name) throws IOException {
    Path named = folder().in().resolve(name);
    if (DropFolder.isOffered(named)) {
      spool.add(file, name);
    } else {
      DropFolder.move(file, named, folder().in().resolve(DropFolder.reservedName()));
    }
    if (!DropFolder.isOffered(named) || file.startsWith(folder().in())) {
      DropFolder.sync(folder().in());
    }
    measure();
  }

  /** Notes the bytes of the spool and the drafts, and returns how many files they are. */
  private int measure() throws IOException {
    UploadSpool.Backlog backlog = spool.backlog();
    int files = backlog.files();
    long bytes = backlog.bytes();
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(folder().in(), PartyFiles::isDraft)) {
      for (Path draft : drafts) {
        files++;
        bytes += draft.toFile().length();
      }
    }
    stored = bytes;
    return files;
  }

  private SftpException refusal(String cause) {
    LOG.warn("An upload of {} is refused: {}", party, cause);
    return new SftpException(SSH_FX_FAILURE, cause);
  }
}
