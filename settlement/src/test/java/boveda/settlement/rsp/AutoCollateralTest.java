package boveda.settlement.rsp;

import static boveda.settlement.fixture.Draft.delivery;
import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.fixture.Sample.GAMA;
import static boveda.settlement.fixture.Sample.SHARE;
import static boveda.settlement.rsp.RspMarket.own;
import static boveda.settlement.whatif.Tables.rows;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Draft;
import boveda.settlement.instruction.Confirmation;
import boveda.settlement.instruction.Link;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoCollateralTest {
  private final RspMarket market = new RspMarket();
  private final Depository depository = market.depository;

  private void earmark(MemberId member, boolean earmarked) {
    assertThat(market.send(member, new PutRspEarmark(market.next(), own(member), earmarked)))
        .isEqualTo("accepted");
  }

  private static Draft shares(String pesos) {
    return delivery(BETA, ALFA).of(SHARE).pesos(pesos);
  }

  @Test
  void borrowsJustWhatAPurchaseLacksAgainstTheFewestTitles() {
    earmark(ALFA, true);
    depository.deposit(ALFA, "400");
    depository.trade("BUY", shares("1000").whole());
    depository.cycle();

    assertThat(depository.state("BUY")).isEqualTo("settled");
    assertThat(market.position(ALFA)).isEqualTo("938 free, 62 held, 0.00 cash, 600.00 owed");
    assertThat(depository.sentTo(ALFA, Confirmation.class))
        .map(one -> one.terms().transactionType())
        .containsExactly("AUTO", "TRAD");
  }

  @ParameterizedTest(name = "with {0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "20|0 free, 100 held, 0.00 cash, 980.00 owed",
        "10|0 free, 50 held, 0.00 cash, 490.00 owed",
        "510|50 free, 50 held, 0.00 cash, 490.00 owed"
      })
  void theTitlesBeingBoughtSecureTheirOwnPurchase(String cash, String position) {
    earmark(BETA, true);
    depository.deposit(BETA, cash);
    depository.trade("BUY", delivery(ALFA, BETA).pesos("1000"));
    depository.cycle();

    assertThat(market.position(BETA)).isEqualTo(position);
  }

  @Test
  void borrowsNothingForWhatDoesNotThenSettle() {
    earmark(ALFA, true);
    depository.trade("TOO-DEAR", shares("5000.01").whole());
    depository.trade("NO-TITLES", delivery(GAMA, ALFA).of(SHARE).pesos("100"));
    depository.trade("HELD", shares("100").held());
    depository.cycle();

    assertThat(depository.rows(Rsp.class)).isEmpty();
  }

  @ParameterizedTest(name = "with {0}")
  @CsvSource({"2000, 5000.00", "2000.01, 0.00"})
  void linkedPurchasesAreFundedTogetherOrNotAtAll(String second, String owed) {
    earmark(ALFA, true);
    depository.trade("FIRST", shares("3000").linked(Link.Position.WITH, "SECOND"));
    depository.trade("SECOND", shares(second));
    depository.cycle();

    assertThat(market.position(ALFA)).endsWith("0.00 cash, " + owed + " owed");
  }

  @Test
  void borrowsNothingWithoutAnEarmarkOrAfterTheCutOff() {
    earmark(ALFA, true);
    earmark(ALFA, false);
    depository.trade("BUY", shares("100"));
    depository.at("16:16");
    earmark(ALFA, true);
    depository.at("18:00");

    assertThat(depository.state("BUY")).isEqualTo("cancelled CANS");
    assertThat(depository.rows(Rsp.class)).isEmpty();
  }

  @Test
  void aSaleInTheSameCycleComesBeforeALoanOnItsTitles() {
    earmark(ALFA, true);
    depository.deposit(GAMA, "900");
    depository.trade("SELL", delivery(ALFA, GAMA).titles(900).pesos("900").whole());
    depository.trade("BUY", shares("1880").whole());
    depository.cycle();

    assertThat(market.position(ALFA)).isEqualTo("0 free, 100 held, 0.00 cash, 980.00 owed");
  }

  @Test
  void aBrokerAndItsSponsorStayWithinTheSponsorsLimit() {
    depository.trade("MOVE", delivery(ALFA, GAMA).titles(500));
    market.limit(GAMA, "4000", ALFA);
    earmark(ALFA, true);
    earmark(GAMA, true);
    depository.trade("BANK", shares("2000").whole());
    depository.trade("BROKER", delivery(BETA, GAMA).of(SHARE).pesos("3500").whole());
    depository.at("09:00");

    assertThat(Stream.of("BANK'", "BROKER'").map(depository::state))
        .containsExactly("pending-settlement MONY", "settled");
  }

  @Test
  void aWhatIfCountsOnBorrowingAndTellsABrokerNothingOfItsSponsorsUse() {
    depository.trade("MOVE", delivery(ALFA, GAMA).titles(500));
    market.limit(GAMA, "4000", ALFA);
    earmark(GAMA, true);
    market.borrow(ALFA, "BANK", 400);
    depository.trade("BROKER", delivery(BETA, GAMA).of(SHARE).pesos("3500").whole());

    assertThat(
            rows(
                depository.engine().whatIfDeposit(GAMA, Money.pesos("0")),
                "instructions",
                "outcome"))
        .containsExactly("would-settle");
    assertThat(rows(depository.engine().whatIfDefault(BETA), "summary", "value_with"))
        .containsExactly("0.00");
    assertThat(market.position(GAMA)).isEqualTo("500 free, 0 held, 0.00 cash, 0.00 owed");
  }

  @Test
  void titlesThatADeliveryLacksComeBackOnceThePesosAreThere() {
    earmark(ALFA, true);
    depository.trade("BUY", shares("980"));
    depository.cycle();
    depository.trade("ALL", delivery(ALFA, GAMA).titles(1000));
    depository.cycle();
    assertThat(depository.state("ALL")).isEqualTo("pending-settlement LACK");

    depository.deposit(ALFA, "980");
    depository.cycle();
    assertThat(depository.titles(GAMA, BOND)).isEqualTo(1000);
  }
}
