package boveda.routes.portal;

import boveda.adapters.portal.html.Display;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One person's browser and API token, over plain HTTP. */
final class Client {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Pattern CSRF = Pattern.compile("name=\"csrf\" value=\"([^\"]+)\"");

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .cookieHandler(new CookieManager())
          .build();
  private final String address;
  final @Nullable String token;
  private String csrf = "";

  Client(String address, @Nullable String token) {
    this.address = address;
    this.token = token;
  }

  HttpResponse<String> signIn(String name, String password, String code) {
    get("/login");
    HttpResponse<String> answer =
        post("/login", Map.of("name", name, "password", password, "code", code));
    if (answer.statusCode() == 303) {
      get("/account");
    }
    return answer;
  }

  /** Replaces the issued password, as a first sign-in demands. */
  HttpResponse<String> choosePassword(String password) {
    get("/account/first-password");
    HttpResponse<String> answer =
        post("/account/first-password", Map.of("wanted", password, "again", password));
    get("/account");
    return answer;
  }

  /** The page that an answer redirects to. */
  HttpResponse<String> follow(HttpResponse<String> answer) {
    return get(
        answer
            .headers()
            .firstValue("Location")
            .orElseThrow(() -> new AssertionError(answer.body())));
  }

  HttpResponse<String> get(String path) {
    return send("GET", path, "text/plain", "");
  }

  /** Posts a form, with the CSRF token of the last page unless the values have their own. */
  HttpResponse<String> post(String path, Map<String, String> values) {
    Map<String, String> all = new HashMap<>(Map.of("csrf", csrf));
    all.putAll(values);
    return send(
        "POST",
        path,
        "application/x-www-form-urlencoded",
        Display.address("", all).replaceFirst("^\\?", ""));
  }

  JsonNode api(String path) {
    return json(get(path.startsWith("/") ? path : "/api/v1/" + path));
  }

  /** Reads a list of the API in pages of one row, and joins each row's values for these keys. */
  List<String> rows(String list, String... keys) {
    List<String> rows = new ArrayList<>();
    String after = "";
    do {
      JsonNode page = api(list + (list.contains("?") ? "&" : "?") + "limit=1&after=" + after);
      for (JsonNode item : page.required("items")) {
        rows.add(
            Arrays.stream(keys)
                .map(key -> item.path(key).asText())
                .collect(Collectors.joining(",")));
      }
      after = page.path("next").asText();
    } while (!after.isEmpty());
    return rows;
  }

  /** What a page says, without its markup. */
  String text(String path) {
    return get(path).body().replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ");
  }

  JsonNode command(String name, Map<String, ?> values) {
    return json(
        send(
            "POST",
            "/api/v1/commands/" + name,
            "application/json",
            JSON.valueToTree(values).toString()));
  }

  HttpResponse<String> upload(String content) {
    return upload(content, "");
  }

  HttpResponse<String> preview(String content) {
    return follow(upload(content, "review"));
  }

  private HttpResponse<String> upload(String content, String step) {
    String part = "--cut\r\nContent-Disposition: form-data; name=";
    return send(
        "POST",
        "/upload",
        "multipart/form-data; boundary=cut",
        part
            + "\"csrf\"\r\n\r\n"
            + csrf
            + "\r\n"
            + part
            + "\"step\"\r\n\r\n"
            + step
            + "\r\n"
            + part
            + "\"file\"; filename=\"sic.txt\"\r\n\r\n"
            + content
            + "\r\n--cut--\r\n");
  }

  HttpResponse<String> postSigned(String messages, String signature) {
    return send(
        HttpRequest.newBuilder(URI.create(address + "/api/v1/messages"))
            .header("Boveda-Signature", signature)
            .POST(HttpRequest.BodyPublishers.ofString(messages)));
  }

  HttpResponse<String> send(String method, String path, String type, String body) {
    return send(
        HttpRequest.newBuilder(URI.create(address + path))
            .header("Content-Type", type)
            .method(method, HttpRequest.BodyPublishers.ofString(body)));
  }

  private HttpResponse<String> send(HttpRequest.Builder request) {
    if (token != null) {
      request.header("Authorization", "Bearer " + token);
    }
    HttpResponse<String> answer =
        http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
    Matcher found = CSRF.matcher(answer.body());
    csrf = found.find() ? found.group(1) : csrf;
    return answer;
  }

  static JsonNode json(HttpResponse<String> answer) {
    try {
      return JSON.readTree(answer.body());
    } catch (IOException e) {
      throw new UncheckedIOException(answer.body(), e);
    }
  }
}
