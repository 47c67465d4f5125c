package boveda.routes.portal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.portal.auth.Totp;
import boveda.adapters.portal.auth.UserCredentials;
import boveda.adapters.portal.html.Display;
import boveda.adapters.users.Role;
import boveda.routes.Cli;
import com.google.zxing.ReaderException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SignInTest {
  private ServedPortal served;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    served = new ServedPortal(folder, "2026-03-02T09:00");
  }

  @AfterAll
  void stop() {
    served.close();
  }

  private int signIn(UserCredentials as, String password) {
    return served.anonymous().signIn(as.name(), password, served.code(as)).statusCode();
  }

  /** RFC 6238's SHA-1 figures, of which a code is the last six digits. */
  @ParameterizedTest
  @CsvSource({"59, 287082", "1111111109, 081804", "1234567890, 005924", "20000000000, 353130"})
  void codesMatchTheRfcTestVectors(long second, String code) {
    assertThat(Totp.code("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ", Instant.ofEpochSecond(second)))
        .isEqualTo(code);
  }

  @Test
  void bothFactorsAreNeededAndNoCodeWorksTwice() throws IOException {
    UserCredentials user = served.enrol("twice", "14001", Role.CLERK);
    assertThat(signIn(user, "not the password")).isEqualTo(401);
    assertThat(served.anonymous().signIn("twice", user.password(), "").statusCode()).isEqualTo(401);
    assertThat(signIn(user, user.password())).isEqualTo(303);
    assertThat(signIn(user, user.password())).isEqualTo(401);
    served.advanceRealTime(Duration.ofSeconds(30));
    assertThat(signIn(user, user.password())).isEqualTo(303);
  }

  @Test
  void fiveFailuresLockAUserOutUntilTimePassesOrTheOperatorUnlocks() throws IOException {
    UserCredentials user = served.enrol("locked", "14001", Role.CLERK);
    IntStream.range(0, 5).forEach(attempt -> signIn(user, "wrong"));
    assertThat(signIn(user, user.password())).isEqualTo(401);
    served.advanceRealTime(Duration.ofMinutes(15));
    assertThat(signIn(user, user.password())).isEqualTo(303);

    served.advanceRealTime(Duration.ofMinutes(1));
    IntStream.range(0, 5).forEach(attempt -> signIn(user, "wrong"));
    Client operator = served.user("desk", "operator", Role.SUPERVISOR);
    assertThat(operator.get("/api/v1/users.csv").body()).contains("locked,14001,clerk,locked");
    operator.command("unlock-user", Map.of("user", "locked"));
    assertThat(signIn(user, user.password())).isEqualTo(303);
    assertThat(served.report("changes"))
        .contains(
            "locked,,user locked,,locked out",
            "desk,,user locked,,unlocked",
            "user locked,,signed in");
  }

  @Test
  void aSessionEndsWhenIdleAtSignOutAndWithANewPassword() throws IOException {
    Client idle = served.user("idle", "14001", Role.VIEWER);
    served.advanceRealTime(Duration.ofMinutes(14));
    assertThat(idle.get("/").statusCode()).isEqualTo(200);
    served.advanceRealTime(Duration.ofMinutes(15));
    assertThat(idle.get("/").statusCode()).isEqualTo(303);

    Client leaving = served.user("leaving", "14001", Role.VIEWER);
    leaving.post("/logout", Map.of());
    assertThat(leaving.get("/").statusCode()).isEqualTo(303);

    UserCredentials user = served.enrol("changing", "14001", Role.VIEWER);
    Client client = served.anonymous();
    client.signIn(user.name(), user.password(), served.code(user));
    String first = "the first of my own";
    client.choosePassword(first);
    String wanted = "una contraseña más larga";
    assertThat(
            client
                .post(
                    "/account/password",
                    Map.of("present", first, "wanted", "short", "again", "short"))
                .statusCode())
        .isEqualTo(422);
    assertThat(
            client
                .post(
                    "/account/password",
                    Map.of("present", first, "wanted", wanted, "again", wanted))
                .statusCode())
        .isEqualTo(303);
    served.advanceRealTime(Duration.ofSeconds(30));
    assertThat(signIn(user, first)).isEqualTo(401);
    assertThat(signIn(user, wanted)).isEqualTo(303);
  }

  @Test
  void theFirstSignInDemandsANewPasswordAndThenOpensThePageThatWasAskedFor() throws IOException {
    UserCredentials user = served.enrol("novice", "14001", Role.CLERK);
    Client client = new Client(served.portal.address(), user.token());
    String login = location(client.get("/instructions?status=settled"));
    client.get(login);
    String choose =
        location(
            client.post(
                login,
                Map.of("name", "novice", "password", user.password(), "code", served.code(user))));

    client.get(choose);
    assertThat(location(client.get("/cash"))).startsWith("/account/first-password");
    assertThat(location(client.post("/account/token", Map.of())))
        .isEqualTo("/account/first-password");
    assertThat(client.get("/api/v1/cash").statusCode()).isEqualTo(200);
    assertThat(
            client
                .post(choose, Map.of("wanted", user.password(), "again", user.password()))
                .statusCode())
        .isEqualTo(422);

    String own = ServedPortal.PASSWORD;
    assertThat(location(client.post(choose, Map.of("wanted", own, "again", own))))
        .isEqualTo("/instructions?status=settled");
    assertThat(client.get("/instructions?status=settled&lang=es").body())
        .contains("href=\"/instructions?status=settled&amp;lang=en\"");
    assertThat(client.get("/api/v1/cash").statusCode()).isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "//example.org",
        "/\\example.org",
        "https://example.org",
        "/\t/example.org",
        "/logout",
        "x"
      })
  void signingInNeverLeadsElsewhere(String next) throws IOException {
    served.enrol("linked", "14001", Role.VIEWER);
    assertThat(
            location(
                served
                    .anonymous()
                    .get(
                        served
                                .portal
                                .signInLinkFor("linked")
                                .substring(served.portal.address().length())
                            + Display.address("", Map.of("next", next)).replace('?', '&'))))
        .isEqualTo("/");
  }

  @Test
  void theQrCodeHoldsTheKeyAndThePageShowsItOnlyForBothFactors()
      throws IOException, ReaderException {
    List<String> shown =
        Cli.output(
                "user",
                "add",
                served.home.root(),
                "scanned",
                "--party",
                "14001",
                "--role",
                "viewer",
                "--qr")
            .lines()
            .toList();
    List<String> rows =
        shown.subList(4, shown.size()).stream()
            .map(line -> line.replaceAll("\\e\\[[0-9;]*m", ""))
            .toList();
    int margin = 4;
    BitMatrix modules = new BitMatrix(rows.get(0).length() - 2 * margin);
    for (int y = 0; y < modules.getHeight(); y++) {
      for (int x = 0; x < modules.getWidth(); x++) {
        if ((y % 2 == 0 ? "▀█" : "▄█").indexOf(rows.get((y + margin) / 2).charAt(x + margin))
            >= 0) {
          modules.set(x, y);
        }
      }
    }
    assertThat(shown.get(3)).endsWith(" " + new Decoder().decode(modules).getText());

    UserCredentials user = served.enrol("moving", "14001", Role.VIEWER);
    Client client = served.anonymous();
    client.signIn(user.name(), user.password(), served.code(user));
    client.choosePassword(ServedPortal.PASSWORD);
    assertThat(
            client
                .post(
                    "/account/key",
                    Map.of("password", ServedPortal.PASSWORD, "code", served.code(user)))
                .body())
        .as("the code is used")
        .doesNotContain("class=\"qr\"");
    served.advanceRealTime(Duration.ofSeconds(30));
    assertThat(
            client
                .post(
                    "/account/key",
                    Map.of("password", ServedPortal.PASSWORD, "code", served.code(user)))
                .body())
        .contains("class=\"qr\"");
  }

  private static String location(HttpResponse<String> answer) {
    return answer.headers().firstValue("Location").orElseThrow();
  }

  @Test
  void aNewTokenReplacesTheLast() throws IOException {
    Client client = served.user("scripted", "14001", Role.VIEWER);
    Matcher token =
        Pattern.compile("bvd_[\\w-]+").matcher(client.post("/account/token", Map.of()).body());
    assertThat(token.find()).isTrue();
    assertThat(client.get("/api/v1/cash").statusCode()).isEqualTo(401);
    assertThat(new Client(served.portal.address(), token.group()).get("/api/v1/cash").statusCode())
        .isEqualTo(200);
  }

  @Test
  void theCommandLineAddsAndDisablesUsersOfARunningPortalAndNoSecretIsKept() throws IOException {
    Path home = served.home.root();
    List<String> shown =
        Cli.output("user", "add", home, "first", "--party", "14002", "--role", "clerk", "--token")
            .lines()
            .skip(1)
            .map(line -> line.substring(line.lastIndexOf(' ') + 1))
            .toList();
    UserCredentials user = new UserCredentials("first", shown.get(0), shown.get(1), shown.get(3));
    Client client = new Client(served.portal.address(), user.token());
    assertThat(Cli.run("user", "add", home, "first", "--party", "14002", "--role", "clerk").exit())
        .isEqualTo(1);
    assertThat(Cli.run("user", "add", home, "second", "--party", "14009", "--role", "clerk").exit())
        .isEqualTo(1);
    assertThat(Cli.run("user", "add", home, "second", "--party", "spei", "--role", "clerk").exit())
        .isEqualTo(2);
    assertThat(client.signIn("first", user.password(), served.code(user)).statusCode())
        .isEqualTo(303);
    assertThat(client.get("/api/v1/instructions").statusCode()).isEqualTo(200);

    assertThat(Cli.output("user", "list", home, "--party", "14002"))
        .matches(
            "user,party,role,status,token_expires\\s+first,14002,clerk,password-issued,[0-9-]{10}\\s+");

    Cli.output("user", "disable", home, "first");
    assertThat(Cli.output("user", "list", home)).contains("first,14002,clerk,disabled,");
    assertThat(client.get("/").statusCode()).isEqualTo(303);
    assertThat(client.get("/api/v1/instructions").statusCode()).isEqualTo(401);
    for (Path file : Cli.files(home)) {
      // Closing the shared-memory file would drop this process's locks on it.
      if (!file.toString().endsWith("-shm")) {
        assertThat(new String(Files.readAllBytes(file), US_ASCII))
            .doesNotContain(user.password(), user.seed(), user.token());
      }
    }
  }
}
