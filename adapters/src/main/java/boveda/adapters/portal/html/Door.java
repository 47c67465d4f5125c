package boveda.adapters.portal.html;

import boveda.adapters.portal.office.Chance;
import boveda.adapters.portal.users.Sessions;
import boveda.adapters.portal.users.SignIn;
import boveda.adapters.portal.users.Users;
import boveda.adapters.portal.web.Failure;
import boveda.settlement.users.User;
import io.javalin.http.Context;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The way in, and the pages that need no user. */
public final class Door {
  static final String SESSION = "session";

  private final Users users;
  private final SignIn signIn;
  private final Sessions sessions;
  private final Map<String, String> passes = new ConcurrentHashMap<>();

  public Door(Users users, SignIn signIn, Sessions sessions) {
    this.users = users;
    this.signIn = signIn;
    this.sessions = sessions;
  }

  /** A path that signs the user in for as long as this process runs. Only the demo asks for one. */
  public String passFor(String user) {
    String pass = Chance.token();
    passes.put(pass, user);
    return "/login?pass=" + pass;
  }

  public void show(Context request) {
    Visit visit = new Visit(request);
    Optional.ofNullable(request.queryParam("pass"))
        .map(passes::get)
        .flatMap(users::named)
        .ifPresentOrElse(user -> enter(visit, user), () -> form(visit, 200, ""));
  }

  public void signIn(Context request) {
    Visit visit = new Visit(request);
    visit.requireCsrf(visit.cookie(Visit.CSRF));
    signIn
        .attempt(visit.posted("name"), visit.posted("password"), visit.posted("code"))
        .ifPresentOrElse(user -> enter(visit, user), () -> form(visit, 401, visit.posted("name")));
  }

  public static void fail(Context request, Failure failure) {
    Visit visit = new Visit(request);
    visit.render(failure.status(), "failure", Map.of("texts", visit.texts(), "failure", failure));
  }

  private void enter(Visit visit, User user) {
    sessions.resume(visit.cookie(SESSION)).ifPresent(sessions::end);
    visit.setCookie(SESSION, sessions.start(user).id(), -1);
    visit.redirect("/");
  }

  /** There is no session yet to hold a token, so the form repeats one from a cookie. */
  private static void form(Visit visit, int status, String name) {
    String csrf =
        Optional.ofNullable(visit.cookie(Visit.CSRF))
            .filter(kept -> kept.matches("[\\w-]{43}"))
            .orElseGet(Chance::token);
    visit.setCookie(Visit.CSRF, csrf, -1);
    visit.render(
        status,
        "login",
        Map.of("texts", visit.texts(), "csrf", csrf, "name", name, "failed", status != 200));
  }
}
