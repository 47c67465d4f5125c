package boveda.settlement.corporate;

import static boveda.settlement.fixture.Depository.code;
import static boveda.settlement.fixture.Draft.delivery;
import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.fixture.Sample.DAY;
import static boveda.settlement.fixture.Sample.GAMA;
import static boveda.settlement.fixture.Sample.SHARE;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.corporate.allocation.Ratio;
import boveda.settlement.corporate.event.Event;
import boveda.settlement.corporate.event.EventNotice;
import boveda.settlement.corporate.event.PaymentNotice;
import boveda.settlement.corporate.issuer.AnnounceEntitlement;
import boveda.settlement.corporate.issuer.Benefit;
import boveda.settlement.corporate.issuer.FundEntitlement;
import boveda.settlement.corporate.issuer.PostponeEntitlement;
import boveda.settlement.corporate.issuer.PutAgent;
import boveda.settlement.corporate.issuer.PutTaxStatus;
import boveda.settlement.corporate.issuer.RemitTax;
import boveda.settlement.corporate.issuer.SetHolderAmount;
import boveda.settlement.corporate.issuer.WithdrawEntitlement;
import boveda.settlement.desk.Tabular;
import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Sample;
import boveda.settlement.market.CalendarDay;
import boveda.settlement.market.PutCalendarDay;
import boveda.settlement.market.Security;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gama is the agent of the bond, whose 1,000 titles of 10 are Alfa's 600 and Beta's 400. */
class DomesticEventsTest {
  private static final LocalDate PAY = DAY.plusDays(7);

  private final Depository depository = new Depository();
  private int sent;

  @BeforeEach
  void appoint() {
    depository.trade("T0", delivery(ALFA, BETA).titles(400));
    depository.send(Party.OPERATOR, new PutAgent("AG", "ops", BOND, GAMA, false));
  }

  private static Benefit of(Benefit.Kind kind, @Nullable String pesos) {
    return new Benefit(
        kind, pesos == null ? null : Money.pesos(pesos), null, null, null, null, null, null, null);
  }

  /** 10,000 x 7.2% / 360 x 50 = 100.00, times the factor. */
  private static Benefit interest(String factor) {
    return new Benefit(
        Benefit.Kind.INTEREST,
        null,
        null,
        new BigDecimal("7.2"),
        50L,
        new BigDecimal(factor),
        null,
        null,
        null);
  }

  private String announce(String reference, Benefit benefit, boolean differentiated) {
    return code(
        depository.send(
            GAMA,
            new AnnounceEntitlement(
                reference, null, BOND, null, PAY, benefit, differentiated, null)));
  }

  private void fund(String event, String pesos) {
    depository.restart();
    depository.deposit(GAMA, pesos);
    assertThat(
            code(
                depository.send(
                    GAMA, new FundEntitlement("F" + ++sent, event, Money.pesos(pesos), null))))
        .isEqualTo("accepted");
  }

  private List<String> pesos() {
    return Stream.of(ALFA, BETA, GAMA).map(depository::pesos).toList();
  }

  private List<String> outcomes() {
    return depository.sentTo(Party.CNBV, Tabular.class).stream()
        .map(Tabular::report)
        .filter(report -> report.name().equals("entitlement-outcome"))
        .map(report -> report.rows().get(0).get(6) + " " + report.rows().get(0).get(9))
        .toList();
  }

  @Test
  void aRecordDateThatBecomesAHolidayOvernightDoesNotDelayThePayment() {
    LocalDate friday = PAY.minusDays(3);
    announce("E", interest("1"), false);
    depository.at(friday.minusDays(1), "19:00");
    depository.send(Party.OPERATOR, new PutCalendarDay("H", "ops", new CalendarDay(friday, false)));

    depository.at(PAY, "09:00");
    fund(depository.rows(Event.class).get(0).reference(), "100.00");

    assertThat(pesos()).containsExactly("60.00", "40.00", "0.00");
  }

  @Test
  void interestGoesToTheHoldersOfTheRecordDateAndTheSurplusBack() {
    announce("E", interest("1.5"), false);
    depository.at(PAY, "09:00");
    depository.trade("T1", delivery(ALFA, BETA).titles(600).settling(PAY));
    fund("E", "151.00");
    assertThat(pesos()).containsExactly("90.00", "60.00", "1.00");
  }

  @Test
  void fundsGivenAheadSurviveTheSweepAndArePaidAtTheOpening() {
    announce("E", interest("1"), false);
    fund("E", "100.00");
    assertThat(pesos()).containsExactly("0.00", "0.00", "0.00");
    depository.at(PAY, "08:00");
    assertThat(pesos()).containsExactly("60.00", "40.00", "0.00");
  }

  @Test
  void onlyTheAgentAnnouncesAndFiveBusinessDaysAhead() {
    assertThat(
            code(
                depository.send(
                    ALFA,
                    new AnnounceEntitlement(
                        "A", null, BOND, null, PAY, interest("1"), null, null))))
        .isEqualTo("AG01");
    assertThat(
            code(
                depository.send(
                    GAMA,
                    new AnnounceEntitlement(
                        "B", null, BOND, null, DAY.plusDays(4), interest("1"), null, null))))
        .isEqualTo("LATE");
    assertThat(announce("C", of(Benefit.Kind.REDEMPTION, "15.00"), false)).isEqualTo("DMON");
    assertThat(announce("D", of(Benefit.Kind.CAPITAL, "10000.00"), false)).isEqualTo("DMON");
  }

