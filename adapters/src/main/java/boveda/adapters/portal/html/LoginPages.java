package boveda.adapters.portal.html;

import boveda.adapters.portal.auth.Sessions;
import boveda.adapters.portal.auth.SignIn;
import boveda.adapters.portal.auth.Users;
import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.context.SecureTokens;
import boveda.adapters.users.User;
import io.javalin.http.Context;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The sign-in and error pages, which need no session. */
public final class LoginPages {
  static final String SESSION = "session";

  private final Users users;
  private final SignIn signIn;
  private final Sessions sessions;
  private final Map<String, String> signInLinks = new ConcurrentHashMap<>();

  public LoginPages(Users users, SignIn signIn, Sessions sessions) {
    this.users = users;
    this.signIn = signIn;
    this.sessions = sessions;
  }

  /** A path that signs the user in for as long as this process runs. Only the demo asks for one. */
  public String signInLinkFor(String user) {
    String pass = SecureTokens.token();
    signInLinks.put(pass, user);
    return "/login?pass=" + pass;
  }

  public void show(Context request) {
    PageRequest page = new PageRequest(request);
    Optional.ofNullable(request.queryParam("pass"))
        .map(signInLinks::get)
        .flatMap(users::named)
        .ifPresentOrElse(user -> startSession(page, user, false), () -> form(page, 200, ""));
  }

  public void signIn(Context request) {
    PageRequest page = new PageRequest(request);
    page.requireCsrf(page.cookie(PageRequest.CSRF));
    signIn
        .attempt(page.posted("name"), page.posted("password"), page.posted("code"))
        .ifPresentOrElse(
            user -> startSession(page, user, user.secrets().passwordIssued()),
            () -> form(page, 401, page.posted("name")));
  }

  public static void fail(Context request, HttpError failure) {
    PageRequest page = new PageRequest(request);
    page.render(failure.status(), "failure", Map.of("texts", page.texts(), "failure", failure));
  }

  private void startSession(PageRequest page, User user, boolean needsPassword) {
    sessions.resume(page.cookie(SESSION)).ifPresent(sessions::end);
    page.setCookie(SESSION, sessions.start(user, needsPassword).id(), -1);
    page.redirect(
        needsPassword ? ReturnAddress.via(AccountPages.FIRST_PASSWORD, next(page)) : next(page));
  }

  static String next(PageRequest page) {
    return ReturnAddress.orHome(page.request().queryParam(ReturnAddress.PARAMETER));
  }

  /** Before sign-in there is no session to hold the CSRF token, so it is kept in a cookie. */
  private static void form(PageRequest page, int status, String name) {
    String csrf =
        Optional.ofNullable(page.cookie(PageRequest.CSRF))
            .filter(cookie -> cookie.matches("[\\w-]{43}"))
            .orElseGet(SecureTokens::token);
    page.setCookie(PageRequest.CSRF, csrf, -1);
    page.render(
        status,
        "login",
        Map.of(
            "texts",
            page.texts(),
            "csrf",
            csrf,
            "name",
            name,
            "failed",
            status != 200,
            "address",
            ReturnAddress.via("/login", next(page))));
  }
}
