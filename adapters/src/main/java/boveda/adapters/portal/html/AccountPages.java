package boveda.adapters.portal.html;

import boveda.adapters.portal.auth.QrCode;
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
import java.util.Set;

/** The user's own account: its password, its one-time key, its API token, and signing out. */
public final class AccountPages {
  static final String FIRST_PASSWORD = "/account/first-password";

  /** All that a user may do before it has chosen a password. */
  static final Set<String> OPEN_AT_FIRST = Set.of(FIRST_PASSWORD, "/logout");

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
    pages.add(
        HandlerType.GET,
        FIRST_PASSWORD,
        Access.ANY_USER,
        (page, session) -> firstPassword(page, session, ""));
    pages.add(HandlerType.POST, FIRST_PASSWORD, Access.ANY_USER, this::chooseFirstPassword);
    pages.add(HandlerType.POST, "/account/key", Access.ANY_USER, this::showKey);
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
    page.setAddress("/account");
    pages.show(page, session, status, "account", "account", model);
  }

  private void changePassword(PageRequest page, Session session) {
    if (!followsRule(page)) {
      account(page, session, 422, Map.of("fault", "password-rule"));
    } else if (signIn.changePassword(
        session.user(), page.posted("present"), page.posted("wanted"))) {
      signOut(page, session);
    } else {
      account(page, session, 422, Map.of("fault", "password-wrong"));
    }
  }

  private static boolean followsRule(PageRequest page) {
    String wanted = page.posted("wanted");
    return wanted.length() >= SignIn.MIN_PASSWORD_LENGTH && wanted.equals(page.posted("again"));
  }

  private static void firstPassword(PageRequest page, Session session, String fault) {
    if (session.needsPassword()) {
      page.render(
          fault.isEmpty() ? 200 : 422,
          "firstPassword",
          Map.of(
              "texts",
              page.texts(),
              "session",
              session,
              "fault",
              fault,
              "address",
              ReturnAddress.via(FIRST_PASSWORD, LoginPages.next(page))));
    } else {
      page.redirect(LoginPages.next(page));
    }
  }

  private void chooseFirstPassword(PageRequest page, Session session) {
    if (!session.needsPassword() || !followsRule(page)) {
      firstPassword(page, session, "password-rule");
      return;
    }
    signIn
        .chooseFirstPassword(session.user(), page.posted("wanted"))
        .ifPresentOrElse(
            user -> {
              sessions.end(session);
              page.setCookie(LoginPages.SESSION, sessions.start(user, false).id(), -1);
              page.redirect(LoginPages.next(page));
            },
            () -> firstPassword(page, session, "password-same"));
  }

  private void showKey(PageRequest page, Session session) {
    signIn
        .revealKey(session.user(), page.posted("password"), page.posted("code"))
        .ifPresentOrElse(
            uri -> account(page, session, 200, Map.of("key", new QrCode(uri))),
            () -> account(page, session, 422, Map.of("keyRefused", true)));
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
