package boveda.settlement.repo;

import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.fixture.Sample.GAMA;
import static boveda.settlement.repo.RepoMarket.BORROWER;
import static boveda.settlement.repo.RepoMarket.LENDER;
import static boveda.settlement.repo.RepoMarket.fixed;
import static boveda.settlement.repo.RepoMarket.march;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.cash.ResumeSpei;
import boveda.settlement.cash.SuspendSpei;
import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Draft;
import boveda.settlement.issue.ResumeSecurity;
import boveda.settlement.issue.SuspendSecurity;
import boveda.settlement.market.Agreement;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Money;
import boveda.settlement.repo.collateral.DebitTrust;
import boveda.settlement.repo.collateral.ReuseCollateral;
import boveda.settlement.repo.contract.Repo;
import boveda.settlement.repo.ending.EndForDefault;
import boveda.settlement.repo.ending.EnforceCollateral;
import boveda.settlement.repo.terms.EndRepoTerms;
import boveda.settlement.suspension.SuspendMember;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Beta has lent 10,000,000.00 against 1,000,000 titles, and holds 30,000 more and 5,000.00 as
 * collateral.
 */
class DefaultsTest {
  private final RepoMarket market = new RepoMarket().openUntil(30);
  private final Depository depository = market.depository;

  @BeforeEach
  void giveCollateral() {
    market.agree(LENDER, true, Agreement.Income.AT_CLOSE);
    market.accept(LENDER, "BI");
    market.accept(LENDER, "FX");
    market.credit(BORROWER, "5000");
    market.close(2, "10");
    market.at(3, "09:30");
    market.deliver(BORROWER, BOND, 30_000);
    market.deliverCash(BORROWER, "5000");
  }

  private String declare() {
    return market.send(LENDER, new EndForDefault(market.reference(), LENDER, BORROWER, null));
  }

  private String enforce(AccountId creditor, @Nullable Long titles, @Nullable Boolean recover) {
    return market.operate(
        new EnforceCollateral(
            market.reference(),
            "ana",
            creditor,
            RepoMarket.PAIR.other(creditor),
            titles == null ? null : BOND,
            titles,
            null,
            recover));
  }

