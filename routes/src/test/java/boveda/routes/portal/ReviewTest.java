package boveda.routes.portal;

import static boveda.routes.portal.ServedPortal.trade;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.adapters.users.Role;
import boveda.messages.mx.MxInstructionWriter;
import boveda.messages.reading.Reading;
import boveda.routes.Cli;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Party;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What happens between typing and booking: the review, replacements, lists and previews. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReviewTest {
  private static final String FORM = "/forms/domestic-instruction";

  private ServedPortal served;
  private Client cedro;
  private Client ceiba;

  @BeforeAll
  void start(@TempDir Path folder) throws IOException {
    served = new ServedPortal(folder, "2026-03-02T09:00");
    served.price(ServedPortal.PAGARE, "9.80");
    cedro = served.user("cedro", "14001", Role.CLERK);
    ceiba = served.user("ceiba", "14002", Role.CLERK);
  }

  @AfterAll
  void stop() {
    Cli.output("verify", served.home.root());
    served.close();
  }

  /** Each test has a quantity of its own, so that its instructions match no other test's. */
  private static String book(
      Client member, String reference, String movement, String titles, String amount) {
    return member
        .command(
            "domestic-instruction", trade(reference, movement, "titles", titles, "amount", amount))
        .get("folio")
        .asText();
  }

  private List<String> statuses(String reference) {
    return cedro.api("instructions?reference=" + reference).findValuesAsText("status");
  }

  private String link(String folio, String action) {
    Matcher found =
        Pattern.compile("id=\"" + action + "\" href=\"([^\"]+)")
            .matcher(cedro.get("/instructions/" + folio).body());
    return found.find() ? found.group(1).replace("&amp;", "&") : "";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "titles | 1,000 | <strong>1,000</strong> titles",
        "titles | 1 000 | <strong>1,000</strong> titles",
        "titles | 1.000 | could mark thousands or decimals",
        "titles | 1e3 | Write a number",
        "amount | 4,900.00 | <strong>MXN 4,900.00</strong>",
        "amount | 4.900,50 | <strong>MXN 4,900.50</strong>",
        "amount | 49.000 | could mark thousands or decimals",
        "amount | 49,000 | could mark thousands or decimals",
        "amount | 49,00,0 | Write a number",
        "settlementDate | 2026-03-07 | is not a business day"
      })
  void aReviewReadsNumbersWithoutGuessingAndLeavesNoTrace(
      String field, String typed, String expected) {
    String inputs = served.report("inputs");
    int answers = served.messageTypesSentTo("14001").size();
    assertThat(cedro.post(FORM, trade("SEEN-1", "deliver", "step", "review", field, typed)).body())
        .contains(expected);
    assertThat(served.report("inputs")).isEqualTo(inputs);
    assertThat(served.messageTypesSentTo("14001")).hasSize(answers);
  }

  @Test
  void aReviewComparesPricesAndTwoClicksBookOnce() {
    // 4,900.00 for 100 titles is 49.00 each, five times 9.80.
    Map<String, String> values =
        trade("TWICE-1", "deliver", "titles", "100", "amount", "4,900.00", "step", "review");
    assertThat(cedro.post(FORM, values).body())
        .contains(
            "BI PAGARE 261203",
            "Bolsa Ceiba",
            "MXN 49.00",
            "MXN 9.80",
            "+400.0%",
            "id=\"far-off\"");
    values.put("step", "edit");
    assertThat(cedro.post(FORM, values).body()).contains("value=\"4,900.00\"", "value=\"TWICE-1\"");
    values.put("step", "send");
    assertThat(cedro.post(FORM, values).headers().firstValue("Location"))
        .isPresent()
        .isEqualTo(cedro.post(FORM, values).headers().firstValue("Location"));
    assertThat(cedro.api("instructions?reference=TWICE").findValuesAsText("amount"))
        .containsExactly("4900.00");

    values.putAll(Map.of("step", "review", "reference", "TWICE-2"));
    assertThat(cedro.post(FORM, values).body()).contains("id=\"same-terms\"");
  }

  @Test
  void aReplacementBooksBothOfItsMessagesOrNeither() {
    String wrong = book(cedro, "MEND-1", "deliver", "201", "1969.80");
    Map<String, String> mended =
        trade(
            "MEND-2",
            "deliver",
            "replaces",
            wrong,
            "titles",
            "210",
            "amount",
            "2058.00",
            "settlementDate",
            "2026-03-07");
    assertThat(cedro.command("domestic-instruction", mended).at("/faults/0/code").asText())
        .isEqualTo("DDAT");
    assertThat(
            cedro
                .command(
                    "domestic-instruction",
                    trade(
                        "MEND-1",
                        "deliver",
                        "replaces",
                        wrong,
                        "titles",
                        "201",
                        "amount",
                        "1969.80"))
                .at("/faults/0/code")
                .asText())
        .isEqualTo("REFE");
    assertThat(
            ceiba
                .command("domestic-instruction", trade("MEND-3", "receive", "replaces", wrong))
                .at("/faults/0/code")
                .asText())
        .isEqualTo("no-instruction");
    assertThat(statuses("MEND")).containsExactly("pending-match");

    mended.put("settlementDate", "2026-03-02");
    assertThat(cedro.command("domestic-instruction", mended).get("outcome").asText())
        .isEqualTo("accepted");
    assertThat(cedro.command("domestic-instruction", mended).get("outcome").asText())
        .isEqualTo("duplicate");
    mended.put("reference", "MEND-4");
    assertThat(cedro.command("domestic-instruction", mended).at("/faults/0/code").asText())
        .isEqualTo("not-replaceable");
    assertThat(statuses("MEND")).containsExactly("pending-match", "cancelled");
  }

  @Test
  void aLinkedInstructionIsNotReplaced() {
    String first = book(cedro, "TIED-1", "deliver", "251", "2459.80");
    served.deliver(
        Party.of("14001"),
        Messages.sale("TIED-2", 252, "2469.60")
            .replace(
                ":16S:GENL",
                ":16R:LINK\n:22F::LINK//WITH\n:20C::PREV//TIED-1\n:16S:LINK\n:16S:GENL"));
    assertThat(link(first, "correct-this")).isEmpty();
    assertThat(
            cedro
                .command("domestic-instruction", trade("TIED-3", "deliver", "replaces", first))
                .at("/faults/0/code")
                .asText())
        .isEqualTo("linked");
  }

  @Test
  void anInstructionThatMatchedMeanwhileStands() {
    String own = book(cedro, "LATE-1", "deliver", "301", "2949.80");
    book(ceiba, "LATE-A", "receive", "310", "2949.80");
    assertThat(cedro.get(link(own, "take-their-terms")).body())
        .contains("<ins>310</ins>", "Was: 301");
    assertThat(
            cedro
                .post(
                    FORM,
                    trade(
                        "LATE-2", "deliver", "titles", "310", "amount", "2949.80", "step",
                        "review"))
                .body())
        .contains("Replace LATE-1");

    book(ceiba, "LATE-B", "receive", "301", "2949.80");
    assertThat(
            cedro
                .post(
                    FORM,
                    trade(
                        "LATE-2", "deliver", "replaces", own, "titles", "310", "amount", "2949.80"))
                .body())
        .contains("has matched meanwhile");
    assertThat(statuses("LATE")).containsExactly("pending-settlement");
    assertThat(
            Stream.of("take-their-terms", "correct-this", "hold", "release", "cancel")
                .filter(action -> !link(own, action).isEmpty()))
        .containsExactly("hold");
  }

  @Test
  void nothingIsReplacedWhileTheDayIsClosed(@TempDir Path folder) throws IOException {
    try (ServedPortal evening = new ServedPortal(folder, "2026-03-02T09:00")) {
      Client member = evening.user("cedro", "14001", Role.CLERK);
      String folio =
          member
              .command(
                  "domestic-instruction", trade("A-1", "deliver", "settlementDate", "2026-03-04"))
              .get("folio")
              .asText();
      evening.at("2026-03-02T22:00");
      assertThat(
              member
                  .command(
                      "domestic-instruction",
                      trade("A-2", "deliver", "settlementDate", "2026-03-05", "replaces", folio))
                  .at("/faults/0/code")
                  .asText())
          .isEqualTo("closed");
      evening.at("2026-03-03T09:00");
      assertThat(member.api("instructions").findValuesAsText("status"))
          .containsExactly("pending-match");
    }
  }

  @Test
  void manyAreCancelledAtOnceAndTheRestAreNamed() {
    String matched = book(cedro, "MANY-1", "deliver", "401", "3929.80");
    String others = book(ceiba, "MANY-A", "receive", "401", "3929.80");
    List<String> folios =
        List.of(
            matched,
            book(cedro, "MANY-2", "deliver", "402", "3939.60"),
            book(cedro, "MANY-3", "deliver", "403", "3949.40"),
            others);
    Map<String, Object> request =
        Map.of("reference", "MANY-C", "action", "cancel", "folios", folios);

    JsonNode result = cedro.command("change-instructions", request);
    assertThat(result.get("outcome").asText()).isEqualTo("accepted");
    assertThat(result.get("faults").findValuesAsText("field")).containsExactly(matched, others);
    assertThat(result.get("faults").findValuesAsText("code"))
        .containsExactly("matched", "no-instruction");
    assertThat(cedro.command("change-instructions", request).get("outcome").asText())
        .isEqualTo("duplicate");
    assertThat(statuses("MANY")).containsExactly("cancelled", "cancelled", "pending-settlement");
    assertThat(
            cedro
                .post(
                    "/forms/change-instructions",
                    Map.of("reference", "MANY-D", "action", "hold", "step", "review"))
                .body())
        .contains("Select between");
  }

  @Test
  void aPreviewFlagsRepeatsAndTheyAreLeftOut() {
    book(cedro, "FILE-0", "deliver", "501", "4909.80");
    String file =
        Messages.sale("FILE-1", 501, "4909.80")
            + Messages.sale("FILE-2", 502, "4919.60")
            + Messages.sale("FILE-3", 502, "4919.60")
            + Messages.sale("FILE-4", 0, "1.00");
    HttpResponse<String> preview = cedro.preview(file);
    assertThat(preview.body())
        .contains(
            "as your instruction <strong>FILE-0", "same terms as line <strong>29", "Has an error");
    assertThat(statuses("FILE")).hasSize(1);

    Map<String, String> send =
        Map.of("file", preview.uri().getQuery().substring("file=".length()), "repeats", "leave");
    assertThat(ceiba.post("/upload/send", send).statusCode()).isEqualTo(422);
    cedro.post("/upload/send", send);
    assertThat(cedro.follow(cedro.post("/upload/send", send)).body())
        .contains("Lines taken: 1. Lines with errors: 1.");
    assertThat(cedro.api("instructions?reference=FILE").findValuesAsText("reference"))
        .containsExactly("FILE-2", "FILE-0");
  }

  @Test
  void whatIsLeftOutDoesNotComeInThroughAnotherLine() {
    book(cedro, "AGAIN-0", "deliver", "601", "5889.80");
    String repeat = Messages.sale("AGAIN-1", 601, "5889.80");
    HttpResponse<String> preview =
        cedro.preview(
            repeat
                + repeat
                + Messages.sale("AGAIN-1", 602, "5899.60")
                + Messages.sale("AGAIN-2", 603, "5909.40"));
    assertThat(preview.body()).contains("<dd>MXN 5,909.40</dd>");
    cedro.post(
        "/upload/send", Map.of("file", preview.uri().getQuery().substring("file=".length())));
    assertThat(cedro.api("instructions?reference=AGAIN").findValuesAsText("reference"))
        .containsExactly("AGAIN-2", "AGAIN-0");
  }

  @Test
  void aLayoutLineIsFlaggedInItsOwnFileAndInTheNext() throws IOException {
    Client encino = served.user("encino", "14003", Role.CLERK);
    String line =
        Cli.read(Cli.ROOT.resolve("samples/demo/inbox/2026-03-02T0915_14003_sale-abroad.txt"));
    HttpResponse<String> twice = encino.preview(line + line);
    assertThat(twice.body()).contains("same terms as line <strong>1<");
    encino.post("/upload/send", Map.of("file", twice.uri().getQuery().substring("file=".length())));
    assertThat(encino.api("instructions").get("items")).hasSize(1);
    assertThat(encino.preview(line).body()).contains("same terms as your instruction");
  }

  @Test
  void anUploadedCopyBooksNothing() {
    String document =
        Cli.read(Cli.ROOT.resolve("samples/demo/inbox/2026-03-02T0907_14002_purchase.xml"));
    Instruct purchase =
        (Instruct)
            served
                .context
                .inbound()
                .reread(Reading.UNKNOWN, null, "", document)
                .submission()
                .command();
    String original =
        MxInstructionWriter.write(
            purchase,
            Bic.of("CEIBMXMMXXX"),
            Bic.of("INDEMXMMXXX"),
            LocalDateTime.parse("2026-03-02T09:00"));
    String copy = original.replace("</CreDt>", "</CreDt><CpyDplct>COPY</CpyDplct>");
    assertThat(copy).isNotEqualTo(original);
    assertThat(ceiba.send("POST", "/api/v1/uploads", "text/plain", original).statusCode())
        .as("this call takes only the layout")
        .isEqualTo(422);
    assertThat(ceiba.upload(copy).body()).contains("a copy or duplicate books nothing");
  }
}
