package boveda.settlement.rsp;

import static boveda.settlement.fixture.Draft.delivery;
import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.ALFA_CLIENTS;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.fixture.Sample.DAY;
import static boveda.settlement.fixture.Sample.GAMA;
import static boveda.settlement.fixture.Sample.SHARE;
import static boveda.settlement.rsp.RspMarket.own;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.cash.ResumeSpei;
import boveda.settlement.cash.SuspendSpei;
import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Sample;
import boveda.settlement.instruction.Confirmation;
import boveda.settlement.market.PutSecurity;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import boveda.settlement.suspension.ResumeMember;
import boveda.settlement.suspension.SuspendMember;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RspTest {
  private final RspMarket market = new RspMarket();
  private final Depository depository = market.depository;

  @Test
  void lendsAtTheLatestPriceLessTheHaircutAndIsRepaidOnRequest() {
    market.custodian.price(BOND, DAY, "9.87654");
    market.custodian.price(BOND, DAY.minusDays(4), "5");
    market.borrow(ALFA, "R1", 300);
    assertThat(market.position(ALFA)).isEqualTo("700 free, 300 held, 2903.70 cash, 2903.70 owed");

    market.end(ALFA, "R1", 100L);
    assertThat(market.position(ALFA)).isEqualTo("800 free, 200 held, 1935.80 cash, 1935.80 owed");
    market.end(ALFA, "R1", null);
    assertThat(market.position(ALFA)).isEqualTo("1000 free, 0 held, 0.00 cash, 0.00 owed");
    assertThat(market.end(ALFA, "R1", null)).isEqualTo("NRGN");
    assertThat(depository.sentTo(ALFA, Confirmation.class))
        .map(
            one ->
                one.terms().movement()
                    + " "
                    + one.settled().quantity().value()
                    + " "
                    + one.settled().amount().amount())
        .containsExactly("DELIVER 300 2903.70", "RECEIVE 100 967.90", "RECEIVE 200 1935.80");
    assertThat(market.reported(Party.BANXICO, "rsp", "change", "owed"))
        .containsExactly("opened 2903.70", "repaid 1935.80", "repaid 0.00");
  }

  @Test
  void refusesWhatItCannotLendAgainst() {
    market.custodian.price(SHARE, DAY, "10");
    Isin unpriced = register("MX0TST00003", "BI");
    Isin noHaircut = register("MX0TST00004", "M");
    market.custodian.price(noHaircut, DAY, "100");

    assertThat(
            Stream.of(SHARE, Sample.FOREIGN, unpriced, noHaircut)
                .map(isin -> market.send(ALFA, new RequestRsp(market.next(), own(ALFA), isin, 1))))
        .containsOnly("DSEC");
    assertThat(
            Stream.of(own(BETA), AccountId.of(ALFA_CLIENTS), AccountId.transit(ALFA, false))
                .map(account -> market.send(ALFA, new RequestRsp(market.next(), account, BOND, 1))))
        .containsOnly("SAFE");
    assertThat(
            Stream.of(0L, 1001L, Long.MAX_VALUE)
                .map(titles -> market.borrow(ALFA, market.next(), titles)))
        .containsExactly("DQUA", "LACK", "AM12");
    depository.at("16:16");
    assertThat(market.borrow(ALFA, "LATE", 1)).isEqualTo("LATE");
    assertThat(depository.rows(Rsp.class)).isEmpty();
  }

  @Test
  void onlyItsOwnMemberEndsItAndOnlyOnItsTerms() {
    market.borrow(ALFA, "R1", 100);

    assertThat(
            List.of(
                market.end(BETA, "R1", null),
                market.end(ALFA, "R1", 101L),
                market.send(ALFA, new EndRsp("E1", "R1", null, SHARE, null)),
                market.send(ALFA, new EndRsp("E2", "R1", own(BETA), null, null))))
        .containsExactly("NRGN", "DQUA", "DSEC", "SAFE");
    market.spend(ALFA, "0.01");
    assertThat(market.end(ALFA, "R1", null)).isEqualTo("AM04");
  }

  @Test
  void aLowerLimitRecallsNothingAndStopsMore() {
    assertThat(market.borrow(ALFA, "R1", 511)).isEqualTo("AM12");
    market.borrow(ALFA, "R2", 510);
    market.limit(ALFA, "980", null);
    assertThat(market.borrow(ALFA, "R3", 1)).isEqualTo("AM12");

    market.end(ALFA, "R2", null);
    assertThat(market.borrow(ALFA, "R4", 100)).isEqualTo("accepted");
  }

  @Test
  void aBrokerAndItsSponsorShareTheSponsorsLimit() {
    depository.trade("MOVE", delivery(ALFA, BETA).titles(500));
    market.limit(BETA, "4900", ALFA);
    market.borrow(ALFA, "A1", 200);
    assertThat(market.borrow(BETA, "B1", 311)).isEqualTo("AM12");
    assertThat(market.borrow(BETA, "B2", 310)).isEqualTo("accepted");
    assertThat(market.borrow(ALFA, "A2", 1)).isEqualTo("AM12");

    assertThat(
            List.of(
                market.limit(ALFA, "1", GAMA),
                market.limit(GAMA, "1", BETA),
                market.limit(GAMA, "1", GAMA)))
        .containsOnly("NARR");
    market.end(BETA, "B2", null);
    market.operate(new SuspendMember("S", "ops", ALFA, "insolvent"));
    assertThat(market.borrow(BETA, "B3", 1)).isEqualTo("AG01");
  }

  @Test
  void theCloseRepaysThoseThatItCanAndReportsTheRestUntilTheyAreRepaid() {
    market.borrow(ALFA, "BIG", 300);
    market.borrow(ALFA, "SMALL", 100);
    market.spend(ALFA, "2900");
    depository.at("18:00");

    assertThat(market.position(ALFA)).isEqualTo("700 free, 300 held, 0.00 cash, 2940.00 owed");
    assertThat(market.swept()).containsExactly("40.00", "2900.00");
    assertThat(market.reported(Party.BANXICO, "rsp-overdue", "reference", "held", "owed"))
        .containsExactly("BIG 300 2940.00");
    assertThat(market.custodian.exceptions("rsp")).hasSize(1);

    depository.at(DAY.plusDays(1), "09:00");
    assertThat(market.borrow(ALFA, "MORE", 1)).isEqualTo("AG01");
    depository.deposit(ALFA, "3000");
    depository.at(DAY.plusDays(1), "18:00");
    assertThat(market.position(ALFA)).isEqualTo("1000 free, 0 held, 0.00 cash, 0.00 owed");
    assertThat(market.swept()).endsWith("60.00");
    assertThat(market.reported(Party.BANXICO, "rsp-overdue", "reference")).hasSize(1);
  }

  @Test
  void titlesThatComeBackAtTheCloseSettleASaleThatRepaysAnother() {
    market.borrow(ALFA, "R1", 100);
    market.borrow(ALFA, "R2", 200);
    market.spend(ALFA, "1960");
    depository.deposit(BETA, "8000");
    depository.trade("SALE", delivery(ALFA, BETA).titles(800).pesos("8000").whole());
    depository.at("18:00");

    assertThat(depository.state("SALE")).isEqualTo("settled");
    assertThat(market.position(ALFA)).isEqualTo("200 free, 0 held, 0.00 cash, 0.00 owed");
  }

  @ParameterizedTest(name = "the member altogether: {0}")
  @CsvSource({"true,SAFE", "false,AG01"})
  void aSuspensionPutsOffTheRepaymentButNoPesoLeavesBeforeIt(boolean altogether, String refusal) {
    market.borrow(ALFA, "R1", 100);
    depository.deposit(ALFA, "5");
    market.operate(
        altogether
            ? new SuspendMember("S", "ops", ALFA, "insolvent")
            : new SuspendSpei("S", "ops", null));
    assertThat(List.of(market.borrow(ALFA, "R2", 1), market.end(ALFA, "R1", null)))
        .containsOnly(refusal);
    depository.at("18:30");
    assertThat(market.reported(Party.BANXICO, "rsp-overdue", "reason"))
        .singleElement()
        .asString()
        .contains("suspended");

    market.operate(
        altogether ? new ResumeMember("L", "ops", ALFA) : new ResumeSpei("L", "ops", null));
    assertThat(market.position(ALFA)).isEqualTo("1000 free, 0 held, 0.00 cash, 0.00 owed");
    assertThat(market.swept()).containsExactly("5.00");
  }

  @Test
  void pesosThatComeAfterAnEarlySweepRepayBeforeTheyAreSwept() {
    depository.restartWith(Settings.DEFAULTS.with("day.sweep", "17:45"));
    market.borrow(ALFA, "R1", 100);
    market.spend(ALFA, "980");
    depository.at("17:50");
    depository.deposit(ALFA, "1000");
    depository.at("18:00");

    assertThat(market.position(ALFA)).isEqualTo("1000 free, 0 held, 0.00 cash, 0.00 owed");
    assertThat(market.swept()).containsExactly("980.00", "20.00");
  }

  private Isin register(String body, String tv) {
    Isin isin = Isin.completing(body);
    market.operate(new PutSecurity(market.next(), "ops", Sample.local(isin, tv, "OTRO")));
    return isin;
  }
}
