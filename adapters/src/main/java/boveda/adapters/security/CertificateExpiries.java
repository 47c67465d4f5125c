package boveda.adapters.security;

import boveda.settlement.access.Credential;
import boveda.settlement.records.Clock;
import boveda.settlement.settings.Setting;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** Tells when each party's last certificate ends, and the server's own. One thread may use it. */
public final class CertificateExpiries {
  public static final Setting<Integer> WARNING_DAYS =
      Setting.number(
          "certificates.warning-days",
          30,
          0,
          3650,
          "How many days before a certificate expires /health warns of it");

  private static final String SERVER = "tls";

  /**
   * The end of a certificate that has no successor.
   *
   * @param holder a party, or {@code tls} for the server
   * @param soon whether it has expired, or will within the days of warning
   */
  public record Expiry(String holder, String credential, long epochSecond, boolean soon) {
    public LocalDate date() {
      return LocalDate.ofInstant(Instant.ofEpochSecond(epochSecond), Clock.ZONE);
    }

    public String describe(Instant now) {
      return "the certificate of "
          + holder
          + (epochSecond < now.getEpochSecond() ? " expired on " : " expires on ")
          + date();
    }
  }

  private final Keyring keyring;
  private final Optional<Instant> serverEnds;
  private final Duration warning;
  private final Map<String, Instant> ends = new HashMap<>();

  /** The server's certificate is read once, as its listeners do. */
  public CertificateExpiries(Keyring keyring, Settings settings) {
    this.keyring = keyring;
    warning = Duration.ofDays(settings.get(WARNING_DAYS));
    serverEnds = Tls.certificateEnd(settings);
  }

  /** The soonest comes first. */
  public List<Expiry> at(Instant now) throws IOException {
    Comparator<Expiry> byEnd = Comparator.comparingLong(Expiry::epochSecond);
    Map<String, Expiry> last = new HashMap<>();
    serverEnds.ifPresent(end -> last.put(SERVER, expiry(SERVER, Tls.KEYSTORE.key(), end, now)));
    for (Credential credential : keyring.all()) {
      if (credential.kind() == Credential.Kind.CERTIFICATE && credential.isActive()) {
        String party = credential.party().name();
        last.merge(
            party,
            expiry(party, credential.id(), endOf(credential), now),
            BinaryOperator.maxBy(byEnd));
      }
    }
    return last.values().stream().sorted(byEnd.thenComparing(Expiry::holder)).toList();
  }

  private Instant endOf(Credential credential) throws IOException {
    Instant end = ends.get(credential.id());
    if (end == null) {
      end = Certificate.of(credential).ends();
      ends.put(credential.id(), end);
    }
    return end;
  }

  private Expiry expiry(String holder, String credential, Instant end, Instant now) {
    return new Expiry(holder, credential, end.getEpochSecond(), end.isBefore(now.plus(warning)));
  }
}
