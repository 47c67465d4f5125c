package boveda.routes.home;

import boveda.adapters.dropfolder.DropFolder;
import boveda.adapters.security.Keyring;
import boveda.adapters.store.Database;
import boveda.adapters.store.SqlRecords;
import boveda.adapters.store.StoredOutbox;
import boveda.messages.Outbound;
import boveda.messages.market.MarketFiles;
import boveda.settlement.cycle.Optimiser;
import boveda.settlement.engine.Engine;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Settings;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The folder that holds all of one gateway's state. */
public record Home(Path root) {
  /** An existing home. */
  public static Home at(Path root) {
    Home home = new Home(root);
    if (!Files.isRegularFile(home.databaseFile())) {
      throw new Complaint(
          root + " is not a Boveda home; create one with: boveda init " + root + " --market DIR");
    }
    return home;
  }

  /** Creates a home on a market folder. A market with any fault creates nothing. */
  public static Home create(Path root, Path market, Settings settings) throws IOException {
    Home home = new Home(root);
    if (Files.exists(home.databaseFile())) {
      throw new Complaint(root + " is already a Boveda home, and its books are left as they are");
    }
    MarketFiles read = MarketFiles.read(market);
    Complaint.ofAny(read.problems());
    Files.createDirectories(root);
    if (!Files.exists(root.resolve(SettingsFile.NAME))) {
      SettingsFile.write(root, settings);
    }
    // The database gets its name last, so that a home is either whole or not there.
    Path draft = root.resolve("boveda.db.new");
    for (String suffix : List.of("", "-wal", "-shm")) {
      Files.deleteIfExists(root.resolve(draft.getFileName() + suffix));
    }
    try (SqlRecords records = Database.create(draft).write()) {
      Engine engine =
          new Engine(
              settings,
              records,
              new StoredOutbox(records, new Outbound(settings.get(Rules.DEPOSITORY_BIC))),
              new Optimiser());
      engine.found(read.data());
      records.commit();
      for (Party party : engine.parties()) {
        home.folderOf(party).create();
      }
    }
    Files.move(draft, home.databaseFile(), StandardCopyOption.ATOMIC_MOVE);
    return home;
  }

  public Settings settings(Map<String, String> overrides) throws IOException {
    return SettingsFile.read(root, overrides);
  }

  public Database database() {
    return Database.open(databaseFile());
  }

  public Path databaseFile() {
    return root.resolve("boveda.db");
  }

  public Path exchange() {
    return root.resolve("exchange");
  }

  public DropFolder folderOf(Party party) {
    return DropFolder.of(exchange(), party);
  }

  public Keyring keyring() {
    return new Keyring(root.resolve("access"));
  }

  public Path archive() {
    return root.resolve("archive");
  }

  public Path broker() {
    return root.resolve("broker");
  }

  /** Whether a gateway is running on it. */
  public boolean isServed() throws IOException {
    Optional<Closeable> lock = lock();
    if (lock.isPresent()) {
      lock.get().close();
    }
    return lock.isEmpty();
  }

  /**
   * Takes the home for this process, until it is closed or the process ends. Empty if another has
   * it.
   */
  public Optional<Closeable> lock() throws IOException {
    FileChannel channel =
        FileChannel.open(
            root.resolve("boveda.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() != null) {
        return Optional.of(channel);
      }
    } catch (OverlappingFileLockException e) {
      // This very process has it.
    }
    channel.close();
    return Optional.empty();
  }
}
