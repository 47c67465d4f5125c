package boveda.settlement.rsp;

import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.fixture.Sample.DAY;
import static boveda.settlement.fixture.Sample.GAMA;
import static boveda.settlement.rsp.RspMarket.own;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.corporate.allocation.Ratio;
import boveda.settlement.corporate.event.Event;
import boveda.settlement.corporate.issuer.AnnounceEntitlement;
import boveda.settlement.corporate.issuer.Benefit;
import boveda.settlement.corporate.issuer.FundEntitlement;
import boveda.settlement.corporate.issuer.PutAgent;
import boveda.settlement.domestic.ConfirmDeposit;
import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Draft;
import boveda.settlement.fixture.Sample;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.market.PutSecurity;
import boveda.settlement.model.Isin;
import boveda.settlement.model.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Alfa owns all 1,000 titles of 10, and Banco de México keeps 500 of them for 4,900 that are
 * overdue.
 */
class RspEventsTest {
  private static final LocalDate PAY = DAY.plusDays(7);
  private static final Isin NEW_BOND = Isin.completing("MX0TST00009");

  private final RspMarket market = new RspMarket();
  private final Depository depository = market.depository;

  @BeforeEach
  void borrow() {
    market.operate(new PutAgent("AGENT", "ops", BOND, GAMA, false));
    market.borrow(ALFA, "R1", 500);
    market.spend(ALFA, "4900");
  }

  @ParameterizedTest(name = "{0} of {1}")
  @CsvSource(
      delimiter = '|',
      value = {
        "INTEREST|100|500 free, 500 held, 100.00 cash, 4900.00 owed",
        "CAPITAL|2000|500 free, 500 held, 1000.00 cash, 3900.00 owed",
        "REDEMPTION|3000|200 free, 500 held, 3000.00 cash, 4900.00 owed",
        "REDEMPTION|7000|0 free, 300 held, 5000.00 cash, 2900.00 owed",
        "REDEMPTION|9900|10 free, 0 held, 5000.00 cash, 0.00 owed",
        "REDEMPTION|10000|0 free, 0 held, 5100.00 cash, 0.00 owed"
      })
  void incomeIsTheMembersAndPrincipalRepays(Benefit.Kind kind, String pesos, String position) {
    String event =
        announce(new Benefit(kind, Money.pesos(pesos), null, null, null, null, null, null, null));
    depository.deposit(GAMA, pesos);
    market.send(GAMA, new FundEntitlement("FUND", event, Money.pesos(pesos), null));
    depository.at(PAY, "09:00");

    assertThat(market.position(ALFA)).isEqualTo(position);
  }

  @Test
  void titlesGivenInExchangeAreHeldInTheirPlace() {
    market.operate(new PutSecurity("NEW", "ops", Sample.local(NEW_BOND, "BI", "NUEVO")));
    depository.instruct(
        "IN",
        Draft.receipt(GAMA, GAMA)
            .of(NEW_BOND)
            .titles(2000)
            .agent(SettlementParty.of(Sample.HERE, null)));
    market.operate(new ConfirmDeposit("VAULT", "ops", GAMA, "IN"));
    String event =
        announce(
            new Benefit(
                Benefit.Kind.EXCHANGE,
                null,
                null,
                null,
                null,
                null,
                NEW_BOND,
                new Ratio(new BigDecimal("2"), BigDecimal.ONE),
                own(GAMA)));
    market.send(GAMA, new FundEntitlement("FUND", event, null, 2000L));
    depository.at(PAY, "09:00");
    assertThat(market.position(ALFA)).isEqualTo("0 free, 0 held, 0.00 cash, 4900.00 owed");
    assertThat(market.held(ALFA, NEW_BOND)).isEqualTo(1000);

    depository.deposit(ALFA, "4900");
    market.end(ALFA, "R1", null);
    assertThat(depository.titles(ALFA, NEW_BOND)).isEqualTo(2000);
  }

  private String announce(Benefit benefit) {
    assertThat(
            market.send(
                GAMA, new AnnounceEntitlement("EVENT", null, BOND, null, PAY, benefit, null, null)))
        .isEqualTo("accepted");
    return depository.rows(Event.class).get(0).reference();
  }
}
