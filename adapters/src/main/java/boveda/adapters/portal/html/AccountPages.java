package boveda.adapters.portal.html;

import boveda.adapters.portal.auth.Session;
import boveda.adapters.portal.auth.Sessions;
import boveda.adapters.portal.auth.SignIn;
import boveda.adapters.portal.auth.Users;
import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.context.PortalContext;
import boveda.settlement.records.Clock;
import io.javalin.http.HandlerType;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/** The user's own account: its password, its API token, and signing out. */
public final class AccountPages {
  private final PortalContext context;
  private final SignedInPages pages;
  private final Users users;
  private final SignIn signIn;
  private final Sessions sessions;

  private AccountPages(
      PortalContext context, SignedInPages pages, Users users, SignIn signIn, Sessions sessions) {
    this.context = context;
    this.pages = pages;
    this.users = users;
    this.signIn = signIn;
    this.sessions = sessions;
  }

  public static void addTo(
      SignedInPages pages, PortalContext context, Users users, SignIn signIn, Sessions sessions) {
    new AccountPages(context, pages, users, signIn, sessions).addRoutes();
  }

  private void addRoutes() {
    pages.add(
        HandlerType.GET,
        "/account",
        Access.ANY_USER,
        (page, session) -> account(page, session, 200, Map.of()));
    pages.add(HandlerType.POST, "/account/password", Access.ANY_USER, this::changePassword);
    pages.add(HandlerType.POST, "/account/token", Access.ANY_USER, this::changeToken);
    pages.add(HandlerType.POST, "/logout", Access.ANY_USER, this::signOut);
  }

  private void account(PageRequest page, Session session, int status, Map<String, Object> extras) {
    long expires =
        users.named(session.user().name()).map(user -> user.secrets().tokenExpires()).orElse(0L);
    Map<String, Object> model = new HashMap<>(extras);
    model.put(
        "expires",
        expires > context.epochSecond()
            ? LocalDate.ofInstant(Instant.ofEpochSecond(expires), Clock.ZONE).toString()
            : "");
    pages.show(page, session, status, "account", "account", model);
  }

  private void changePassword(PageRequest page, Session session) {
    String newPassword = page.posted("wanted");
    if (newPassword.length() < SignIn.MIN_PASSWORD_LENGTH
        || !newPassword.equals(page.posted("again"))) {
      account(page, session, 422, Map.of("fault", "password-rule"));
    } else if (signIn.changePassword(session.user(), page.posted("present"), newPassword)) {
      signOut(page, session);
    } else {
      account(page, session, 422, Map.of("fault", "password-wrong"));
    }
  }

  private void changeToken(PageRequest page, Session session) {
    if (page.posted("revoke").isEmpty()) {
      account(page, session, 200, Map.of("token", users.issueToken(session.user())));
    } else {
      users.revokeToken(session.user());
      page.redirect("/account");
    }
  }

  private void signOut(PageRequest page, Session session) {
    sessions.end(session);
    page.setCookie(LoginPages.SESSION, "", 0);
    page.redirect("/login");
  }
}
