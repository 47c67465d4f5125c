package boveda.settlement.corporate;

import static boveda.settlement.corporate.IssuerMarket.PAY;
import static boveda.settlement.corporate.IssuerMarket.inPesos;
import static boveda.settlement.corporate.IssuerMarket.interest;
import static boveda.settlement.corporate.IssuerMarket.own;
import static boveda.settlement.fixture.Draft.delivery;
import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.ALFA_CLIENTS;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.fixture.Sample.FOREIGN;
import static boveda.settlement.fixture.Sample.GAMA;
import static boveda.settlement.fixture.Sample.SHARE;
import static boveda.settlement.whatif.Tables.rows;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.cash.TransferOrder;
import boveda.settlement.corporate.event.Event;
import boveda.settlement.corporate.issuer.AnnounceEntitlement;
import boveda.settlement.corporate.issuer.Benefit;
import boveda.settlement.corporate.issuer.FundEntitlement;
import boveda.settlement.corporate.issuer.SetHolderAmount;
import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Draft;
import boveda.settlement.fixture.Sample;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.model.Report;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Alfa is the bank that issued the bond: 1,000 titles of 10, which it starts with. */
class BankPaperTest {
  private final Depository depository = Depository.with("entitlements.bank-paper-types", "BI,1");
  private final IssuerMarket market = new IssuerMarket(depository);

  @BeforeEach
  void appoint() {
    market.appoint(BOND, ALFA, true);
  }

  private String redeem() {
    return market.announce(ALFA, BOND, inPesos(Benefit.Kind.REDEMPTION, null));
  }

  private void placeWithClients(long titles) {
    depository.instruct(
        "CLIENTS",
        delivery(ALFA, ALFA)
            .agent(SettlementParty.of(Sample.bic(ALFA), ALFA_CLIENTS))
            .titles(titles));
  }

  /** Beta holds all of the bond, and buys new paper from Alfa on the day that it is redeemed. */
  private void rollOver(String pesos) {
    depository.trade("OLD", delivery(ALFA, BETA).titles(1000));
    depository.trade("STOCK", delivery(BETA, ALFA).of(SHARE).titles(1000));
    depository.trade(
        "NEW", delivery(ALFA, BETA).of(SHARE).titles(1000).pesos(pesos).whole().settling(PAY));
  }

  @Test
  void itIsDebitedFromTheIssuersBalanceAndALateFundingOrderTakesNothing() {
    depository.trade("T", delivery(ALFA, BETA).titles(1000));
    String event = redeem();
    depository.at(PAY, "09:00");
    depository.deposit(ALFA, "25000");
    depository.cycle();

    assertThat(market.send(ALFA, new FundEntitlement("F", event, Money.pesos("10000"), null)))
        .isEqualTo("accepted");
    assertThat(market.pesos()).containsExactly("15000.00", "10000.00", "0.00");
    assertThat(market.titles(BOND)).containsOnly(0L);
  }

  @Test
  void aWhatIfShowsThePaperThatItsIssuersBuyerWouldHavePaidFor() {
    depository.trade("OLD", delivery(ALFA, BETA).titles(1000));
    depository.trade("STOCK", delivery(BETA, ALFA).of(SHARE).titles(1000));
    redeem();
    depository.at(PAY, "09:00");
    depository.deposit(ALFA, "4000");
    depository.deposit(GAMA, "6000");
    depository.trade("NEW", delivery(ALFA, GAMA).of(SHARE).pesos("6000").settling(PAY));

    List<Report> failure = depository.engine().whatIfDefault(GAMA);
    List<Report> deposit = depository.engine().whatIfDeposit(BETA, Money.pesos("1"));

    assertThat(rows(failure, "paper", "member", "amount")).containsExactly("12001,10000.00");
    assertThat(rows(failure, "members", "member", "cash_to_cure"))
        .containsExactly("12001,6000.00", "12002,0.00");
    assertThat(rows(deposit, "summary", "balance", "deposit_for_all")).containsExactly("0.00,0.00");
    assertThat(market.pesos()).containsExactly("4000.00", "0.00", "6000.00");
  }

