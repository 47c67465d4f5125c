package boveda.routes.portal;

import static boveda.routes.portal.ServedPortal.trade;
import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import boveda.adapters.users.Role;
import boveda.routes.Cli;
import boveda.settlement.model.Party;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Journeys through the pages that explain the books, in a browser. Only these tests use Encino. */
class ReadingJourneysTest {
  private static final String WERK = "DE000MUE0030";

  @RegisterExtension private final SharedBrowser browser = new SharedBrowser();

  @Test
  void aMemberExplainsAChangeInItsCash() throws IOException {
    ServedPortal served = browser.served();
    Page encino = browser.user("cash-viewer", "14003", Role.VIEWER);
    assertThat(encino.locator("#clabe")).hasText("902180000000140030");

    served.deposit("902180000000140030", "50000.00");
    served
        .user("cash-cedro", "14001", Role.CLERK)
        .command(
            "domestic-instruction",
            trade(
                "CASH-1",
                "deliver",
                "counterpartyAccount",
                "140030001",
                "titles",
                "1250",
                "amount",
                "12345.67"));
    served
        .user("cash-encino", "14003", Role.CLERK)
        .command(
            "domestic-instruction",
            trade(
                "CASH-A",
                "receive",
                "account",
                "140030001",
                "titles",
                "1250",
                "amount",
                "12345.67"));
    served.advance(Duration.ofMinutes(3));
    // Coming back to the tab refreshes the page as its timer would.
    encino.evaluate("document.dispatchEvent(new Event('visibilitychange'))");
    assertThat(encino.locator("#fact-balance dd")).hasText("37,654.33");
    browser.check(encino, "today");

    encino.click("#menu a:text-is('Cash')");
    encino.click("a:has-text('37,654.33')");
    Locator rows = encino.locator("#list tbody tr");
    assertThat(rows).hasCount(2);
    assertThat(rows.last()).containsText("Deposit of pesos");
    assertThat(rows.first().locator(".figure:not(.blank)"))
        .hasText(new String[] {"-12,345.67", "37,654.33"});
    browser.check(encino, "movements");
    encino.click("text=titles of BI PAGARE 261203 from Banco Cedro");
    assertThat(encino.locator("h1")).containsText("CASH-A");
    encino.click("a:has-text('MT545')");
    assertThat(encino.locator("#text")).containsText("MXN12345,67");
  }

  @Test
  void theOperatorTakesAnUnknownConfirmationFromExceptionToBooking() throws IOException {
    ServedPortal served = browser.served();
    String folio =
        served
            .user("abroad-encino", "14003", Role.CLERK)
            .command(
                "cross-border-instruction",
                Map.of(
                    "reference",
                    "ABROAD-1",
                    "movement",
                    "receive",
                    "payment",
                    "free",
                    "account",
                    "140030001",
                    "isin",
                    WERK,
                    "titles",
                    "300",
                    "place",
                    "MGTCBEBEXXX",
                    "agent",
                    "55012",
                    "tradeDate",
                    "2026-03-02",
                    "settlementDate",
                    "2026-03-02"))
            .get("folio")
            .asText();
    served.deliver(
        Party.EUROCLEAR,
        Cli.read(Cli.ROOT.resolve("samples/demo/portal/unknown-confirmation.fin")));

    Page clerk = browser.user("abroad-clerk", "operator", Role.CLERK);
    clerk.click("a:has-text('no order of ours has the reference NONREF')");
    String exception = clerk.url();
    assertThat(clerk.locator("#text")).containsText("RELA//NONREF");
    assertThat(clerk.locator("#candidates")).containsText("ABROAD-1");
    browser.check(clerk, "exception");
    clerk.click("#remedies a:text-is('Book a settlement')");
    assertThat(clerk.locator("#f-folio")).hasValue(folio);
    assertThat(clerk.locator("#f-titles")).hasValue("300");
    clerk.click("#review");
    clerk.click("#send");
    assertThat(clerk.locator("#outcome")).hasText("Awaiting approval");

    Page supervisor = browser.user("abroad-supervisor", "operator", Role.SUPERVISOR);
    supervisor.navigate(clerk.url());
    supervisor.click("#approve");
    assertThat(supervisor.locator("#outcome")).hasText("Approved");

    clerk.navigate(exception);
    assertThat(clerk.locator("#booked-by-hand")).containsText("300 titles");
    clerk.click("#remedies a:text-is('Resolve')");
    clerk.fill("#f-note", "Booked to ABROAD-1");
    clerk.click("#review");
    clerk.click("#send");
    assertThat(clerk.locator("#list tr:has-text('NONREF')")).containsText("Resolved");

    clerk.fill("header input[name=q]", "abroad-1");
    clerk.keyboard().press("Enter");
    assertThat(clerk.locator("#instructions")).containsText("Settled");
    browser.check(clerk, "search");
    clerk.navigate(served.portal.address() + "/movements?account=140030001&asset=" + WERK);
    assertThat(clerk.locator("#list tbody tr").first().locator(".figure:not(.blank)"))
        .hasText(new String[] {"300", "20,300"});
    clerk.navigate(served.portal.address() + "/changes?q=abroad-clerk");
    assertThat(clerk.locator("#list")).containsText("from euroclear");
  }
}
