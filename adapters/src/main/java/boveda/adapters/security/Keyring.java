package boveda.adapters.security;

import boveda.settlement.access.Credential;
import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import boveda.settlement.records.Clock;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A home's credentials. They are in a file rather than the books, so that they can be changed with
 * or without a gateway, and so that the database holds no secret. Every call sees the file's
 * current content. Any thread or process may use it.
 */
public final class Keyring {
  /** A new credential, with the secret that its party must be given. */
  public record Issued(Credential credential, String secret) {
    @Override
    public String toString() {
      return credential.toString();
    }
  }

  private record Version(@Nullable Object identity, FileTime modified, long size) {}

  private record Loaded(
      Version version, List<Credential> all, Map<Party, List<Credential>> byParty) {}

  private static final Loaded EMPTY =
      new Loaded(new Version(null, FileTime.fromMillis(0), -1), List.of(), Map.of());

  private final Path folder;
  private final Path file;
  private final DepositoryKey depositoryKey;
  private volatile Loaded loaded = EMPTY;

  public Keyring(Path folder) {
    this.folder = folder;
    file = folder.resolve("keyring.tsv");
    depositoryKey = new DepositoryKey(folder, this::locked);
  }

  /** In the order of issue, revoked ones included. */
  public List<Credential> all() throws IOException {
    return load().all();
  }

  public List<Credential> of(Party party, Credential.Kind kind) throws IOException {
    return load().byParty().getOrDefault(party, List.of()).stream()
        .filter(credential -> credential.kind() == kind)
        .toList();
  }

  public boolean admits(Party party, String password) throws IOException {
    String hash = Secrets.hash(password);
    return of(party, Credential.Kind.LOGIN).stream()
        .anyMatch(login -> login.isActive() && Secrets.same(login.material(), hash));
  }

  public boolean admits(Party party, SshKey key) throws IOException {
    String text = key.text();
    return of(party, Credential.Kind.SSH).stream()
        .anyMatch(known -> known.isActive() && known.material().equals(text));
  }

  public Issued issueLogin(Party party, String author) throws IOException {
    String password = Secrets.password();
    return new Issued(add(party, Credential.Kind.LOGIN, Secrets.hash(password), author), password);
  }

  public Issued issueLauKey(Party party, String author) throws IOException {
    String key = Secrets.lauKey();
    return new Issued(add(party, Credential.Kind.LAU, key, author), key);
  }

  /** Fails for a key that any party has or had, as whoever holds it could sign for both. */
  public Credential registerLauKey(Party party, LauKey key, String author) throws IOException {
    Credential added = fresh(party, Credential.Kind.LAU, key.value(), author);
    change(credentials -> addDistinct(credentials, added));
    return added;
  }

  private static void addDistinct(List<Credential> credentials, Credential added)
      throws IOException {
    for (Credential other : credentials) {
      if (other.material().equals(added.material())) {
        throw new IOException(
            other.isActive()
                ? "this key is already registered as " + other
                : "this key was revoked as " + other + "; make a new one");
      }
    }
    credentials.add(added);
  }

  public DepositoryKey depositoryKey() {
    return depositoryKey;
  }

  /** Fails for a weak key, for one that is another party's, and for a repeat. */
  public Credential register(Party party, Certificate certificate, String author)
      throws IOException {
    certificate.requireStrongKey();
    Credential added = fresh(party, Credential.Kind.CERTIFICATE, certificate.toBase64(), author);
    change(
        credentials -> {
          for (Credential other : credentials) {
            if (other.kind() == Credential.Kind.CERTIFICATE) {
              requireDistinct(certificate, party, other);
            }
          }
          credentials.add(added);
        });
    return added;
  }

  /** Fails for a key that is registered already, for whichever party, or was revoked. */
  public Credential register(Party party, SshKey key, String author) throws IOException {
    Credential added = fresh(party, Credential.Kind.SSH, key.text(), author);
    change(credentials -> addDistinct(credentials, added));
    return added;
  }

