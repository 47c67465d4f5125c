package boveda.settlement.transmission;

import static boveda.settlement.fixture.Custodian.euros;
import static boveda.settlement.fixture.Depository.code;
import static boveda.settlement.fixture.Draft.abroad;
import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.FOREIGN;
import static boveda.settlement.transmission.TransmissionStatus.ACKED;
import static boveda.settlement.transmission.TransmissionStatus.DELIVERED;
import static boveda.settlement.transmission.TransmissionStatus.NAKED;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.custody.EndOrder;
import boveda.settlement.desk.Letter;
import boveda.settlement.fixture.Custodian;
import boveda.settlement.fixture.Depository;
import boveda.settlement.instruction.Cancel;
import boveda.settlement.instruction.StatedTerms;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Party;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransmissionsTest {
  private static final String FOLIO = "0000000001";

  private final Depository depository = new Depository();
  private final Custodian custodian = new Custodian(depository);

  @BeforeEach
  void order() {
    depository.instruct("A1", abroad(ALFA, Movement.DELIVER).against(euros("1000")));
  }

  private void report(Party sender, String reference, TransmissionStatus status) {
    depository.send(
        sender,
        new TransmissionReport(List.of(reference), null, status, status.isSuccess() ? "" : "T13"));
  }

  private void report(String reference, TransmissionStatus status) {
    report(Party.EUROCLEAR, reference, status);
  }

  private String resend(String message) {
    return code(depository.send(Party.OPERATOR, new ResendOrder(custodian.next(), "ops", message)));
  }

  private List<String> exceptions() {
    return custodian.exceptions("transmission");
  }

  @Test
  void aNakNamesItsOrderItsCodeAndTheRemediesAndMovesNothing() {
    int letters = depository.letters().size();
    report(FOLIO, NAKED);

    assertThat(exceptions())
        .singleElement()
        .asString()
        .contains("the order " + FOLIO, "T13", "resend-order message=" + FOLIO, "end-order");
    assertThat(depository.state("A1")).isEqualTo("pending-match");
    assertThat(depository.titles(ALFA, FOREIGN)).isEqualTo(19_900);
    assertThat(depository.letters()).hasSize(letters);
  }

  @ParameterizedTest
  @CsvSource({
    "ACKED,0,ACKED",
    "SENT,0,SENT",
    "NAKED NAKED,1,NAKED",
    "NAKED SENT,1,NAKED",
    "NAKED ACKED,0,ACKED",
    "NAKED ACKED NAKED,0,ACKED",
    "ACKED NAKED NAKED,1,ACKED",
    "ACKED NAKED ACKED,1,ACKED",
    "TIMED_OUT,1,TIMED_OUT",
    "TIMED_OUT ACKED TIMED_OUT,0,ACKED",
    "ACKED UNDELIVERED,1,UNDELIVERED",
    "UNDELIVERED ACKED,1,UNDELIVERED",
    "OVERDUE ACKED,1,OVERDUE",
    "ACKED OVERDUE DELIVERED,0,DELIVERED",
    "DELIVERED OVERDUE ACKED,0,DELIVERED",
    "NAKED DELIVERED,0,DELIVERED"
  })
  void reportsInAnyOrderAndAcrossRestarts(String reports, int open, TransmissionStatus last) {
    for (String status : reports.split(" ", -1)) {
      report(FOLIO, TransmissionStatus.valueOf(status));
      depository.restart();
    }

    assertThat(exceptions()).hasSize(open);
    assertThat(depository.rows(Transmission.class))
        .extracting(Transmission::status)
        .containsExactly(last);
  }

  @Test
  void onlyAFailedOrderGoesAgainAndItsNextNakIsRaisedAfresh() {
    assertThat(resend(FOLIO)).isEqualTo("NARR");
    assertThat(resend("0000000099")).isEqualTo("NRGN");
    report(custodian.lastRequest(), NAKED);

    assertThat(resend(FOLIO)).isEqualTo("accepted");
    assertThat(resend(FOLIO)).isEqualTo("NARR");
    assertThat(depository.repeats()).hasSize(1);
    assertThat(exceptions()).isEmpty();
    report(FOLIO, NAKED);
    assertThat(exceptions()).hasSize(1);
  }

  @Test
  void anOrderThatWasGivenUpNeverGoesAgainAndItsLateAckIsRaised() {
    report(FOLIO, NAKED);
    depository.send(Party.OPERATOR, new EndOrder("O1", "ops", FOLIO, "NAK"));

    assertThat(resend(FOLIO)).isEqualTo("NARR");
    report(FOLIO, ACKED);
    assertThat(exceptions()).singleElement().asString().contains("it is cancelled here");
    assertThat(depository.titles(ALFA, FOREIGN)).isEqualTo(20_000);
  }

  @Test
  void aCancellationsNakNamesItsOrderWhichNoLongerGoesAgain() {
    report(FOLIO, NAKED);
    depository.send(ALFA, new Cancel("C1", "A1", StatedTerms.NONE));
    report(custodian.lastRequest(), NAKED);

    assertThat(exceptions().get(1)).contains("the cancellation BEUROC0000000002 of order " + FOLIO);
    assertThat(resend(FOLIO)).isEqualTo("NARR");
    assertThat(resend("BEUROC0000000002")).isEqualTo("accepted");
  }

  @Test
  void aPaymentsNakLeavesItsCashToTheOperator() {
    custodian.standingInstruction(ALFA);
    custodian.confirm("A1", 100, euros("1000"));
    String payment = custodian.lastRequest();
    report(payment, NAKED);

    assertThat(exceptions()).singleElement().asString().contains("the payment", "book-correction");
    assertThat(depository.cash(ALFA, "EUR")).isEqualTo("0.00");
    report(payment, ACKED);
    assertThat(exceptions()).singleElement().asString().contains("if its cash was given back");
  }

  @Test
  void aPartyReportsOnlyOnWhatItWasSent() {
    Letter status =
        depository.letters().stream()
            .filter(letter -> letter.recipient().isMember())
            .findFirst()
            .orElseThrow();
    report(Party.of(ALFA), status.reference(), NAKED);
    report(Party.of(ALFA), FOLIO, NAKED);
    report(status.reference(), ACKED);
    report("BEUROC0000000002", ACKED);

    assertThat(exceptions().get(0))
        .contains(status.reference(), "T13", "its message 1 with resend");
    assertThat(exceptions().subList(1, 4)).allMatch(text -> text.contains("matches no message"));
  }

  @Test
  void aNotificationThatOvertakesItsAckIsMatchedWhenThatComes() {
    depository.send(Party.EUROCLEAR, new TransmissionReport(List.of(), "MIR1", DELIVERED, ""));
    assertThat(exceptions()).singleElement().asString().contains("MIR1", "matches no message");

    depository.send(Party.EUROCLEAR, new TransmissionReport(List.of(FOLIO), "MIR1", ACKED, ""));
    depository.send(Party.EUROCLEAR, new TransmissionReport(List.of(), "MIR1", DELIVERED, ""));
    assertThat(exceptions()).isEmpty();
    assertThat(depository.rows(Transmission.class))
        .extracting(Transmission::status)
        .containsExactly(DELIVERED);
  }
}
