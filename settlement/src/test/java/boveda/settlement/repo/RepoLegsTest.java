package boveda.settlement.repo;

import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.repo.RepoMarket.BORROWER;
import static boveda.settlement.repo.RepoMarket.LENDER;
import static boveda.settlement.repo.RepoMarket.fixed;
import static boveda.settlement.repo.RepoMarket.march;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Draft;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.RepoTerms;
import boveda.settlement.market.CalendarDay;
import boveda.settlement.market.PutCalendarDay;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Party;
import boveda.settlement.repo.contract.PutFixing;
import boveda.settlement.repo.contract.Repo;
import boveda.settlement.repo.ending.CertificateLine;
import boveda.settlement.repo.ending.CertifyDefault;
import boveda.settlement.repo.ending.EndForDefault;
import boveda.settlement.repo.margin.Valuation;
import boveda.settlement.repo.terms.EndRepoTerms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepoLegsTest {
  private final RepoMarket market = new RepoMarket();
  private final Depository depository = market.depository;

  @ParameterizedTest
  @CsvSource({
    "30, 7.2,     ,     , pending-settlement",
    "30, 7.25,    ,     , pending-match REPO",
    "31, 7.2,     ,     , pending-match TERM",
    "30, 7.2, TIIE,     , pending-match REPO",
    "30,    ,     , 0.25, pending-match REPO"
  })
  void bothSidesMustAgreeOnRateAndMaturity(
      int maturity, BigDecimal rate, String reference, BigDecimal spread, String state) {
    Draft draft = market.draft(100, "1000");
    market.instruct("A", draft, fixed(march(30), "7.20"));
    market.instruct(
        "B", draft.mirrored(), new RepoTerms(march(maturity), rate, reference, spread, null));
    assertThat(List.of(depository.state("A"), depository.state("B"))).containsOnly(state);
  }

  /** 1,000 at -99% for 373 days would close at -25.75, and the other above the largest amount. */
  @ParameterizedTest
  @CsvSource({"1000, -99, 2027-03-10", "999999999999.99, 99, 2026-03-03"})
  void aRepoThatCouldNeverCloseIsRejected(String price, String rate, LocalDate maturity) {
    assertThat(market.instruct("A", market.draft(100, price), fixed(maturity, rate)))
        .isEqualTo("DMON");
  }

  @Test
  void aRepoNeverMatchesAnOutrightTrade() {
    Draft draft = market.draft(100, "1000");
    market.instruct("A", draft, fixed(march(30), "7.20"));
    depository.instruct("B", draft.mirrored());
    assertThat(depository.state("A")).isEqualTo("pending-match SETR");
  }

  @Test
  void aSpreadAloneFloatsOnTheUsualReferenceRate() {
    Draft draft = market.draft(100, "1000");
    market.instruct("A", draft, new RepoTerms(march(30), null, null, new BigDecimal("0.00"), null));
    market.instruct("B", draft.mirrored(), new RepoTerms(march(30), null, "tiie", null, null));
    assertThat(depository.state("A")).isEqualTo("pending-settlement");
  }

  @ParameterizedTest
  @CsvSource({
    "2, 7.2, DDAT",
    "7, 7.2, DDAT",
    "16, 7.2, DDAT",
    "30, 100, NARR",
    "30, -0.5, accepted"
  })
  void termsAreChecked(int maturity, String rate, String code) {
    assertThat(market.instruct("A", market.draft(100, "1000"), fixed(march(maturity), rate)))
        .isEqualTo(code);
  }

  @Test
  void aRepoIsAgainstPaymentAtHomeAndOfTheRightType() {
    RepoTerms terms = fixed(march(30), "7.2");
    assertThat(market.instruct("A", market.draft(100, "1").against(null), terms)).isEqualTo("DMON");
    assertThat(market.instruct("B", Draft.abroad(ALFA, Movement.DELIVER).pesos("1"), terms))
        .isEqualTo("DEPT");
    assertThat(
            Depository.code(
                depository.send(ALFA, new Instruct(market.draft(100, "1").terms("C").with(terms)))))
        .isEqualTo("SETR");
  }

  @Test
  void theClosingLegPaysThePricePlusThePremium() {
    market.openUntil(30);
    assertThat(depository.titles(BETA, BOND)).isEqualTo(1_000_000);
    market.at(27, "18:00");
    assertThat(market.closingLegs()).containsExactly("2026-03-30 1000000 10056000.00 matched");
    market.at(30, "09:00");
    depository.deposit(ALFA, "10056000");
    depository.cycle();
    assertThat(depository.pesos(BETA)).isEqualTo("10056000.00");
    assertThat(depository.titles(ALFA, BOND)).isEqualTo(3_000_000);
    assertThat(market.repo().state()).isEqualTo(Repo.State.CLOSED);
  }

  @Test
  void onlyWhatOpenedIsClosed() {
    depository.deposit(BETA, "4000000");
    market.trade("R", market.draft(1_000_000, "10000000"), fixed(march(12), "7.20"));
    market.at(2, "18:00");
    assertThat(market.margin(LENDER)).isEqualTo("80000.00 80000.00 0.00");
    market.at(11, "18:00");
    assertThat(market.closingLegs()).containsExactly("2026-03-12 400000 4008000.00 matched");
  }

  @Test
  void aRepoThatNeverOpensLapses() {
    market.trade("R", market.draft(1_000_000, "10000000"), fixed(march(12), "7.20"));
    market.at(12, "18:00");
    assertThat(market.repo().state()).isEqualTo(Repo.State.LAPSED);
    assertThat(market.closingLegs()).isEmpty();
    assertThat(depository.rows(Valuation.class)).isEmpty();
  }

  @Test
  void aClosingLegThatFailsIsReportedAndStaysOwed() {
    market.openUntil(12).at(12, "09:00");
    depository.deposit(ALFA, "2505000");
    market.close(12, "10");
    assertThat(market.repo().state()).isEqualTo(Repo.State.OVERDUE);
    assertThat(market.sheet(LENDER, "repo-overdue"))
        .singleElement()
        .asString()
        .startsWith("R',")
        .endsWith("2026-03-12,750000,7515000.00");
    assertThat(market.exceptions()).anyMatch(detail -> detail.contains("is still owed"));
    // 7,515,000 x 1.02 - 7,500,000
    assertThat(market.margin(LENDER)).startsWith("165300.00");
    market.at(13, "09:00");
    depository.deposit(ALFA, "7515000");
    depository.cycle();
    assertThat(market.closingLegs())
        .containsExactly(
            "2026-03-12 1000000 10020000.00 partially-settled",
            "2026-03-13 750000 7515000.00 settled");
    assertThat(market.repo().state()).isEqualTo(Repo.State.CLOSED);
  }

  @Test
  void aFloatingPremiumTakesEachDaysFixingAndWaitsForAMissingOne() {
    market.at(5, "09:00");
    market.open(new RepoTerms(march(10), null, "TIIE", new BigDecimal("0.20"), null));
    fix(5, "7.00");
    fix(6, "7.36");
    market.at(10, "09:00");
    assertThat(market.closingLegs()).isEmpty();
    assertThat(market.exceptions())
        .anyMatch(detail -> detail.endsWith("no fixing of TIIE for 2026-03-09"));
    fix(9, "6.64");
    depository.deposit(ALFA, "10010200");
    depository.cycle();
    // 7.20% for a day, 7.56% for the three from Friday, and 6.84% for one
    assertThat(market.closingLegs()).containsExactly("2026-03-10 1000000 10010200.00 settled");
  }

  @Test
  void aCloseOutAmountFollowsTheCalendarWithNoNeedOfARestart() {
    market.at(6, "09:00");
    market.open(new RepoTerms(march(30), null, "TIIE", null, null));
    fix(6, "7.20");
    depository.send(BETA, new EndForDefault("E", LENDER, BORROWER, null));
    depository.send(
        Party.OPERATOR, new PutCalendarDay("S", "ana", new CalendarDay(march(7), true)));
    depository.send(BETA, new CertifyDefault("C", LENDER, BORROWER));

    // Three days at Friday's rate, and then unknown, as Saturday needs a fixing of its own.
    assertThat(depository.rows(CertificateLine.class))
        .extracting(CertificateLine::amount)
        .containsExactly(1_000_600_000L, null);
  }

  @Test
  void aMaturityThatBecomesAHolidayMovesWithItsPremium() {
    market.openUntil(12);
    market.operate(new PutCalendarDay("H", "ana", new CalendarDay(march(12), false)));
    market.at(11, "18:00");
    assertThat(market.closingLegs()).containsExactly("2026-03-13 1000000 10022000.00 matched");
  }

  /** Monday 16 March is a holiday, so the third business day after the 12th is the 18th. */
  @ParameterizedTest
  @CsvSource({"18, false", "19, true"})
  void onlyMoreThanThreeBusinessDaysAreMargined(int maturity, boolean margined) {
    market.at(12, "09:00");
    market.openUntil(maturity).at(12, "18:00");
    assertThat(market.repo().isMargined()).isEqualTo(margined);
    assertThat(depository.rows(Valuation.class)).hasSize(margined ? 1 : 0);
  }

  @Test
  void accountsThatAreNotEnrolledAreNotMargined() {
    market.send(LENDER, new EndRepoTerms("E", LENDER, RepoMarket.BORROWER));
    assertThat(market.openUntil(30).repo().isMargined()).isFalse();
  }

  private void fix(int day, String percent) {
    market.operate(
        new PutFixing(market.reference(), "ana", "TIIE", march(day), new BigDecimal(percent)));
  }
}
