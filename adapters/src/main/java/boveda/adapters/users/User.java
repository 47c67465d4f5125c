package boveda.adapters.users;

import boveda.settlement.model.Party;
import boveda.settlement.records.Row;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A person who acts for a member or for the operator. Times are the real clock's, in epoch seconds.
 */
public record User(
    String name, Party party, Role role, Secrets secrets, Attempts attempts, boolean disabled)
    implements Row<String> {
  private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9._-]{1,31}");

  /**
   * The user's credentials, each hashed or encrypted.
   *
   * @param sealedSeed the seed of the one-time codes, encrypted
   * @param passwordIssued whether the password is still the one that the operator saw
   */
  public record Secrets(
      String passwordHash,
      String sealedSeed,
      @Nullable String tokenHash,
      long tokenExpires,
      boolean passwordIssued) {
    /** With a password that the user has chosen. */
    public Secrets withPassword(String hash) {
      return new Secrets(hash, sealedSeed, tokenHash, tokenExpires, false);
    }

    public Secrets withToken(@Nullable String hash, long expires) {
      return new Secrets(passwordHash, sealedSeed, hash, expires, passwordIssued);
    }

    @Override
    public String toString() {
      return "secrets";
    }
  }

  /**
   * The state of sign-in attempts.
   *
   * @param lastStep the time step of the last code accepted; no code up to it works again
   * @param failures consecutive failed attempts
   */
  public record Attempts(long lastStep, int failures, long lockedUntil) {
    public static final Attempts NONE = new Attempts(0, 0, 0);
  }

  public User {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "a user's name is 2 to 32 small letters, digits, dots, hyphens or underscores, and starts with a letter");
    }
    if (!party.isMember() && !party.equals(Party.OPERATOR)) {
      throw new IllegalArgumentException("a user acts for a member or for the operator");
    }
  }

  public User with(Secrets other) {
    return new User(name, party, role, other, attempts, disabled);
  }

  public User with(Attempts other) {
    return new User(name, party, role, secrets, other, disabled);
  }

  public User asDisabled() {
    return new User(name, party, role, secrets, attempts, true);
  }

  @Override
  public String key() {
    return name;
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
