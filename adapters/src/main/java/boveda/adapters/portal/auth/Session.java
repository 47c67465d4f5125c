package boveda.adapters.portal.auth;

import static java.util.Objects.requireNonNull;

import boveda.adapters.portal.context.PortalSettings;
import boveda.adapters.portal.context.SecureTokens;
import boveda.adapters.users.User;
import boveda.settlement.settings.Settings;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;

/** A signed-in user's session in one browser. */
public final class Session {
  private final String id = SecureTokens.token();
  private final String csrf = SecureTokens.token();
  private final AtomicReference<String> notice = new AtomicReference<>("");
  private final User user;
  private final Instant started;
  private final boolean needsPassword;
  private volatile Instant lastRequest;

  Session(User user, Instant started, boolean needsPassword) {
    this.needsPassword = needsPassword;
    this.user = user;
    this.started = started;
    lastRequest = started;
  }

  public String id() {
    return id;
  }

  /** The CSRF token that each form must carry. */
  public String csrf() {
    return csrf;
  }

  /**
   * The user as at sign-in. A change of party or role comes with a new password, which ends the
   * session.
   */
  public User user() {
    return user;
  }

  /** Whether the user signed in with an issued password, and may do nothing but choose its own. */
  public boolean needsPassword() {
    return needsPassword;
  }

  /** Sets the text key of a message to show on the next page. */
  public void setNotice(String key) {
    notice.set(key);
  }

  /** Returns and clears the notice's key; empty if there is none. */
  public String takeNotice() {
    return requireNonNull(notice.getAndSet(""));
  }

  void touch(Instant now) {
    lastRequest = now;
  }

  boolean hasExpired(Instant now, Settings settings) {
    return !now.isBefore(lastRequest.plus(settings.get(PortalSettings.IDLE)))
        || !now.isBefore(started.plus(settings.get(PortalSettings.LONGEST)));
  }
}
