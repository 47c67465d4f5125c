package boveda.settlement.suspension;

import static boveda.settlement.fixture.Custodian.euros;
import static boveda.settlement.fixture.Depository.code;
import static boveda.settlement.fixture.Draft.abroad;
import static boveda.settlement.fixture.Draft.delivery;
import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.fixture.Sample.DAY;
import static boveda.settlement.fixture.Sample.GAMA;
import static boveda.settlement.fixture.Sample.SHARE;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.cash.TransferOrder;
import boveda.settlement.custody.CustodianChange;
import boveda.settlement.desk.Tabular;
import boveda.settlement.fixture.Custodian;
import boveda.settlement.fixture.Depository;
import boveda.settlement.instruction.Cancel;
import boveda.settlement.instruction.Modify;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Party;
import boveda.settlement.trust.FundTrust;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MemberSuspensionsTest {
  private final Depository depository = new Depository();
  private final Custodian custodian = new Custodian(depository);

  private String suspend(MemberId member) {
    return code(
        depository.send(
            Party.OPERATOR, new SuspendMember(custodian.next(), "ops", member, "insolvent")));
  }

  private String resume(MemberId member) {
    return code(depository.send(Party.OPERATOR, new ResumeMember(custodian.next(), "ops", member)));
  }

  private List<List<String>> reported(Party party, String name) {
    return depository.sentTo(party, Tabular.class).stream()
        .map(Tabular::report)
        .filter(report -> report.name().equals(name))
        .flatMap(report -> report.rows().stream())
        .toList();
  }

  private String hold(MemberId member, String reference, boolean held) {
    return code(
        depository.send(
            member,
            new Modify(custodian.next(), List.of(new Modify.Change(reference, held, null, null)))));
  }

  @Test
  void nothingOfItsSettlesUntilItIsLiftedAndTheOthersGoOn() {
    depository.deposit(BETA, "1000");
    depository.deposit(GAMA, "500");
    depository.trade("SALE", delivery(ALFA, BETA).pesos("1000"));
    depository.trade("FREE", delivery(GAMA, ALFA).of(SHARE).titles(50));
    depository.trade("LATER", delivery(ALFA, GAMA).settling(DAY.plusDays(1)));
    suspend(ALFA);
    depository.trade("OTHERS", delivery(BETA, GAMA).of(SHARE).pesos("500"));
    depository.restart();
    depository.cycle();

    assertThat(
            Stream.of("SALE", "SALE'", "FREE", "FREE'", "LATER", "LATER'", "OTHERS")
                .map(depository::state))
        .containsExactly(
            "pending-settlement BLOC",
            "pending-settlement CPEC",
            "pending-settlement CPEC",
            "pending-settlement BLOC",
            "matched BLOC",
            "matched CPEC",
            "settled");
    assertThat(depository.statuses("SALE'")).last().isEqualTo("MACH PEND/CPEC");

    resume(ALFA);
    assertThat(depository.titles(ALFA, SHARE)).isEqualTo(50);
    depository.cycle();
    assertThat(depository.titles(BETA, BOND)).isEqualTo(100);
    assertThat(depository.pesos(ALFA)).isEqualTo("1000.00");
    assertThat(depository.state("LATER'")).isEqualTo("matched FUTU");
  }

  @Test
  void aReleaseOrALateMatchSettlesNothing() {
    depository.trade("HELD", delivery(ALFA, BETA).held());
    depository.instruct("EARLY", delivery(ALFA, GAMA));
    suspend(ALFA);
    hold(ALFA, "HELD", false);
    depository.instruct("LATE", delivery(ALFA, GAMA).mirrored());
    depository.cycle();

    assertThat(Stream.of("HELD'", "LATE").map(depository::state))
        .containsOnly("pending-settlement CPEC");
    assertThat(depository.titles(ALFA, BOND)).isEqualTo(1000);
  }

  @Test
  void liftingItBeforeTheOpeningSettlesNothingEarly() {
    depository.trade("NEXT", delivery(ALFA, BETA).settling(DAY.plusDays(1)));
    suspend(ALFA);
    depository.at(DAY.plusDays(1), "07:45");
    resume(ALFA);
    assertThat(depository.titles(BETA, BOND)).isZero();

    depository.at(DAY.plusDays(1), "08:00");
    assertThat(depository.state("NEXT")).isEqualTo("settled");
  }

  @Test
  void itsNewBusinessIsRefusedAndItCanStillCancel() {
    depository.instruct("OPEN", delivery(ALFA, BETA));
    depository.deposit(ALFA, "10");
    suspend(ALFA);

    assertThat(
            Stream.of(
                    depository.instruct("NEW", delivery(ALFA, BETA)),
                    depository.instruct("ABROAD", abroad(ALFA, Movement.DELIVER)),
                    depository.send(ALFA, new FundTrust("F", Money.pesos("10"))))
                .map(Depository::code))
        .containsOnly("SAFE");
    depository.send(ALFA, new Cancel("C", "OPEN"));
    assertThat(depository.state("OPEN")).isEqualTo("cancelled CANI");
  }

  @Test
  void theCloseReportsItsTradesAndKeepsItsPesosUntilItIsLifted() {
    depository.trade("SALE", delivery(ALFA, BETA).pesos("1000"));
    suspend(BETA);
    depository.deposit(BETA, "1000");
    depository.at("18:30");

    assertThat(reported(Party.CNBV, "unsettled"))
        .map(row -> row.get(2) + " " + row.get(13))
        .containsExactly("12001 CPEC", "12002 BLOC");
    assertThat(depository.state("SALE")).isEqualTo("cancelled CANS");
    assertThat(custodian.exceptions("sweep"))
        .singleElement()
        .asString()
        .endsWith("it is suspended");
    assertThat(depository.pesos(BETA)).isEqualTo("1000.00");

    resume(BETA);
    assertThat(depository.sentTo(Party.SPEI, TransferOrder.class))
        .map(TransferOrder::amount)
        .containsExactly(Money.pesos("1000"));
  }

  @Test
  void itsOrdersAbroadAreHeldAndWhatTheCustodianSettlesStands() {
    custodian.standingInstruction(ALFA);
    depository.instruct("SOLD", abroad(ALFA, Movement.DELIVER).against(euros("2500")));
    depository.instruct("OPEN", abroad(ALFA, Movement.DELIVER));
    depository.instruct("OWN", abroad(ALFA, Movement.DELIVER).held());
    suspend(ALFA);
    assertThat(hold(ALFA, "OPEN", false)).isEqualTo("SAFE");
    custodian.confirm("SOLD", 100, euros("2500"));
    assertThat(depository.state("SOLD")).isEqualTo("settled");
    assertThat(depository.cash(ALFA, "EUR")).isEqualTo("2500.00");

    depository.restart();
    resume(ALFA);
    assertThat(depository.sentTo(Party.EUROCLEAR, CustodianChange.class))
        .map(sent -> sent.change().target() + " " + sent.change().held())
        .containsExactly(
            custodian.folio("SOLD") + " true",
            custodian.folio("OPEN") + " true",
            custodian.folio("OPEN") + " false");
    assertThat(depository.instruction("OWN").isHeld()).isTrue();
    assertThat(custodian.remitted()).containsExactly(euros("2500"));
  }

  @Test
  void onlyTheMemberAndTheAuthoritiesAreGivenTheReason() {
    suspend(ALFA);

    assertThat(
            Stream.of(Party.of(ALFA), Party.of(BETA), Party.BANXICO)
                .map(party -> reported(party, "member-status").get(0))
                .map(row -> row.get(0) + " " + row.get(1) + " " + row.get(3)))
        .containsExactly(
            "12001 suspended insolvent", "12001 suspended ", "12001 suspended insolvent");
    assertThat(List.of(suspend(ALFA), resume(BETA), suspend(MemberId.of("99999"))))
        .containsOnly("NARR");
  }
}