  @Test
  void aRollOverNeedsNoCash() {
    rollOver("10000");
    redeem();
    depository.at(PAY, "08:10");

    assertThat(market.titles(BOND)).containsOnly(0L);
    assertThat(market.titles(SHARE)).containsExactly(0L, 1000L, 0L);
    assertThat(market.pesos()).containsOnly("0.00");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPartialRollOverNetsAtTheCloseAndOnlyTheRestIsInDefault(boolean whole) {
    depository.trade("OLD", delivery(ALFA, BETA).titles(1000));
    depository.trade("STOCK", delivery(BETA, ALFA).of(SHARE).titles(1000));
    Draft sale = delivery(ALFA, BETA).of(SHARE).titles(600).pesos("6000").settling(PAY);
    depository.trade("NEW", whole ? sale.whole() : sale);
    redeem();
    depository.at(PAY, "18:30");

    assertThat(market.titles(BOND)).containsExactly(0L, 400L, 0L);
    assertThat(market.titles(SHARE)).containsExactly(400L, 600L, 0L);
    assertThat(market.outcomes()).containsExactly("partly-defaulted 4000.00");
    assertThat(depository.sentTo(Party.SPEI, TransferOrder.class)).isEmpty();
  }

  /** Gama holds a fifth and buys nothing, so the bank's 1,000.00 is a fifth of what it can pay. */
  @Test
  void aPartThatNetsIsSharedAmongAllHolders() {
    depository.trade("OLD", delivery(ALFA, BETA).titles(800));
    depository.trade("OTHER", delivery(ALFA, GAMA).titles(200));
    depository.trade("STOCK", delivery(BETA, ALFA).of(SHARE).titles(1000));
    depository.trade("NEW", delivery(ALFA, BETA).of(SHARE).titles(400).pesos("4000").settling(PAY));
    redeem();
    depository.at(PAY, "09:00");
    depository.deposit(ALFA, "1000");
    depository.at(PAY, "18:30");

    assertThat(market.titles(BOND)).containsExactly(0L, 400L, 100L);
    assertThat(market.titles(SHARE)).containsExactly(600L, 400L, 0L);
    assertThat(market.outcomes()).containsExactly("partly-defaulted 5000.00");
    assertThat(depository.sentTo(Party.SPEI, TransferOrder.class))
        .extracting(TransferOrder::amount)
        .containsExactly(Money.pesos("1000"));
  }

  @Test
  void aPartOfACouponNets() {
    depository.trade("OLD", delivery(ALFA, BETA).titles(1000));
    depository.trade("STOCK", delivery(BETA, ALFA).of(SHARE).titles(1000));
    depository.trade("NEW", delivery(ALFA, BETA).of(SHARE).titles(7).pesos("70").settling(PAY));
    market.announce(ALFA, BOND, interest("7.2", 50L));
    depository.at(PAY, "18:30");

    assertThat(depository.titles(BETA, SHARE)).isEqualTo(7);
    assertThat(market.outcomes()).containsExactly("partly-defaulted 30.00");
  }

  @Test
  void fundsThatWereSetAsideAreUsedFirst() {
    rollOver("7000");
    market.fund(ALFA, redeem(), "3000");
    depository.at(PAY, "08:10");

    assertThat(market.pesos()).containsExactly("0.00", "3000.00", "0.00");
    assertThat(depository.state("NEW")).isEqualTo("settled");
  }

  @Test
  void fundsThatWereSetAsideDoNotPayForPurchases() {
    depository.trade("OLD", delivery(ALFA, BETA).titles(1000));
    market.fund(ALFA, redeem(), "3000");
    depository.trade("BUY", delivery(BETA, ALFA).of(SHARE).pesos("1000").settling(PAY));
    depository.at(PAY, "08:10");

    assertThat(depository.state("BUY")).isEqualTo("pending-settlement CMON");
  }

  @Test
  void theDebtComesBeforeTheBanksOwnPurchases() {
    rollOver("10000");
    depository.trade("GIFT", delivery(ALFA, GAMA).of(FOREIGN).titles(10));
    redeem();
    depository.at(PAY, "07:00");
    depository.trade(
        "BUY",
        delivery(GAMA, ALFA).of(FOREIGN).titles(10).pesos("10000").priority(1).settling(PAY));
    depository.at(PAY, "08:01");
    depository.deposit(ALFA, "5000");
    depository.deposit(BETA, "5000");
    depository.cycle();

    assertThat(market.lastEvent().stage()).isEqualTo(Event.Stage.PAID);
    assertThat(market.pesos()).containsExactly("0.00", "5000.00", "5000.00");
  }

  @Test
  void onlyWhatGoesToOtherMembersNeedsCash() {
    placeWithClients(900);
    depository.trade("T", delivery(ALFA, BETA));
    redeem();
    depository.at(PAY, "09:00");
    depository.deposit(ALFA, "1000");
    depository.cycle();

    assertThat(market.pesos()).containsExactly("0.00", "1000.00", "0.00");
    assertThat(depository.titles(ALFA_CLIENTS, BOND)).isZero();
  }

  @Test
  void twoBanksThatHoldEachOthersPaperNet() {
    market.appoint(SHARE, BETA, true);
    depository.trade("T1", delivery(ALFA, BETA).titles(1000));
    depository.trade("T2", delivery(BETA, ALFA).of(SHARE).titles(1000));
    redeem();
    market.announce(BETA, SHARE, inPesos(Benefit.Kind.REDEMPTION, null));
    depository.at(PAY, "18:30");

    assertThat(market.titles(BOND)).containsOnly(0L);
    assertThat(market.titles(SHARE)).containsOnly(0L);
    assertThat(market.outcomes()).isEmpty();
  }

  @Test
  void aBankThatCannotPayPaysWhatItCanAndIsReportedUntilItsCashComes() {
    placeWithClients(600);
    depository.trade("T", delivery(ALFA, BETA).titles(400));
    redeem();
    depository.at(PAY, "09:00");
    depository.deposit(ALFA, "1005");
    depository.at(PAY.plusDays(1), "09:00");

    assertThat(depository.titles(ALFA_CLIENTS, BOND)).isZero();
    assertThat(depository.titles(BETA, BOND)).isEqualTo(300);
    assertThat(market.outcomes()).containsExactly("partly-defaulted 3000.00");

    depository.deposit(ALFA, "3000");
    depository.cycle();
    assertThat(market.pesos()).containsExactly("0.00", "3000.00", "0.00");
  }

  @Test
  void paperThatCannotBeRedeemedCanStillBeSold() {
    depository.trade("T", delivery(ALFA, BETA).titles(1000));
    redeem();
    depository.at(PAY, "09:00");
    depository.deposit(GAMA, "900");
    depository.trade("SALE", delivery(BETA, GAMA).pesos("900").settling(PAY));
    depository.cycle();

    assertThat(market.titles(BOND)).containsExactly(0L, 900L, 100L);
  }

  @Test
  void aDifferentiatedPaymentIsDebitedAtTheClose() {
    depository.trade("T", delivery(ALFA, BETA).titles(1000));
    market.send(
        ALFA,
        new AnnounceEntitlement("E", null, BOND, null, PAY, interest("7.2", 50L), true, null));
    depository.at(PAY, "09:00");
    depository.deposit(ALFA, "100");
    depository.cycle();
    market.send(ALFA, new SetHolderAmount("S", "E", own(BETA), Money.pesos("70")));
    depository.at(PAY, "18:30");

    assertThat(depository.sentTo(Party.SPEI, TransferOrder.class))
        .extracting(TransferOrder::amount)
        .containsExactly(Money.pesos("30"), Money.pesos("70"));
  }

  @Test
  void anAgentThatIsNotTheIssuerIsNeverDebited() {
    market.appoint(BOND, ALFA, false);
    depository.trade("T", delivery(ALFA, BETA).titles(1000));
    redeem();
    depository.at(PAY, "09:00");
    depository.deposit(ALFA, "10000");
    depository.at(PAY, "18:30");

    assertThat(market.outcomes()).containsExactly("defaulted 10000.00");
  }
}