  @Test
  void anUpdateAndAWithdrawalKeepTheFolioAndReturnTheFunds() {
    announce("E", interest("1"), false);
    depository.send(
        GAMA, new AnnounceEntitlement("E2", "E", BOND, null, PAY, interest("2"), null, null));
    fund("E", "200.00");
    depository.send(GAMA, new WithdrawEntitlement("W", "E", "in error"));
    assertThat(depository.sentTo(ALFA, EventNotice.class))
        .extracting(EventNotice::purpose)
        .containsExactly(
            EventNotice.Purpose.NEW,
            EventNotice.Purpose.REPLACEMENT,
            EventNotice.Purpose.WITHDRAWAL);
    assertThat(depository.rows(Event.class)).hasSize(1);
    assertThat(depository.pesos(GAMA)).isEqualTo("200.00");
  }

  @Test
  void aShortfallIsPaidProRataReportedAndCanBeMadeGood() {
    announce("E", interest("1"), false);
    fund("E", "33.33");
    depository.at(PAY.plusDays(1), "09:00");
    assertThat(outcomes()).containsExactly("partly-defaulted 66.67");
    assertThat(code(depository.send(GAMA, new WithdrawEntitlement("W", "E", "no"))))
        .isEqualTo("LATE");
    fund("E", "66.67");
    assertThat(depository.sentTo(BETA, PaymentNotice.class))
        .extracting(notice -> notice.flows().get(0).amount())
        .containsExactly(1333L, 2667L);
  }

  @Test
  void aPostponementIsReportedAndIsNoDefault() {
    announce("E", interest("1"), false);
    depository.at(PAY, "09:00");
    depository.send(GAMA, new PostponeEntitlement("P", "E", PAY.plusDays(2), "agreed"));
    depository.at(PAY.plusDays(2), "09:00");
    assertThat(outcomes()).containsExactly("postponed 100.00");
    depository.at(PAY.plusDays(4), "09:00");
    assertThat(outcomes()).containsExactly("postponed 100.00", "defaulted 100.00");
  }

  @Test
  void theAgentSetsADifferentiatedAmountEvenToZero() {
    announce("E", interest("1"), true);
    depository.at(PAY, "09:00");
    depository.send(
        GAMA, new SetHolderAmount("S", "E", AccountId.of(Sample.account(BETA)), Money.pesos("0")));
    fund("E", "60.00");
    assertThat(pesos()).containsExactly("60.00", "0.00", "0.00");
    assertThat(depository.sentTo(BETA, PaymentNotice.class)).hasSize(1);
    assertThat(outcomes()).containsExactly("differentiated 0.00");
  }

  @ParameterizedTest
  @CsvSource({"2026-12-31, 38.00, 2.00", "2026-03-06, 36.00, 4.00"})
  void aTreatyRateAppliesWhileItIsDocumented(LocalDate until, String net, String tax) {
    depository.send(
        Party.OPERATOR, new PutTaxStatus("X", "ops", BETA, "US", null, new BigDecimal("5"), until));
    announce("E", of(Benefit.Kind.DIVIDEND, "100.00"), false);
    depository.at(PAY, "09:00");
    fund("E", "100.00");
    depository.send(Party.OPERATOR, new RemitTax("R", "ops", GAMA, Money.pesos(tax)));
    assertThat(pesos()).containsExactly("60.00", net, tax);
  }

  @Test
  void capitalLowersTheFaceValueButNotTheSameDaysInterest() {
    announce("C", of(Benefit.Kind.CAPITAL, "2500.00"), false);
    announce("I", interest("1"), false);
    depository.at(PAY, "09:00");
    fund("C", "2500.00");
    fund("I", "100.00");
    assertThat(pesos()).containsExactly("1560.00", "1040.00", "0.00");
    assertThat(depository.rows(Security.class))
        .filteredOn(security -> security.isin().equals(BOND))
        .singleElement()
        .extracting(security -> security.faceValue().toPlainString())
        .isEqualTo("7.5");
  }

  @Test
  void aRedemptionTakesWhatItsFundsCoverAndTheLastCancelsWhatIsOpen() {
    announce("E", of(Benefit.Kind.REDEMPTION, null), false);
    depository.trade("T1", delivery(ALFA, BETA).settling(PAY.plusDays(3)));
    fund("E", "1005.00");
    depository.at(PAY.plusDays(1), "09:00");
    assertThat(List.of(depository.titles(ALFA, BOND), depository.titles(BETA, BOND)))
        .containsExactly(540L, 360L);
    fund("E", "8995.00");
    assertThat(pesos()).containsExactly("5400.00", "3600.00", "0.00");
    assertThat(List.of(depository.state("T1"), depository.state("T1'")))
        .containsOnly("cancelled CANS");
  }

  @ParameterizedTest
  @CsvSource({"STOCK_DIVIDEND, 600", "EXCHANGE, 0"})
  void titlesAreGivenFreeOrAgainstTheOld(Benefit.Kind kind, long left) {
    depository.trade("T1", delivery(BETA, GAMA).of(SHARE).titles(1000));
    announce(
        "E",
        new Benefit(
            kind,
            null,
            null,
            null,
            null,
            null,
            SHARE,
            Ratio.of(1, 7),
            AccountId.of(Sample.account(GAMA))),
        false);
    depository.send(GAMA, new FundEntitlement("F", "E", null, 150L));
    depository.at(PAY, "09:00");
    assertThat(Stream.of(ALFA, BETA, GAMA).map(member -> depository.titles(member, SHARE)))
        .containsExactly(85L, 57L, 858L);
    assertThat(depository.titles(ALFA, BOND)).isEqualTo(left);
  }
}
