package boveda.adapters.security;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The key that signs the depository's output. It is no party's credential, so nothing that it signs
 * is ever valid as input. A successor is prepared first and activated later, so that the parties
 * have its certificate before it signs. Any thread or process may use it.
 */
public final class DepositoryKey {
  private static final Duration NOTICE = Duration.ofDays(30);
  private static final String REMEDY = "; use signing-key prepare, and then signing-key activate";

  /** Runs a change while no other thread or process makes one. */
  interface Lock {
    void around(Change change) throws IOException;
  }

  interface Change {
    void make() throws IOException;
  }

  private record Loaded(List<Object> version, Signer signer) {}

  private final Path current;
  private final Path next;
  private final Path retired;
  private final Lock lock;
  private volatile @Nullable Loaded loaded;

  DepositoryKey(Path folder, Lock lock) {
    current = folder.resolve("depository.pem");
    next = folder.resolve("depository-next.pem");
    retired = folder.resolve("depository-retired.pem");
    this.lock = lock;
  }

  /** A new key with a self-signed certificate. Its name is unique, as OpenSSL looks up by name. */
  public static Signer generate(int days) throws IOException {
    return Signer.generate("Depository " + Secrets.hex(5), days);
  }

  /** The certificate of the key in force, which is made when it is first needed. */
  public Certificate certificate() throws IOException {
    return inForce().certificate();
  }

  /** The certificate of the key that is prepared, if one is. */
  public Optional<Certificate> nextCertificate() throws IOException {
    return Files.exists(next) ? Optional.of(Certificate.read(next)) : Optional.empty();
  }

  /** The certificates of earlier keys, oldest first, for checking what they signed. */
  public List<Certificate> retiredCertificates() throws IOException {
    return Files.exists(retired) ? Certificate.readAll(retired) : List.of();
  }

  /** Keeps a successor, which does not sign yet. */
  public void prepare(Signer successor) throws IOException {
    successor.certificate().requireStrongKey();
    successor.requireOwnCertificate();
    lock.around(
        () -> {
          if (Files.exists(next)) {
            throw new IOException(
                "a key is prepared already, and parties may have its certificate; activate it, or delete "
                    + next);
          }
          PrivateFiles.replace(next, successor.toPem());
        });
  }

  /** Has the successor sign from here on. Of the old key only the certificate is kept. */
  public void activate() throws IOException {
    lock.around(
        () -> {
          Certificate successor =
              nextCertificate()
                  .orElseThrow(
                      () -> new IOException("no key is prepared; use signing-key prepare"));
          requireValid("the prepared certificate", successor, "");
          retireCurrent(successor);
          PrivateFiles.replace(current, Files.readString(next));
          Files.delete(next);
        });
  }

  /** What {@code /health} says when the certificate is near its end. */
  public Optional<String> warning() {
    try {
      return Files.exists(current) && certificate().ends().isBefore(Instant.now().plus(NOTICE))
          ? Optional.of(
              "the depository's signing certificate ends on " + certificate().lastDay() + REMEDY)
          : Optional.empty();
    } catch (IOException e) {
      return Optional.of("the depository's signing key cannot be read: " + e.getMessage());
    }
  }

  /** Fails outside the certificate's dates, as nobody could verify its signatures. */
  Signer signer() throws IOException {
    Signer signer = inForce();
    requireValid("the depository's signing certificate", signer.certificate(), REMEDY);
    return signer;
  }

  private void retireCurrent(Certificate successor) throws IOException {
    List<Certificate> earlier = new ArrayList<>(retiredCertificates());
    Certificate old = Files.exists(current) ? Certificate.read(current) : successor;
    if (!old.equals(successor) && !earlier.contains(old)) {
      earlier.add(old);
      PrivateFiles.replace(retired, Certificate.toPem(earlier));
    }
  }

  private static void requireValid(String name, Certificate certificate, String remedy)
      throws IOException {
    Optional<String> lapse = certificate.lapse(Instant.now());
    if (lapse.isPresent()) {
      throw new IOException(name + " " + lapse.get() + remedy);
    }
  }

  private Signer inForce() throws IOException {
    if (!Files.exists(current)) {
      lock.around(
          () -> {
            if (!Files.exists(current)) {
              PrivateFiles.replace(current, generate(Signer.USUAL_DAYS).toPem());
            }
          });
    }
    BasicFileAttributes file = Files.readAttributes(current, BasicFileAttributes.class);
    List<Object> version = Arrays.asList(file.fileKey(), file.lastModifiedTime(), file.size());
    Loaded known = loaded;
    if (known == null || !known.version().equals(version)) {
      known = new Loaded(version, Signer.read(current, current));
      loaded = known;
    }
    return known.signer();
  }
}
