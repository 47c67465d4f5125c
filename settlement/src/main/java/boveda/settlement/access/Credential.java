package boveda.settlement.access;

import boveda.settlement.model.Party;
import boveda.settlement.records.Row;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A party's password, certificate, LAU key or SSH key. Its times come from the machine's clock, not
 * the engine's.
 *
 * @param material a password's hash, a certificate in Base64, an LAU key, or an SSH public key
 */
public record Credential(
    String id, Party party, Kind kind, Act issued, @Nullable Act revoked, String material)
    implements Row<String> {
  /** The kinds of credential. */
  public enum Kind {
    LOGIN,
    CERTIFICATE,
    LAU,
    /** A public key for logging in to SFTP. */
    SSH
  }

  /** When something was done, and by whom. */
  public record Act(LocalDateTime at, String author) {}

  public boolean isActive() {
    return revoked == null;
  }

  public Credential revoke(Act act) {
    return new Credential(id, party, kind, issued, act, material);
  }

  /** Only a certificate is public, and it is needed to check old signatures. */
  Credential withoutSecret() {
    return kind == Kind.CERTIFICATE ? this : new Credential(id, party, kind, issued, revoked, "");
  }

  @Override
  public String key() {
    return id;
  }

  @Override
  public String toString() {
    return id + " of " + party;
  }
}
