package boveda.adapters.portal.html;

import boveda.adapters.portal.auth.Session;
import boveda.adapters.portal.auth.Sessions;
import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.web.Endpoint;
import boveda.adapters.portal.web.SiteMap;
import boveda.adapters.portal.web.Texts;
import boveda.adapters.views.PartyReader;
import boveda.settlement.market.Member;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What every page of a signed-in user shares: the checks before it, and the layout around it. */
public final class SignedInPages {
  private final PortalContext context;
  private final Sessions sessions;
  private final SiteMap siteMap;
  private final List<Endpoint> endpoints = new ArrayList<>();

  interface PageHandler {
    void handle(PageRequest page, Session session) throws IOException;
  }

  public SignedInPages(PortalContext context, Sessions sessions, SiteMap siteMap) {
    this.context = context;
    this.sessions = sessions;
    this.siteMap = siteMap;
  }

  public List<Endpoint> endpoints() {
    return List.copyOf(endpoints);
  }

  void add(HandlerType method, String path, Access access, PageHandler handler) {
    endpoints.add(
        new Endpoint(
            method,
            path,
            access,
            request -> {
              PageRequest page = new PageRequest(request);
              String id = page.cookie(LoginPages.SESSION);
              Optional<Session> session =
                  page.isRefresh() ? sessions.peek(id) : sessions.resume(id);
              if (session.isEmpty()) {
                page.redirect(ReturnAddress.via("/login", askedFor(page)));
                return;
              }
              if (session.get().needsPassword() && !AccountPages.OPEN_AT_FIRST.contains(path)) {
                page.redirect(ReturnAddress.via(AccountPages.FIRST_PASSWORD, askedFor(page)));
                return;
              }
              if (!access.admits(session.get().user())) {
                throw HttpError.forbidden();
              }
              if (method.equals(HandlerType.POST)) {
                page.requireCsrf(session.get().csrf());
              }
              handler.handle(page, session.get());
            }));
  }

  /** What was posted cannot be repeated, but its form can be opened again. */
  private static @Nullable String askedFor(PageRequest page) {
    if (page.request().method().equals(HandlerType.GET)) {
      String query = page.request().queryString();
      return page.request().path() + (query == null ? "" : "?" + query);
    }
    return page.request().path().matches("/(forms|approvals)/.*|/upload")
        ? page.request().path()
        : null;
  }

  void show(
      PageRequest page,
      Session session,
      int status,
      String template,
      String section,
      Map<String, Object> model) {
    Texts texts = page.texts();
    String party =
        read(session, PartyReader::member).map(Member::name).orElse(texts.ui("operator"));
    Map<String, Object> all = new HashMap<>(model);
    all.put(
        "layout",
        new PageLayout(
            texts,
            session.user(),
            party,
            session.csrf(),
            context.clock().get().truncatedTo(ChronoUnit.MINUTES),
            section,
            session.takeNotice(),
            page.address(),
            siteMap));
    page.render(status, template, all);
  }

  <T> T read(Session session, Function<PartyReader, T> query) {
    return context.readAs(session.user().party(), query);
  }
}
