package boveda.routes.portal;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import boveda.adapters.portal.auth.UserCredentials;
import boveda.adapters.users.Role;
import boveda.routes.home.TemporaryFolder;
import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The Chromium on the PATH and one portal, which all browser tests share. The portal's day starts
 * at 09:00 on 2026-03-02; a test moves its clock only forward, and uses names and terms of its own.
 *
 * <p>With the property {@code boveda.screenshots}, each page that is checked is also saved in that
 * folder.
 */
final class SharedBrowser implements BeforeEachCallback, AfterEachCallback {
  private static final int PHONE = 390;
  private static final int DESKTOP = 1280;
  private static final int HEIGHT = 800;

  private record Running(
      TemporaryFolder home, ServedPortal served, Playwright playwright, Browser browser)
      implements AutoCloseable {
    @Override
    public void close() throws IOException {
      browser.close();
      playwright.close();
      served.close();
      home.close();
    }
  }

  private final List<BrowserContext> windows = new ArrayList<>();
  private final List<String> scriptErrors = new CopyOnWriteArrayList<>();
  private @Nullable Running running;

  @Override
  public void beforeEach(ExtensionContext test) {
    Optional<Path> chromium = chromium();
    if (chromium.isEmpty()) {
      System.err.println("A browser test is skipped: there is no chromium on the PATH.");
    }
    assumeTrue(chromium.isPresent(), "there is no chromium on the PATH");
    running =
        test.getRoot()
            .getStore(ExtensionContext.Namespace.GLOBAL)
            .getOrComputeIfAbsent(Running.class, key -> start(chromium.get()), Running.class);
  }

  @Override
  public void afterEach(ExtensionContext test) {
    windows.forEach(BrowserContext::close);
    windows.clear();
    assertEquals(List.of(), scriptErrors);
  }

  ServedPortal served() {
    return requireNonNull(running).served();
  }

  /** A window with no cookies, at a path of the portal. */
  Page open(String path, boolean withScripts) {
    BrowserContext window =
        requireNonNull(running)
            .browser()
            .newContext(
                new Browser.NewContextOptions()
                    .setLocale("en-GB")
                    .setViewportSize(DESKTOP, HEIGHT)
                    .setJavaScriptEnabled(withScripts));
    windows.add(window);
    Page page = window.newPage();
    page.onPageError(scriptErrors::add);
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            scriptErrors.add(message.text());
          }
        });
    page.navigate(served().portal.address() + path);
    return page;
  }

  /** A new user, signed in and on the first page. */
  Page user(String name, String party, Role role) throws IOException {
    served().enrol(name, party, role);
    return open(
        served().portal.signInLinkFor(name).substring(served().portal.address().length()), true);
  }

  /** Signs in with the keyboard alone, as far as the page for a first password. */
  void signIn(Page page, UserCredentials user) {
    assertThat(page.locator("#name")).isFocused();
    page.keyboard().insertText(user.name());
    page.keyboard().press("Tab");
    page.keyboard().insertText(user.password());
    page.keyboard().press("Tab");
    page.keyboard().insertText(served().code(user));
    page.keyboard().press("Enter");
    assertThat(page.locator("#wanted")).isFocused();
  }

  void choosePassword(Page page) {
    page.fill("#wanted", ServedPortal.PASSWORD);
    page.fill("#again", ServedPortal.PASSWORD);
    page.keyboard().press("Enter");
    assertThat(page.locator("#party")).isVisible();
  }

  /** Fails if the page is wider than a phone, or if axe finds anything on it there. */
  void check(Page page, String name) {
    page.waitForLoadState();
    save(page, name + "-wide");
    page.setViewportSize(PHONE, HEIGHT);
    save(page, name + "-phone");
    assertEquals(
        PHONE, page.evaluate("document.documentElement.scrollWidth"), "the width of " + name);
    assertEquals(
        List.of(),
        new AxeBuilder(page)
            .setLegacyMode(true).analyze().getViolations().stream()
                .map(rule -> rule.getId() + " " + rule.getNodes().get(0).getHtml())
                .toList(),
        name);
    page.setViewportSize(DESKTOP, HEIGHT);
  }

  private static void save(Page page, String name) {
    String folder = System.getProperty("boveda.screenshots");
    if (folder != null) {
      page.screenshot(
          new Page.ScreenshotOptions().setFullPage(true).setPath(Path.of(folder, name + ".png")));
    }
  }

  private static Running start(Path chromium) {
    try {
      TemporaryFolder home = TemporaryFolder.create();
      ServedPortal served = new ServedPortal(home.folder(), "2026-03-02T09:00");
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      return new Running(
          home,
          served,
          playwright,
          playwright
              .chromium()
              .launch(new BrowserType.LaunchOptions().setExecutablePath(chromium)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<Path> chromium() {
    return Arrays.stream(requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
        .flatMap(
            folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
