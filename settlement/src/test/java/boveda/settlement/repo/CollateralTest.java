package boveda.settlement.repo;

import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.fixture.Sample.SHARE;
import static boveda.settlement.repo.RepoMarket.BORROWER;
import static boveda.settlement.repo.RepoMarket.LENDER;
import static boveda.settlement.repo.RepoMarket.march;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Sample;
import boveda.settlement.instruction.Status;
import boveda.settlement.market.Agreement;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Money;
import boveda.settlement.repo.collateral.CollateralMove;
import boveda.settlement.repo.collateral.DebitTrust;
import boveda.settlement.repo.collateral.DeliverCollateral;
import boveda.settlement.repo.collateral.ReleaseCollateral;
import boveda.settlement.repo.collateral.ReuseCollateral;
import boveda.settlement.repo.collateral.ReusedCollateral;
import boveda.settlement.repo.collateral.ShareYield;
import boveda.settlement.repo.margin.Valuation;
import boveda.settlement.repo.terms.AcceptAsset;
import boveda.settlement.repo.terms.ChangeVendor;
import boveda.settlement.repo.terms.DeclineAsset;
import boveda.settlement.repo.terms.EndRepoTerms;
import boveda.settlement.repo.terms.PutSecurityProfile;
import boveda.settlement.repo.terms.SetRepoTerms;
import boveda.settlement.suspension.ResumeMember;
import boveda.settlement.suspension.SuspendMember;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On 3 March the borrower owes a call of 200,000.00, and a title of the bond counts for 9.80. */
class CollateralTest {
  private final RepoMarket market = new RepoMarket().openUntil(30);
  private final Depository depository = market.depository;

  @BeforeEach
  void call() {
    market.accept(LENDER, "BI");
    market.accept(LENDER, "FX");
    market.close(2, "10");
    market.at(3, "08:30");
  }

  @ParameterizedTest
  @CsvSource({
    "08:59, 20409, LATE, MISSED",
    "09:00, 20409, accepted, MET",
    "14:30, 20409, accepted, MET",
    "14:31, 20409, LATE, MISSED",
    "10:00, 20408, accepted, MISSED"
  })
  void aCallIsMetInItsWindowAtAdjustedValue(
      String time, long titles, String code, Valuation.State state) {
    market.at(3, time);
    assertThat(market.deliver(BORROWER, BOND, titles)).isEqualTo(code);
    market.at(3, "15:00");
    assertThat(market.valuation().state()).isEqualTo(state);
  }

  @Test
  void collateralCountsInTheNextValuationEvenIfNoLongerEligible() {
    market.at(3, "09:00");
    market.deliver(BORROWER, BOND, 20_000);
    market.send(LENDER, new DeclineAsset("D", LENDER, "BI"));
    assertThat(market.deliver(BORROWER, BOND, 1)).isEqualTo("DSEC");
    market.close(3, "9.95");
    // 252,040 - 199,000 x 0.98
    assertThat(market.margin(LENDER)).startsWith("57020.00");
  }

  @ParameterizedTest
  @CsvSource({"90, mxAAA, accepted", "89, mxAAA, DSEC", "90, mxA, DSEC"})
  void eligibilityGoesByTermAndRating(long maxDays, String rating, String code) {
    market.at(3, "09:00");
    market.operate(new PutSecurityProfile("P", "ana", BOND, march(3).plusDays(90), rating));
    market.send(LENDER, new AcceptAsset("A", LENDER, "BI", maxDays, List.of("mxAAA", "mxAA")));
    assertThat(market.deliver(BORROWER, BOND, 1)).isEqualTo(code);
  }

  @Test
  void titlesWithoutAPriceAreNotTaken() {
    market.at(3, "09:00");
    market.accept(BORROWER, "1");
    assertThat(market.deliver(LENDER, SHARE, 1)).isEqualTo("DSEC");
  }

  @Test
  void aSuspendedGiversOrderWaitsUntilThatIsLifted() {
    market.at(3, "09:00");
    market.deliverCash(BORROWER, "200000");
    market.operate(new SuspendMember("S", "ana", ALFA, "insolvent"));
    market.credit(BORROWER, "200000");
    assertThat(market.deliver(BORROWER, BOND, 1)).isEqualTo("SAFE");
    assertThat(statuses()).containsExactly(Status.PENDING_SETTLEMENT);

    market.operate(new ResumeMember("L", "ana", ALFA));
    assertThat(statuses()).containsExactly(Status.SETTLED);
  }

  @Test
  void aShortDeliveryWaitsAndIsCancelledWithTheWindow() {
    market.at(3, "09:00");
    market.deliverCash(BORROWER, "200000");
    market.deliver(BORROWER, BOND, 2_000_001);
    assertThat(statuses()).containsExactly(Status.PENDING_SETTLEMENT, Status.PENDING_SETTLEMENT);
    market.credit(BORROWER, "200000");
    assertThat(market.valuation().state()).isEqualTo(Valuation.State.MET);
    market.at(3, "14:31");
    assertThat(statuses()).containsExactly(Status.SETTLED, Status.CANCELLED);
    assertThat(depository.titles(ALFA, BOND)).isEqualTo(2_000_000);
  }

