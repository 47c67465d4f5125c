package boveda.adapters.portal.auth;

import boveda.adapters.portal.context.PortalSettings;
import boveda.adapters.portal.context.SecureTokens;
import boveda.adapters.security.PrivateFiles;
import boveda.adapters.store.Database;
import boveda.adapters.users.Role;
import boveda.adapters.users.User;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Changes to users that are made at the command line. Only the writer may write to the database, so
 * each waits in a private file, which the portal applies before it answers its next request.
 */
public final class PendingUserChanges {
  private static final ObjectMapper JSON =
      new ObjectMapper().setVisibility(PropertyAccessor.IS_GETTER, Visibility.NONE);

  /** The content of a file: the user's next state, and who ordered it. */
  record Enrolment(
      String by, String name, String party, Role role, User.Secrets secrets, boolean disabled) {
    User user() {
      return new User(name, Party.of(party), role, secrets, User.Attempts.NONE, disabled);
    }
  }

  private final Path folder;
  private final Settings settings;
  private final Database database;
  private final SeedCipher seedCipher;

  public PendingUserChanges(Path portalFolder, Settings settings, Database database)
      throws IOException {
    folder = Files.createDirectories(portalFolder.resolve("enrolments"));
    this.settings = settings;
    this.database = database;
    seedCipher = new SeedCipher(portalFolder);
  }

  /** The user as it will be once every pending change is applied. */
  public Optional<User> find(String name) throws IOException {
    return all().stream().filter(user -> user.name().equals(name)).findFirst();
  }

  /** Every user likewise, by party and name. */
  public List<User> all() throws IOException {
    Map<String, User> users = new HashMap<>();
    for (Path file : pendingFiles()) {
      try {
        User user = read(file).user();
        users.put(user.name(), user);
      } catch (NoSuchFileException e) {
        // The portal has just applied and deleted it.
      }
    }
    database
        .read(snapshot -> snapshot.all(User.class))
        .forEach(user -> users.putIfAbsent(user.name(), user));
    return users.values().stream()
        .sorted(Comparator.comparing(User::party).thenComparing(User::name))
        .toList();
  }

  /**
   * Gives a user, new or not, a new password and seed. This revokes its earlier credentials and
   * token, and ends any lock-out.
   */
  public UserCredentials enrol(String by, String name, Party party, Role role, boolean withToken)
      throws IOException {
    String password =
        String.join(
            "-",
            SecureTokens.legible(5),
            SecureTokens.legible(5),
            SecureTokens.legible(5),
            SecureTokens.legible(5));
    String seed = Totp.newSeed();
    String token = withToken ? Users.newToken() : null;
    User.Secrets secrets =
        new User.Secrets(
            Passwords.hash(password, settings.get(PortalSettings.ROUNDS)),
            seedCipher.encrypt(seed, name),
            token == null ? null : Passwords.hashToken(token),
            token == null ? 0 : Users.tokenExpiry(Instant.now(), settings),
            true);
    save(by, new User(name, party, role, secrets, User.Attempts.NONE, false));
    return new UserCredentials(name, password, seed, token);
  }

  public void disable(String by, User user) throws IOException {
    save(by, user.asDisabled());
  }

  SeedCipher seedCipher() {
    return seedCipher;
  }

  /** Passes each pending change to the store in order, and deletes its file afterwards. */
  void applyPending(Consumer<Enrolment> store) {
    try {
      if (!pendingFiles().isEmpty()) {
        synchronized (this) {
          for (Path file : pendingFiles()) {
            store.accept(read(file));
            Files.delete(file);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void save(String by, User user) throws IOException {
    Enrolment enrolment =
        new Enrolment(
            by, user.name(), user.party().name(), user.role(), user.secrets(), user.disabled());
    long order = ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
    PrivateFiles.replace(
        folder.resolve(order + "-" + user.name() + ".json"), JSON.writeValueAsString(enrolment));
  }

  private List<Path> pendingFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  private static Enrolment read(Path file) throws IOException {
    return JSON.readValue(Files.readAllBytes(file), Enrolment.class);
  }
}