  /** The SFTP server's key, which is made when it is first needed and then stays the same. */
  public HostKey hostKey() throws IOException {
    Path key = folder.resolve("sftp-host-key");
    if (!Files.exists(key)) {
      // Under the keyring's lock, so that two processes cannot each make one.
      change(
          credentials -> {
            if (!Files.exists(key)) {
              HostKey.create(key);
            }
          });
    }
    return HostKey.read(key);
  }

  public void revoke(Collection<String> ids, String author) throws IOException {
    change(
        credentials ->
            credentials.replaceAll(
                credential ->
                    credential.isActive() && ids.contains(credential.id())
                        ? credential.revoke(now(author))
                        : credential));
  }

  /**
   * A key that the home itself holds for a party, such as the operator's. It is issued when it is
   * first needed, and again once it is revoked or near its end.
   */
  public Signer heldFor(Party party, String author) throws IOException {
    Instant soon = Instant.now().plus(Duration.ofDays(30));
    for (Credential credential : of(party, Credential.Kind.CERTIFICATE)) {
      Path key = keyFile(credential);
      if (credential.isActive()
          && Files.exists(key)
          && Certificate.of(credential).ends().isAfter(soon)) {
        return Signer.read(key, key);
      }
    }
    Signer signer = Signer.generateElliptic(party);
    signer.save(keyFile(register(party, signer.certificate(), author)));
    return signer;
  }

  private Path keyFile(Credential credential) {
    return folder.resolve(credential.party() + "-" + credential.id() + ".pem");
  }

  private static void requireDistinct(Certificate certificate, Party party, Credential other)
      throws IOException {
    Certificate known = Certificate.of(other);
    if (!known.hasKeyOf(certificate)) {
      return;
    }
    // A renewal may keep its key, unless that key was revoked.
    if (!other.isActive()) {
      throw new IOException("this key was revoked as " + other + "; make a new one");
    }
    if (!other.party().equals(party) || known.equals(certificate)) {
      throw new IOException("this key is already registered as " + other);
    }
  }

  private Credential add(Party party, Credential.Kind kind, String material, String author)
      throws IOException {
    Credential added = fresh(party, kind, material, author);
    change(credentials -> credentials.add(added));
    return added;
  }

  private static Credential fresh(
      Party party, Credential.Kind kind, String material, String author) {
    return new Credential(
        Words.of(kind) + "-" + Secrets.hex(5), party, kind, now(author), null, material);
  }

  private static Credential.Act now(String author) {
    return new Credential.Act(
        LocalDateTime.now(Clock.ZONE).truncatedTo(ChronoUnit.SECONDS), author);
  }

  private interface Edit {
    void apply(List<Credential> credentials) throws IOException;
  }

  private void change(Edit edit) throws IOException {
    locked(
        () -> {
          List<Credential> credentials = new ArrayList<>(all());
          edit.apply(credentials);
          KeyringFile.write(file, credentials);
        });
  }

  private void locked(DepositoryKey.Change change) throws IOException {
    Files.createDirectories(folder);
    // A file lock keeps out other processes, but not this one's other threads.
    synchronized (Keyring.class) {
      try (FileChannel lock =
          FileChannel.open(
              folder.resolve("keyring.lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE)) {
        lock.lock();
        change.make();
      }
    }
  }

  private Loaded load() throws IOException {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(file, BasicFileAttributes.class);
    } catch (NoSuchFileException e) {
      return EMPTY;
    }
    Version version =
        new Version(attributes.fileKey(), attributes.lastModifiedTime(), attributes.size());
    Loaded current = loaded;
    if (!current.version().equals(version)) {
      List<Credential> all = KeyringFile.read(file);
      current =
          new Loaded(version, all, all.stream().collect(Collectors.groupingBy(Credential::party)));
      loaded = current;
    }
    return current;
  }
}
