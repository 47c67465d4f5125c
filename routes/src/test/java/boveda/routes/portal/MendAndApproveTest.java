package boveda.routes.portal;

import static boveda.routes.portal.ServedPortal.trade;
import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.adapters.portal.context.SecureTokens;
import boveda.adapters.users.Role;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A clerk mends an unmatched trade, and a supervisor approves it, in a browser. */
class MendAndApproveTest {
  @RegisterExtension private final SharedBrowser browser = new SharedBrowser();

  private Client robot;
  private Client checker;

  @BeforeEach
  void enrol() throws IOException {
    robot = browser.served().user("mend-robot", "14001", Role.CLERK);
    checker = browser.served().user("mend-checker", "14001", Role.SUPERVISOR);
  }

  /** The other browser tests share this member. */
  @AfterEach
  void dropTheRule() {
    if (robot != null) {
      setRule("never", "");
    }
  }

  @Test
  void aClerkTakesTheirTermsAndASupervisorApproves() throws IOException {
    ServedPortal served = browser.served();
    served.price(ServedPortal.PAGARE, "9.80");
    served.deposit("902180000000140027", "117600.00");
    String wrong =
        robot
            .command(
                "domestic-instruction",
                trade("MEND-1", "deliver", "titles", "1200", "amount", "117600.00"))
            .get("folio")
            .asText();
    served
        .user("mend-ceiba", "14002", Role.CLERK)
        .command(
            "domestic-instruction",
            trade("MEND-A", "receive", "titles", "12000", "amount", "117600.00"));
    setRule("above", "50000");

    Page clerk = browser.open("/instructions/" + wrong, true);
    browser.signIn(clerk, served.enrol("mend-clerk", "14001", Role.CLERK));
    browser.choosePassword(clerk);
    clerk.click("#correct-this");
    clerk.selectOption("#f-payment", "free");
    assertThat(clerk.locator("#f-amount")).isHidden();
    clerk.selectOption("#f-payment", "against");
    browser.check(clerk, "correction");
    clerk.click("#review");
    assertThat(clerk.locator("#pricing")).containsText("MXN 98.00");
    assertThat(clerk.locator("#far-off")).isVisible();

    clerk.navigate(served.portal.address() + "/instructions/" + wrong);
    clerk.click("#take-their-terms");
    assertThat(clerk.locator("#sentence"))
        .containsText("Deliver 12,000 titles of BI PAGARE 261203");
    assertThat(clerk.locator("#line-titles")).containsText("Was: 1,200");
    clerk.click("text=Español");
    assertThat(clerk.locator("#sentence")).containsText("por MXN 117,600.00");
    browser.check(clerk, "review");
    clerk.dblclick("#send");
    assertThat(clerk.locator("#outcome")).hasText("Por autorizar");

    Page supervisor = browser.user("mend-supervisor", "14001", Role.SUPERVISOR);
    supervisor.navigate(served.portal.address() + "/approvals");
    supervisor.click("tr:has-text('mend-clerk') a:text-is('Review')");
    assertThat(supervisor.locator("#amount")).hasText("MXN 117,600.00");
    assertThat(supervisor.locator("#destination")).containsText("140020001");
    assertThat(supervisor.locator("#asked-by")).containsText("mend-clerk");
    browser.check(supervisor, "approval");
    supervisor.click("#approve");
    assertThat(supervisor.locator("#outcome")).hasText("Approved");

    served.advance(Duration.ofMinutes(3));
    supervisor.click("text=Open the instruction");
    assertThat(supervisor.locator("#status")).hasText("Settled");
    assertThat(supervisor.locator("#fact-settledTitles dd")).hasText("12,000");
    supervisor.navigate(served.portal.address() + "/instructions/" + wrong);
    assertThat(supervisor.locator("#status")).hasText("Cancelled");
  }

  @Test
  void aClerkUploadsAFileAndCancelsItsInstructionsTogether() throws IOException {
    String file =
        Messages.sale("BULK-1", 71, "695.80")
            + Messages.sale("BULK-2", 72, "705.60")
            + Messages.sale("BULK-3", 72, "705.60")
            + Messages.sale("BULK-4", 0, "1.00");
    Page clerk = browser.user("bulk-clerk", "14001", Role.CLERK);
    clerk.navigate(browser.served().portal.address() + "/upload");
    clerk.setInputFiles("#file", new FilePayload("sales.fin", "text/plain", file.getBytes(UTF_8)));
    clerk.click("#review");
    browser.check(clerk, "preview");
    clerk.click("#send");
    assertThat(clerk.locator("main")).containsText("Lines taken: 2.");

    clerk.navigate(browser.served().portal.address() + "/instructions?reference=BULK");
    clerk.check(".select-all input");
    clerk.click("#selection button[value=cancel]");
    assertThat(clerk.locator(".messages > li")).hasCount(2);
    clerk.click("#send");
    assertThat(clerk.locator("tr:has-text('BULK-'):has-text('Cancelled')")).hasCount(2);
  }

  private void setRule(String scope, String above) {
    Map<String, String> rule =
        Map.of("reference", SecureTokens.reference(), "secondPerson", scope, "above", above);
    checker.command(
        "approve",
        Map.of("approval", robot.command("set-approval-rule", rule).get("approval").asText()));
  }
}
