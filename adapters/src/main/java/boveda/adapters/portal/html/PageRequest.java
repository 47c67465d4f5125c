package boveda.adapters.portal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.web.Endpoint;
import boveda.adapters.portal.web.Texts;
import boveda.adapters.portal.web.TlsProxy;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.HttpStatus;
import io.javalin.http.SameSite;
import java.security.MessageDigest;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One request for a page: its language, its cookies and its response. */
record PageRequest(Context request) {
  static final String CSRF = "csrf";
  private static final String LANGUAGE = "lang";
  private static final String ADDRESS = "address";
  private static final int YEAR_SECONDS = 365 * 24 * 3600;
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(ContentType.Html);

  /**
   * The language comes from the {@code lang} parameter, then the cookie that remembers it, then the
   * browser's preference.
   */
  Texts texts() {
    String asked = request.queryParam(LANGUAGE);
    if (asked != null) {
      setCookie(LANGUAGE, Texts.of(asked).language(), YEAR_SECONDS);
      return Texts.of(asked);
    }
    String remembered = cookie(LANGUAGE);
    return Texts.of(remembered != null ? remembered : request.header("Accept-Language"));
  }

  /** Where this page can be asked for again, in whichever language. */
  String address() {
    String named = request.attribute(ADDRESS);
    if (named != null) {
      return named;
    }
    Map<String, String> query = Endpoint.query(request);
    query.remove(LANGUAGE);
    return Display.address(request.path(), query);
  }

  /** Gives the address of a page that answers a POST. */
  void setAddress(String address) {
    request.attribute(ADDRESS, address);
  }

  @Nullable String cookie(String name) {
    return request.cookie("boveda-" + name);
  }

  /** A cookie with a negative age lasts until the browser closes. */
  void setCookie(String name, String value, int age) {
    request.cookie(
        new Cookie(
            "boveda-" + name,
            value,
            "/",
            age,
            TlsProxy.cameOverTls(request),
            true,
            null,
            SameSite.LAX));
  }

  /** Whether the page asked for itself again, with nobody at the keyboard. */
  boolean isRefresh() {
    return request.queryParam("refresh") != null;
  }

  String posted(String name) {
    return requireNonNullElse(request.formParam(name), "");
  }

  /** Refuses a form that did not come from one of our own pages. */
  void requireCsrf(@Nullable String expected) {
    if (expected == null
        || expected.isEmpty()
        || !MessageDigest.isEqual(expected.getBytes(UTF_8), posted(CSRF).getBytes(UTF_8))) {
      throw new HttpError(403, "stale", "");
    }
  }

  void redirect(String address) {
    request.redirect(address, HttpStatus.SEE_OTHER);
  }

  void render(int status, String template, Map<String, Object> model) {
    StringOutput page = new StringOutput();
    TEMPLATES.render(template + ".jte", model, page);
    request
        .status(status)
        .contentType("text/html; charset=utf-8")
        .result(page.toString().getBytes(UTF_8));
  }
}
