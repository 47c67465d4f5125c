package boveda.adapters.portal;

import static java.util.Objects.requireNonNull;

import boveda.adapters.portal.api.Api;
import boveda.adapters.portal.auth.Sessions;
import boveda.adapters.portal.auth.SignIn;
import boveda.adapters.portal.auth.Users;
import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.context.PortalSettings;
import boveda.adapters.portal.html.AccountPages;
import boveda.adapters.portal.html.ApprovalPages;
import boveda.adapters.portal.html.FailPages;
import boveda.adapters.portal.html.FormPages;
import boveda.adapters.portal.html.LoginPages;
import boveda.adapters.portal.html.Pages;
import boveda.adapters.portal.html.SignedInPages;
import boveda.adapters.portal.html.UploadPages;
import boveda.adapters.portal.html.WhatIfPages;
import boveda.adapters.portal.read.WhatIfs;
import boveda.adapters.portal.web.Endpoint;
import boveda.adapters.portal.web.SiteMap;
import boveda.adapters.portal.web.TlsProxy;
import boveda.adapters.security.Tls;
import boveda.adapters.store.backend.StoreFailure;
import boveda.adapters.views.BadQuery;
import boveda.settlement.settings.Settings;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running web server. */
public final class Portal implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Portal.class);
  private static final int FORM_BYTES = 64 * 1024;

  /** The content policy allows no inline scripts, and no resources from other origins. */
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
              "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self'; img-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'",
          "X-Content-Type-Options", "nosniff",
          "X-Frame-Options", "DENY",
          "Referrer-Policy", "no-referrer",
          "Cache-Control", "no-store");

  private final Settings settings;
  private final Optional<Tls> tls;
  private final LoginPages loginPages;
  private final Api api;
  private final List<Endpoint> endpoints;
  private final Javalin server;

  private Portal(PortalContext context) throws IOException {
    settings = context.settings();
    tls = Tls.forListener(settings, PortalSettings.HOST);
    Users users = new Users(context);
    SignIn signIn = new SignIn(context, users);
    Sessions sessions = new Sessions(context, users);
    SiteMap siteMap = new SiteMap(context, users);
    loginPages = new LoginPages(users, signIn, sessions);
    WhatIfs whatIfs = new WhatIfs(context);
    api = new Api(context, users, siteMap, whatIfs);
    SignedInPages pages = new SignedInPages(context, sessions, siteMap);
    Pages.addTo(pages, context);
    FormPages.addTo(pages, context, siteMap);
    WhatIfPages.addTo(pages, whatIfs);
    FailPages.addTo(pages);
    UploadPages.addTo(pages, context);
    ApprovalPages.addTo(pages, context, siteMap);
    AccountPages.addTo(pages, context, users, signIn, sessions);
    endpoints = Stream.concat(pages.endpoints().stream(), api.endpoints().stream()).toList();
    server =
        Javalin.create(
            config -> {
              configure(config);
              route(config);
            });
  }

  /** Returns once the server accepts requests. */
  public static Portal start(PortalContext context) throws IOException {
    Portal portal = new Portal(context);
    try {
      portal.server.start();
    } catch (JavalinException e) {
      throw new IOException(
          "the portal cannot listen on "
              + context.settings().get(PortalSettings.HOST)
              + ":"
              + context.settings().get(PortalSettings.PORT)
              + "; is the port in use? Choose another with portal.port",
          e);
    }
    return portal;
  }

  /** Such as {@code http://127.0.0.1:8080}. */
  public String address() {
    String host = settings.get(PortalSettings.HOST);
    return (tls.isPresent() ? "https://" : "http://")
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + server.port();
  }

  /**
   * An address that signs the user in without its password, for as long as this process runs. Only
   * the demo uses it.
   */
  public String signInLinkFor(String user) {
    return address() + loginPages.signInLinkFor(user);
  }

  /**
   * Every route that needs a user: all but the sign-in page, the API's description, the style
   * sheet, the scripts and the icon.
   */
  public List<Endpoint> endpoints() {
    return endpoints;
  }

  @Override
  public void close() {
    server.stop();
  }

  private void configure(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.maxRequestSize = FORM_BYTES;
    config.jetty.multipartConfig.maxTotalRequestSize(uploadBytes(), SizeUnit.BYTES);
    config.jetty.multipartConfig.maxInMemoryFileSize(uploadBytes(), SizeUnit.BYTES);
    config.jetty.addConnector(this::connector);
  }

  private ServerConnector connector(Server jetty, HttpConfiguration http) {
    http.setSendServerVersion(false);
    SslContextFactory.Server ssl = null;
    if (tls.isPresent()) {
      ssl = new SslContextFactory.Server();
      ssl.setSslContext(tls.get().context());
      http.addCustomizer(
          new SecureRequestCustomizer(false, Duration.ofDays(365).toSeconds(), false));
    }
    ServerConnector connector = new ServerConnector(jetty, ssl, new HttpConnectionFactory(http));
    connector.setHost(settings.get(PortalSettings.HOST));
    connector.setPort(settings.get(PortalSettings.PORT));
    return connector;
  }

  private void route(JavalinConfig config) {
    config.routes.before(this::checkRequest);
    config.routes.get("/login", loginPages::show);
    config.routes.post("/login", loginPages::signIn);
    config.routes.get("/openapi.json", api::describe);
    config.routes.get(
        "/portal.css", request -> asset(request, "portal.css", "text/css; charset=utf-8"));
    config.routes.get(
        "/refresh.js", request -> asset(request, "refresh.js", "text/javascript; charset=utf-8"));
    config.routes.get(
        "/forms.css", request -> asset(request, "forms.css", "text/css; charset=utf-8"));
    config.routes.get(
        "/forms.js", request -> asset(request, "forms.js", "text/javascript; charset=utf-8"));
    config.routes.get("/icon.svg", request -> asset(request, "icon.svg", "image/svg+xml"));
    endpoints.forEach(
        endpoint ->
            config.routes.addHttpHandler(endpoint.method(), endpoint.path(), endpoint.handler()));
    for (HandlerType method :
        List.of(
            HandlerType.GET,
            HandlerType.POST,
            HandlerType.PUT,
            HandlerType.PATCH,
            HandlerType.DELETE)) {
      config.routes.addHttpHandler(method, Api.ROOT, api::unknown);
      config.routes.addHttpHandler(method, Api.ROOT + "/*", api::unknown);
    }
    config.routes.exception(HttpResponseException.class, Portal::fail);
    config.routes.exception(Exception.class, Portal::fail);
  }

  private void checkRequest(Context request) {
    HEADERS.forEach(request::header);
    if (settings.get(PortalSettings.TLS_PROXY)) {
      TlsProxy.declare(request);
    }
    boolean upload = request.path().equals(UploadPages.PATH);
    if (!isApi(request)
        && (request.req().getContentLengthLong() > (upload ? uploadBytes() : FORM_BYTES)
            || (!upload && request.isMultipart()))) {
      throw HttpError.tooLarge();
    }
  }

  /** The largest upload, plus room for the form's other fields. */
  private int uploadBytes() {
    return settings.get(PortalSettings.UPLOAD_BYTES) + FORM_BYTES;
  }

  private static boolean isApi(Context request) {
    return request.path().startsWith(Api.ROOT);
  }

  private static void asset(Context request, String name, String type) {
    request
        .header("Cache-Control", "max-age=300")
        .contentType(type)
        .result(requireNonNull(Portal.class.getResourceAsStream(name)));
  }

  private static void fail(Exception cause, Context request) {
    HttpError failure;
    if (cause instanceof HttpError known) {
      failure = known;
    } else if (cause instanceof BadQuery) {
      failure = new HttpError(400, "bad-request", String.valueOf(cause.getMessage()));
    } else if (cause instanceof SignIn.Busy) {
      failure = new HttpError(429, "busy", "");
    } else if (cause instanceof StoreFailure) {
      LOG.warn("{} {} failed: {}", request.method().name(), request.path(), cause.getMessage());
      failure = new HttpError(503, "database", "");
    } else if (cause instanceof HttpResponseException refusal) {
      failure =
          refusal.getStatus() == 404
              ? HttpError.notFound()
              : new HttpError(refusal.getStatus(), "bad-request", "");
    } else {
      // The query and the body may hold secrets, so only the path is named.
      LOG.error("{} {} failed", request.method().name(), request.path(), cause);
      failure = new HttpError(500, "fault", "");
    }
    if (isApi(request)) {
      Api.fail(request, failure);
    } else {
      LoginPages.fail(request, failure);
    }
  }
}
