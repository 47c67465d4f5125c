package boveda.routes.portal;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import boveda.adapters.users.Role;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Two users enter both sides of a trade, one of them without scripts. */
class BrowserTest {
  private static final String MARKUP = "Ceiba <b>&</b> <img src=x>";

  @RegisterExtension private final SharedBrowser browser = new SharedBrowser();

  @Test
  void twoMembersSignInCaptureMatchAndSettle() throws IOException {
    ServedPortal served = browser.served();
    Client clerk = served.user("renaming", "operator", Role.CLERK);
    Client supervisor = served.user("approving", "operator", Role.SUPERVISOR);
    renameCeiba(clerk, supervisor, "NAME-1", MARKUP);
    served.deposit("902180000000140027", "98000.00");

    Page cedro = browser.open("/", false);
    browser.signIn(cedro, served.enrol("cedro", "14001", Role.CLERK));
    browser.choosePassword(cedro);
    cedro.click("text=Domestic instruction");
    cedro.selectOption("#f-movement", "deliver");
    cedro.selectOption("#f-account", "140010001");
    cedro.fill("#f-isin", ServedPortal.PAGARE);
    cedro.fill("#f-titles", "10,000");
    cedro.fill("#f-amount", "98.000");
    cedro.fill("#f-counterpartyAccount", "140020001");
    cedro.keyboard().press("Enter");
    assertThat(cedro.locator("#f-amount-note")).containsText("thousands or decimals");
    assertThat(cedro.locator("#f-amount")).isFocused();
    cedro.fill("#f-amount", "98,000.00");
    cedro.keyboard().press("Enter");
    assertThat(cedro.locator("#sentence")).containsText(MARKUP);
    cedro.click("#send");
    assertThat(cedro.locator("#status")).hasText("Unmatched");
    assertThat(cedro.locator("#fact-counterparty dd")).hasText(MARKUP);
    assertThat(cedro.locator("main b, main img")).hasCount(0);

    served.advance(Duration.ofHours(2));
    Page ceiba = browser.user("ceiba", "14002", Role.CLERK);
    assertThat(ceiba.locator("#party")).hasText(MARKUP);
    ceiba.click("tr:has-text('98,000.00') a:text-is('Match')");
    ceiba.click("#review");
    ceiba.click("#send");
    assertThat(ceiba.locator(".timeline")).containsText("Matched");

    served.advance(Duration.ofMinutes(3));
    cedro.reload();
    cedro.click("text=Español");
    assertThat(cedro.locator("#status")).hasText("Liquidada");
    renameCeiba(clerk, supervisor, "NAME-2", "Bolsa Ceiba");
  }

  private static void renameCeiba(Client clerk, Client supervisor, String reference, String name) {
    Map<String, String> member =
        Map.of(
            "id",
            "14002",
            "name",
            name,
            "bic",
            "CEIBMXMMXXX",
            "protocol",
            "mx",
            "clabe",
            "902180000000140027",
            "bankKey",
            "40072",
            "bankClabe",
            "072180000000140025");
    String approval =
        clerk
            .command("put-member", Map.of("reference", reference, "member", member))
            .get("approval")
            .asText();
    supervisor.command("approve", Map.of("approval", approval));
  }
}
