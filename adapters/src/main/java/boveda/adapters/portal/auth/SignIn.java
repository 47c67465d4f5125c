package boveda.adapters.portal.auth;

import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.context.PortalSettings;
import boveda.adapters.users.User;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Checks passwords and codes, one attempt at a time, so that concurrent guesses are all counted and
 * hashing never takes more than one core from settlement.
 */
public final class SignIn {
  public static final int MIN_PASSWORD_LENGTH = 12;
  private static final Logger LOG = LoggerFactory.getLogger(SignIn.class);
  private static final int MAX_WAIT_SECONDS = 10;

  /** Too many attempts are waiting. */
  public static final class Busy extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final PortalContext context;
  private final Users users;
  private final ReentrantLock lock = new ReentrantLock(true);

  public SignIn(PortalContext context, Users users) {
    this.context = context;
    this.users = users;
  }

  /** Empty on any failure, so that the caller cannot tell which credential was wrong. */
  public Optional<User> attempt(String name, String password, String code) {
    return withLock(
        () ->
            checkPassword(name.strip().toLowerCase(Locale.ROOT), password)
                .filter(user -> acceptCode(user, code, "signed in")));
  }

  /** False if the current password is wrong, which counts as a failed attempt. */
  public boolean changePassword(User owner, String currentPassword, String newPassword) {
    return withLock(
        () ->
            checkPassword(owner.name(), currentPassword).isPresent()
                && setPassword(owner, newPassword).isPresent());
  }

  /**
   * Replaces the issued password of a user who has just signed in with it.
   *
   * @return empty if the new one is the same, or the user has been reset meanwhile
   */
  public Optional<User> chooseFirstPassword(User owner, String newPassword) {
    return withLock(
        () ->
            Passwords.matches(newPassword, owner.secrets().passwordHash())
                ? Optional.empty()
                : setPassword(owner, newPassword));
  }

  /** The key's address for another authenticator, which takes both factors again. */
  public Optional<String> revealKey(User owner, String password, String code) {
    return withLock(
        () ->
            checkPassword(owner.name(), password)
                .filter(user -> acceptCode(user, code, "one-time key shown"))
                .flatMap(users::seedOf)
                .map(seed -> Totp.uri(owner.name(), seed)));
  }

  private Optional<User> setPassword(User owner, String password) {
    String hash = Passwords.hash(password, context.settings().get(PortalSettings.ROUNDS));
    String old = owner.secrets().passwordHash();
    users.change(
        owner.name(),
        owner.name(),
        "password changed",
        user ->
            user.secrets().passwordHash().equals(old)
                ? user.with(user.secrets().withPassword(hash))
                : user);
    return users.named(owner.name()).filter(user -> user.secrets().passwordHash().equals(hash));
  }

  private Optional<User> checkPassword(String name, String password) {
    Optional<User> user =
        users.named(name).filter(found -> context.epochSecond() >= found.attempts().lockedUntil());
    String hash =
        user.map(found -> found.secrets().passwordHash())
            .orElseGet(() -> Passwords.dummyHash(context.settings().get(PortalSettings.ROUNDS)));
    if (Passwords.matches(password, hash)) {
      return user;
    }
    user.ifPresent(this::recordFailure);
    return Optional.empty();
  }

  private boolean acceptCode(User user, String code, String event) {
    Optional<String> seed = users.seedOf(user);
    if (seed.isEmpty()) {
      LOG.warn("The seed of {} was sealed under another seeds.key; reset the user", user.name());
      return false;
    }
    OptionalLong step = Totp.stepOf(code, seed.get(), context.epochSecond());
    if (step.isEmpty() || step.getAsLong() <= user.attempts().lastStep()) {
      recordFailure(user);
      return false;
    }
    return users.change(
        user.name(),
        user.name(),
        event,
        current -> current.with(new User.Attempts(step.getAsLong(), 0, 0)));
  }

  private void recordFailure(User user) {
    User.Attempts before = user.attempts();
    boolean locks = before.failures() + 1 >= context.settings().get(PortalSettings.ATTEMPTS);
    User.Attempts after =
        locks
            ? new User.Attempts(
                before.lastStep(),
                0,
                context.epochSecond() + context.settings().get(PortalSettings.LOCK_OUT).toSeconds())
            : new User.Attempts(before.lastStep(), before.failures() + 1, 0);
    users.change(
        user.name(),
        user.name(),
        locks ? "locked out" : "sign-in failed",
        current -> current.with(after));
  }

  private <T> T withLock(Supplier<T> attempt) {
    try {
      if (lock.tryLock(MAX_WAIT_SECONDS, TimeUnit.SECONDS)) {
        try {
          return attempt.get();
        } finally {
          lock.unlock();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new Busy();
  }
}
