package boveda.messages.fields;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.messages.Samples;
import boveda.messages.reading.Problem;
import boveda.messages.reading.Reading;
import boveda.settlement.desk.Malformed;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the walks of the grammars do not reach: unknown content, headers, 2026 and the layout. */
class RefusedFieldsTest {
  private static Reading reread(Reading reading, String old, String replacement) {
    assertThat(reading.text()).contains(old);
    return Samples.INBOUND.reread("", null, "", reading.text().replace(old, replacement));
  }

  private static Reading newest(String message) {
    return IsoRequests.of(IsoRequests.versions(message).get(0)).read();
  }

  private static List<String> problems(Reading reading) {
    return reading.problems().stream().map(each -> each.field() + ": " + each.cause()).toList();
  }

  @Test
  void aReleaseOfTokensIsRefusedByNameAndPlace() {
    Reading reading = FinRequests.RELEASE.plus("ADDINFO 36D::SETT//DITU/10,").read();

    Malformed refusal = (Malformed) reading.submission().command();
    assertThat(refusal.target()).isEqualTo("OLD-1");
    assertThat(refusal.reasons())
        .singleElement()
        .asString()
        .contains("line 12, columns 6-20, 36D::SETT", "units or a face amount");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SETDET 22F::STCO//ZZZZ; 22F::STCO",
        "SETDET/AMT 19A::ZZZZ//MXN1,; 19A::ZZZZ",
        "GENL/LINK 20C::ZZZZ//X; 20C::ZZZZ"
      })
  void whatIsNotClassifiedIsRefused(String line, String field) {
    assertThat(problems(FinRequests.PURCHASE.plus(line).read()))
        .containsExactly(field + ": " + Rule.UNCLASSIFIED.reason());
  }

  @Test
  void anElectionCannotHideAChoiceInAFaultyFieldOrAnUnknownSequence() {
    Reading reading =
        FinRequests.ELECTION.plus("CAINST 11A::OPTN//dollars\nCAINST/MORE 22F::DISF//BUYU").read();
    assertThat(reading.problems())
        .extracting(Problem::field)
        .containsOnly("11A::OPTN", "22F::DISF");
  }

  @Test
  void aSecondValueThatWouldBeLostIsRefused() {
    Reading reading = FinRequests.ELECTION.plus("CAINST 36B::QREC//UNIT/5,").read();
    assertThat(problems(reading)).containsExactly("36B::QREC: " + Rule.NOT_APPLIED.reason());
  }

  @ParameterizedTest
  @CsvSource({
    "{108:REF}{121:dab3b64f-092b-4839-b7e9-8f438af50961}, ",
    "{108:REF}{119:COV}, 119",
    "{999:X}, 999"
  })
  void theUserHeaderIsClassified(String tags, @Nullable String refused) {
    Reading reading = reread(FinRequests.PAYMENT.read(), "{4:", "{3:" + tags + "}{4:");
    assertThat(reading.problems().stream().map(Problem::field))
        .isEqualTo(refused == null ? List.of() : List.of("block 3, " + refused));
  }

  @ParameterizedTest
  @CsvSource({"2026-03-04, true", "2026-03-05, false"})
  void aHeaderCannotAskForALaterDay(String day, boolean ok) {
    String date = "</CreDt><BizPrcgDt>" + day + "T16:00:00Z</BizPrcgDt>";
    assertThat(reread(newest("sese.030"), "</CreDt>", date).ok()).isEqualTo(ok);
  }

  @ParameterizedTest
  @CsvSource({
    "sese.023, 13, 12",
    "sese.033, 13, 12",
    "sese.020, 09, 08",
    "seev.033, 14, 13",
    "pacs.009, 13, 12"
  })
  void a2026VersionIsReadAsTheOneBefore(String message, String version, String before) {
    Reading current = newest(message);
    Reading earlier = reread(current, message + ".001." + version, message + ".001." + before);

    assertThat(current.problems()).isEmpty();
    assertThat(current.submission()).isEqualTo(earlier.submission());
  }

  @Test
  void aDigitalPaymentIsRefusedForWhatItIs() {
    String digital = ": digital tokens, ledgers and wallets are not supported";
    Reading iso =
        reread(
            newest("sese.023"),
            "<SttlmAmt>",
            "<DgtlPmtSttlm><Qty>1</Qty></DgtlPmtSttlm><SttlmAmt>");
    Reading fin = FinRequests.PURCHASE.plus("SETDET/DIGPAYSETT 35B:TOKEN").read();

    assertThat(problems(iso)).containsExactly("DgtlPmtSttlm" + digital);
    assertThat(problems(fin)).containsExactly("35B" + digital);
  }

  @Test
  void aLayoutLineForAnotherCustodianIsRefused() {
    Reading reading =
        Samples.INBOUND.reread(Reading.LAYOUT, "R1", "", Samples.line(16, "CITIBANK"));
    assertThat(problems(reading))
        .containsExactly("field 16 (Custodio): the only custodian is Euroclear Bank");
  }

  @Test
  void theAmountOfAFreeLayoutLineIsListed() {
    Reading reading = Samples.INBOUND.reread(Reading.LAYOUT, "R1", "", Samples.line(10, "TLP"));
    assertThat(reading.passedOver())
        .extracting(Problem::field)
        .containsExactly(
            "field 13 (Fecha Notificación)", "field 22 (Importe)", "field 23 (Divisa)");
  }

  @Test
  void everyFieldOfTheLayoutIsClassified() {
    for (int field = 1; field <= 24; field++) {
      assertThat(FieldTable.LAYOUT.in(Syntax.LAYOUT).at(String.valueOf(field)).rules())
          .isNotEmpty();
    }
  }
}
