package boveda.adapters.portal.auth;

import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.context.PortalSettings;
import boveda.adapters.portal.context.SecureTokens;
import boveda.adapters.users.User;
import boveda.settlement.model.Words;
import boveda.settlement.settings.Settings;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds users, and changes them through the writer, with each change on the audit trail. */
public final class Users {
  private final PortalContext context;
  private final PendingUserChanges pendingChanges;

  public Users(PortalContext context) throws IOException {
    this.context = context;
    pendingChanges =
        new PendingUserChanges(context.folder(), context.settings(), context.database());
    applyPending();
  }

  /** The user, unless it is disabled. */
  public Optional<User> named(String name) {
    return findEnabled("name = ?", name);
  }

  /** The user whose token this is, while it lasts. A lock-out stops only signing in. */
  public Optional<User> withToken(String token) {
    return findEnabled("token_hash = ?", Passwords.hashToken(token))
        .filter(user -> context.epochSecond() < user.secrets().tokenExpires());
  }

  /** Gives the user a new API token in place of any that it had. */
  public String issueToken(User user) {
    String token = newToken();
    setToken(
        user,
        Passwords.hashToken(token),
        tokenExpiry(context.realTime().instant(), context.settings()),
        "token issued");
    return token;
  }

  public void revokeToken(User user) {
    setToken(user, null, 0, "token revoked");
  }

  /** False if there is no such user. */
  public boolean unlock(User by, String name) {
    return change(
        by.name(),
        name,
        "unlocked",
        user -> user.with(new User.Attempts(user.attempts().lastStep(), 0, 0)));
  }

  public boolean disable(User by, String name) {
    return change(by.name(), name, "disabled", User::asDisabled);
  }

  boolean change(String by, String name, String what, UnaryOperator<User> change) {
    return context.commit(
        transaction -> {
          Optional<User> user = transaction.records().find(User.class, name);
          if (user.isPresent()) {
            transaction.records().put(change.apply(user.get()));
            transaction.log(by, "", "user " + name, "", what);
          }
          return user.isPresent();
        });
  }

  Optional<String> seedOf(User user) {
    return pendingChanges.seedCipher().decrypt(user.secrets().sealedSeed(), user.name());
  }

  static String newToken() {
    return "bvd_" + SecureTokens.token();
  }

  static long tokenExpiry(Instant issued, Settings settings) {
    return issued.plus(Duration.ofDays(settings.get(PortalSettings.TOKEN_DAYS))).getEpochSecond();
  }

  private void setToken(User owner, @Nullable String hash, long expires, String what) {
    change(
        owner.name(),
        owner.name(),
        what,
        user -> user.with(user.secrets().withToken(hash, expires)));
  }

  private Optional<User> findEnabled(String condition, String value) {
    applyPending();
    return context
        .database()
        .read(snapshot -> snapshot.list(User.class, "WHERE disabled = 0 AND " + condition, value))
        .stream()
        .findFirst();
  }

  private void applyPending() {
    pendingChanges.applyPending(
        enrolment ->
            context
                .writer()
                .commit(
                    transaction -> {
                      User user = enrolment.user();
                      String was =
                          transaction
                              .records()
                              .find(User.class, user.name())
                              .map(Users::describe)
                              .orElse("");
                      transaction.records().put(user);
                      transaction.log(
                          enrolment.by(),
                          "",
                          "user " + user.name(),
                          was,
                          describe(user) + (user.disabled() ? "" : ", new credentials"));
                    }));
  }

  private static String describe(User user) {
    return user.disabled() ? "disabled" : Words.of(user.role()) + " of " + user.party();
  }
}
