package boveda.adapters.portal.auth;

import org.jspecify.annotations.Nullable;

/**
 * A user's credentials in clear. They are shown once, and never stored in this form.
 *
 * @param seed of the one-time codes, in base 32
 */
public record UserCredentials(String name, String password, String seed, @Nullable String token) {

  /** What an authenticator reads from a QR code. */
  public String authenticatorUri() {
    return Totp.uri(name, seed);
  }

  @Override
  public String toString() {
    return "the credentials of " + name;
  }
}