  @Test
  void substitutionIsOverDeliveryAndThenTheHoldersRelease() {
    market.at(3, "09:00");
    market.deliver(BORROWER, BOND, 21_000);
    market.credit(BORROWER, "200000");
    market.deliverCash(BORROWER, "200000");
    assertThat(market.release(BORROWER, BOND, 21_000)).isEqualTo("LACK");
    assertThat(
            market.send(
                BORROWER, new ReleaseCollateral("X", LENDER, BORROWER, BOND, 1L, null, null)))
        .isEqualTo("SAFE");
    assertThat(market.release(LENDER, BOND, 21_001)).isEqualTo("LACK");
    assertThat(market.release(LENDER, BOND, 21_000)).isEqualTo("accepted");
    assertThat(depository.titles(ALFA, BOND)).isEqualTo(2_000_000);
    market.close(3, "9.95");
    assertThat(market.margin(LENDER)).startsWith("52040.00");
  }

  @Test
  void onlyCollateralWhoseTitleHasPassedIsReusedAndItStaysOwed() {
    market.at(3, "09:00");
    market.deliver(BORROWER, BOND, 20_000);
    assertThat(reuse(15_000)).isEqualTo("NARR");
    assertThat(passTitle()).isEqualTo("NARR");
    market.release(LENDER, BOND, 20_000);
    assertThat(passTitle()).isEqualTo("accepted");
    market.deliver(BORROWER, BOND, 20_000);
    assertThat(reuse(15_000)).isEqualTo("accepted");
    assertThat(reuse(5_001)).isEqualTo("LACK");
    assertThat(depository.titles(BETA, BOND)).isEqualTo(1_015_000);
    market.close(3, "9.95");
    assertThat(market.margin(LENDER)).startsWith("57020.00");
    market.at(4, "09:00");
    assertThat(market.release(LENDER, BOND, 20_000)).isEqualTo("accepted");
    assertThat(depository.titles(BETA, BOND)).isEqualTo(1_000_000);
    assertThat(depository.rows(ReusedCollateral.class)).noneMatch(ReusedCollateral::isOpen);
  }

  @Test
  void titlesComeOnlyFromThePairsAccountOrAnOwnOne() {
    market.at(3, "09:00");
    for (String from : List.of(Sample.ALFA_CLIENTS, "120020001")) {
      assertThat(
              market.send(
                  BORROWER,
                  new DeliverCollateral(
                      market.reference(), BORROWER, LENDER, BOND, 1L, null, AccountId.of(from))))
          .isEqualTo("SAFE");
    }
  }

  @Test
  void theVendorChangesOnlyWhenBothAsk() {
    assertThat(
            market.send(
                LENDER,
                new SetRepoTerms(
                    "T", LENDER, BORROWER, Money.pesos("0"), Money.pesos("0"), "pip", null)))
        .isEqualTo("NARR");
    market.send(LENDER, new ChangeVendor("V", LENDER, BORROWER, "PiP"));
    assertThat(depository.rows(Agreement.class))
        .extracting(Agreement::vendor)
        .containsOnly("valmer");
    market.send(BORROWER, new ChangeVendor("V", BORROWER, LENDER, "pip"));
    assertThat(depository.rows(Agreement.class)).extracting(Agreement::vendor).containsOnly("pip");
    assertThat(market.send(LENDER, new EndRepoTerms("E", LENDER, BORROWER))).isEqualTo("NARR");
  }

  @Test
  void theYieldGoesToTheGiversByDailyBalance() {
    market.at(3, "09:00");
    market.credit(BORROWER, "200000");
    market.deliverCash(BORROWER, "200000");
    assertThat(market.operate(new DebitTrust("D1", "ana", ALFA, Money.pesos("1"))))
        .isEqualTo("AM04");
    market.credit(LENDER, "290000");
    market.at(13, "09:00");
    market.operate(new DebitTrust("D2", "ana", BETA, Money.pesos("290000")));
    assertThat(shareYield()).isEqualTo("DDAT");
    market.at(LocalDate.of(2026, 4, 6), "09:00");
    assertThat(shareYield()).isEqualTo("accepted");
    // 200,000 for 29 days is twice 290,000 for 10.
    assertThat(market.sheet(BORROWER, "trust-yield"))
        .containsExactly("2026-03,12001,187096.77,666.67,666.67");
    assertThat(market.sheet(LENDER, "trust-yield"))
        .containsExactly("2026-03,12002,93548.39,333.33,333.33");
    assertThat(shareYield()).isEqualTo("AM05");
  }

  private String shareYield() {
    return market.operate(
        new ShareYield(market.reference(), "ana", "2026-03", Money.pesos("1000")));
  }

  private String reuse(long titles) {
    return market.send(
        LENDER, new ReuseCollateral(market.reference(), LENDER, BORROWER, BOND, titles));
  }

  private String passTitle() {
    return market.send(
        LENDER,
        new SetRepoTerms(
            market.reference(),
            LENDER,
            BORROWER,
            Money.pesos("0"),
            Money.pesos("0"),
            "valmer",
            true));
  }

  private List<Status> statuses() {
    return depository.rows(CollateralMove.class).stream().map(CollateralMove::status).toList();
  }
}
