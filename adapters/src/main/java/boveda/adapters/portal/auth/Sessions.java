package boveda.adapters.portal.auth;

import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.users.User;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The open sessions. They are in memory only, so a restart ends them all. */
public final class Sessions {
  private final PortalContext context;
  private final Users users;
  private final Map<String, Session> open = new ConcurrentHashMap<>();

  public Sessions(PortalContext context, Users users) {
    this.context = context;
    this.users = users;
  }

  public Session start(User user, boolean needsPassword) {
    Instant now = context.realTime().instant();
    open.values().removeIf(session -> session.hasExpired(now, context.settings()));
    Session session = new Session(user, now, needsPassword);
    open.put(session.id(), session);
    return session;
  }

  /** The session, unless it has expired or its user has been disabled or has a new password. */
  public Optional<Session> resume(@Nullable String id) {
    Optional<Session> session = peek(id);
    session.ifPresent(found -> found.touch(context.realTime().instant()));
    return session;
  }

  /** The same without counting as activity, for a page that refreshes itself. */
  public Optional<Session> peek(@Nullable String id) {
    Session session = id == null ? null : open.get(id);
    if (session == null) {
      return Optional.empty();
    }
    Instant now = context.realTime().instant();
    String password = session.user().secrets().passwordHash();
    if (session.hasExpired(now, context.settings())
        || users
            .named(session.user().name())
            .filter(user -> user.secrets().passwordHash().equals(password))
            .isEmpty()) {
      end(session);
      return Optional.empty();
    }
    return Optional.of(session);
  }

  public void end(Session session) {
    open.remove(session.id());
  }
}