  @Test
  void aFailedLegIsClosedOutAndNeverInstructedAgain() {
    declare();
    market.close(4, "10");
    assertThat(market.repo().state()).isEqualTo(Repo.State.CLOSED_OUT);
    assertThat(market.sheet(LENDER, "default-certificate"))
        .anyMatch(row -> row.endsWith("1000000,10004000.00,2026-03-04"));
    assertThat(market.valuation().isOpen()).as("the collateral is called back").isFalse();

    market.repay(18, "10004000");

    assertThat(market.closingLegs()).containsExactly("2026-03-04 1000000 10004000.00 cancelled");
    assertThat(depository.titles(BETA, BOND)).isEqualTo(1_000_000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLegThatASuspensionStopsIsInstructedAgain(boolean spei) {
    declare();
    market.operate(
        spei ? new SuspendSpei("S", "ana", BETA) : new SuspendSecurity("S", "ana", BOND, "count"));
    market.repay(4, "10004000");
    market.at(5, "09:00");
    market.operate(
        spei ? new ResumeSpei("R", "ana", BETA) : new ResumeSecurity("R", "ana", BOND, null));
    market.repay(5, "10004000");

    assertThat(market.repo().state()).isEqualTo(Repo.State.CLOSED);
    assertThat(depository.titles(BETA, BOND)).isZero();
    assertThat(market.pesosReceived(BETA)).isEqualTo("10004000.00");
  }

  @Test
  void aSuspendedBorrowerIsClosedOutAndItsCollateralEnforced() {
    market.operate(new SuspendMember("S", "ana", BORROWER.member(), "insolvent"));
    declare();
    market.repay(4, "10004000");
    market.close(4, "10");
    market.at(5, "09:00");
    enforce(LENDER, null, null);

    assertThat(market.repo().state()).isEqualTo(Repo.State.CLOSED_OUT);
    assertThat(depository.titles(BETA, BOND)).isEqualTo(1_030_000);
    assertThat(depository.pesos(BORROWER.member())).isEqualTo("10004000.00");
  }

  @Test
  void collateralInASuspendedSecurityIsNotEnforced() {
    declare();
    market.operate(new SuspendSecurity("S", "ana", BOND, "count"));

    assertThat(enforce(LENDER, null, null)).isNotEqualTo("accepted");
    assertThat(depository.titles(BETA, BOND)).isEqualTo(1_000_000);

    market.operate(new ResumeSecurity("R", "ana", BOND, null));
    enforce(LENDER, null, null);
    assertThat(depository.titles(BETA, BOND)).isEqualTo(1_030_000);
  }

  @Test
  void itEndsReposThatAreShortOrHaveNotOpened() {
    depository.deposit(BETA, "100");
    market.trade("SHORT", market.draft(10, "100"), fixed(march(5), "7.20"));
    market.trade("LATER", market.draft(10, "100").settling(march(9)), fixed(march(20), "7.20"));
    depository.cycle();
    declare();
    market.at(5, "09:00");

    assertThat(depository.rows(Repo.class))
        .extracting(Repo::state)
        .containsExactly(Repo.State.CLOSED_OUT, Repo.State.CLOSED_OUT, Repo.State.LAPSED);
    assertThat(depository.state("LATER'")).isEqualTo("cancelled CANS");
  }

  @Test
  void anOverdueRepoCanBeEndedEvenWithoutTerms() {
    AccountId gama = MarketEvents.AGENT;
    depository.deposit(GAMA, "100");
    market.trade(
        "G",
        Draft.delivery(ALFA, GAMA).titles(10).pesos("100").traded(march(3)).settling(march(3)),
        fixed(march(4), "7.20"));
    depository.cycle();
    assertThat(market.send(gama, new EndForDefault("D1", gama, BORROWER, null))).isEqualTo("SAFE");
    market.at(5, "09:00");
    assertThat(market.send(gama, new EndForDefault("D2", gama, BORROWER, null)))
        .isEqualTo("accepted");
    market.at(6, "09:00");

    assertThat(depository.rows(Repo.class).get(1).state()).isEqualTo(Repo.State.CLOSED_OUT);
  }

  @Test
  void enforcementGivesTheCreditorTitlesAndCashOnce() {
    market.send(LENDER, new ReuseCollateral("U", LENDER, BORROWER, BOND, 10_000));
    assertThat(enforce(LENDER, null, null)).as("before any default").isEqualTo("NRGN");
    declare();
    assertThat(enforce(BORROWER, null, true)).as("for the defaulter").isEqualTo("NRGN");
    market.at(9, "10:00");
    assertThat(enforce(LENDER, 30_001L, null)).isEqualTo("LACK");
    assertThat(enforce(LENDER, 5000L, null)).isEqualTo("accepted");
    assertThat(enforce(LENDER, null, null)).isEqualTo("accepted");
    assertThat(enforce(LENDER, null, null)).isEqualTo("LACK");

    assertThat(market.collateral()).isEmpty();
    assertThat(depository.titles(BETA, BOND)).isEqualTo(1_030_000);
    assertThat(market.operate(new DebitTrust("W", "ana", BETA, Money.pesos("5000"))))
        .isEqualTo("accepted");
    assertThat(market.send(LENDER, new EndRepoTerms("T", LENDER, BORROWER))).isEqualTo("accepted");
  }

  @Test
  void aGiverRecoversItsCollateralFromAHolderInDefault() {
    market.send(BORROWER, new EndForDefault("D", BORROWER, LENDER, null));

    assertThat(enforce(BORROWER, null, true)).isEqualTo("accepted");
    assertThat(depository.titles(ALFA, BOND)).isEqualTo(2_000_000);
  }

  @Test
  void nothingIsEnforcedOnceTheRepoHasClosed() {
    declare();
    market.repay(4, "10004000");

    assertThat(enforce(LENDER, null, null)).isEqualTo("NRGN");
  }
}
