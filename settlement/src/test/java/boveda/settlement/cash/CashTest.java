package boveda.settlement.cash;

import static boveda.settlement.fixture.Depository.code;
import static boveda.settlement.fixture.Draft.delivery;
import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.DAY;
import static boveda.settlement.fixture.Sample.GAMA;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.desk.Command;
import boveda.settlement.exceptions.ExceptionEntry;
import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Sample;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CashTest {
  private static final String ELSEWHERE = "002010077777777771";

  private final Depository depository = new Depository();

  private static Pay pay(
      String reference, String pesos, @Nullable Bic creditor, @Nullable String account) {
    return new Pay(
        reference, DAY, Money.pesos(pesos), null, null, creditor, null, account, null, null);
  }

  private static SettlementNotice notice(
      String key, String institution, String account, String pesos) {
    return new SettlementNotice(
        Rail.SPEI, DAY, key, institution, account, Money.pesos(pesos), null, null);
  }

  private TransferOrder withdraw40Of100() {
    depository.deposit(ALFA, "100");
    depository.send(ALFA, pay("W1", "40", null, ELSEWHERE));
    return depository.sentTo(Party.SPEI, TransferOrder.class).get(0);
  }

  private List<PaymentAdvice.Stage> stages() {
    return depository.sentTo(ALFA, PaymentAdvice.class).stream().map(PaymentAdvice::stage).toList();
  }

  @Test
  void aSweepAboveTheLargestAmountGoesAsSeveralOrders() {
    depository.deposit(ALFA, "999999999999.99");
    depository.deposit(ALFA, "500.00");

    depository.at("18:00");

    assertThat(depository.sentTo(Party.SPEI, TransferOrder.class))
        .extracting(order -> order.amount().toString())
        .contains("MXN 999999999999.99")
        .hasSize(2);
    assertThat(depository.pesos(ALFA)).isEqualTo("0.00");
  }

  @Test
  void aRepeatedNoticeCreditsOnceAndAnotherBankMayUseTheSameKey() {
    String clabe = Sample.member(ALFA).clabe().value();
    depository.send(Party.SPEI, notice("K1", "40012", clabe, "10"));
    depository.send(Party.SPEI, notice("K1", "40012", clabe, "10"));
    depository.send(Party.SPEI, notice("K1", "40002", clabe, "1"));
    depository.send(Party.SPEI, notice("K1", "40012", clabe, "500"));

    assertThat(depository.pesos(ALFA)).isEqualTo("11.00");
    assertThat(depository.rows(ExceptionEntry.class))
        .as("the same key for another amount")
        .hasSize(1);
  }

  @Test
  void aDepositForNobodyGoesBackOnceWithCauseOne() {
    depository.send(Party.SPEI, notice("K1", "40012", ELSEWHERE, "10"));
    depository.send(Party.SPEI, notice("K1", "40012", ELSEWHERE, "10"));

    assertThat(depository.sentTo(Party.SPEI, TransferReturn.class))
        .containsExactly(new TransferReturn(Rail.SPEI, DAY, "K1", Money.pesos("10"), 1));
    assertThat(depository.repeats()).isEmpty();
  }

  @Test
  void aWithdrawalIsDebitedOrderedAndSettledOnItsNotice() {
    TransferOrder order = withdraw40Of100();
    assertThat(order.institution()).isEqualTo("40002");
    assertThat(depository.pesos(ALFA)).isEqualTo("60.00");
    assertThat(
            code(
                depository.send(Party.SPEI, notice(order.trackingKey(), "90902", ELSEWHERE, "41"))))
        .isEqualTo("AM12");
    depository.send(Party.SPEI, notice(order.trackingKey(), "90902", ELSEWHERE, "40"));

    assertThat(stages()).containsExactly(PaymentAdvice.Stage.APPROVED, PaymentAdvice.Stage.SETTLED);
    assertThat(depository.balance(new BalanceKey(LedgerAccount.SPEI, Asset.PESOS)))
        .isEqualTo(-6000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aReturnIsCreditedOnceWhetherOrNotTheNoticeCameFirst(boolean noticeFirst) {
    TransferOrder order = withdraw40Of100();
    List<Command> messages =
        new ArrayList<>(
            List.of(
                new TransferReturn(Rail.SPEI, DAY, order.trackingKey(), order.amount(), 2),
                new TransferReturn(
                    Rail.SPEI, DAY.plusDays(1), order.trackingKey(), order.amount(), 2)));
    messages.add(noticeFirst ? 0 : 2, notice(order.trackingKey(), "90902", ELSEWHERE, "40"));
    messages.forEach(message -> depository.send(Party.SPEI, message));

    assertThat(depository.pesos(ALFA)).isEqualTo("100.00");
    assertThat(depository.balance(new BalanceKey(LedgerAccount.SPEI, Asset.PESOS)))
        .isEqualTo(-10_000);
    assertThat(stages()).endsWith(PaymentAdvice.Stage.RETURNED);
  }

  @Test
  void aReturnAfterHoursIsCreditedAtTheNextOpening() {
    TransferOrder order = withdraw40Of100();
    depository.at("20:00");
    depository.send(
        Party.SPEI, new TransferReturn(Rail.SPEI, DAY, order.trackingKey(), order.amount(), 1));
    assertThat(depository.pesos(ALFA)).isEqualTo("0.00");
    depository.at(DAY.plusDays(1), "08:00");
    assertThat(depository.pesos(ALFA)).isEqualTo("40.00");
  }

  @Test
  void membersPayEachOtherByBicClabeOrNumber() {
    depository.deposit(ALFA, "100");
    depository.send(ALFA, pay("T1", "1", Sample.bic(BETA), null));
    depository.send(ALFA, pay("T2", "2", null, Sample.member(BETA).clabe().value()));
    depository.send(ALFA, pay("T3", "4", null, "12002"));

    assertThat(depository.sentTo(BETA, CashAdvice.class))
        .extracting(one -> one.amount().minor())
        .containsExactly(100L, 200L, 400L);
    assertThat(depository.pesos(ALFA)).isEqualTo("93.00");
    assertThat(depository.sentTo(Party.SPEI, TransferOrder.class)).isEmpty();
  }

  @Test
  void siacHasItsOwnAccount() {
    depository.send(
        Party.SPEI,
        new SettlementNotice(
            Rail.SIAC,
            DAY,
            "S1",
            "2001",
            Sample.member(ALFA).clabe().value(),
            Money.pesos("9"),
            null,
            null));
    depository.send(ALFA, pay("W1", "4", null, "SIAC"));
    TransferOrder order = depository.sentTo(Party.SPEI, TransferOrder.class).get(0);
    depository.send(
        Party.SPEI,
        new SettlementNotice(
            order.rail(),
            DAY,
            order.trackingKey(),
            "90902",
            order.beneficiaryAccount(),
            order.amount(),
            null,
            null));

    assertThat(depository.balance(new BalanceKey(LedgerAccount.SIAC, Asset.PESOS))).isEqualTo(-500);
  }

  @Test
  void aFaultyOrderMovesNothing() {
    depository.deposit(ALFA, "100");
    List<Pay> orders =
        List.of(
            pay("1", "100.01", null, ELSEWHERE),
            pay("2", "0", null, ELSEWHERE),
            pay("3", "1", null, "002010077777777770"),
            pay("4", "1", Bic.of("NADAMXMM"), null),
            pay("5", "1", Sample.bic(GAMA), "12002"),
            new Pay(
                "6",
                DAY.plusDays(1),
                Money.pesos("1"),
                null,
                null,
                null,
                null,
                ELSEWHERE,
                null,
                null),
            new Pay(
                "7",
                DAY,
                new Money(Money.currency("USD"), 1),
                null,
                null,
                null,
                null,
                ELSEWHERE,
                null,
                null),
            new Pay("8", DAY, Money.pesos("1"), "12002", null, null, null, ELSEWHERE, null, null));

    assertThat(orders.stream().map(order -> code(depository.send(ALFA, order))))
        .containsExactly("AM04", "AM12", "AC01", "AC01", "AC01", "DT01", "AM03", "AG01");
    depository.at("16:16");
    assertThat(code(depository.send(ALFA, pay("9", "1", null, ELSEWHERE)))).isEqualTo("LATE");
    assertThat(depository.pesos(ALFA)).isEqualTo("100.00");
  }

  @Test
  void aSuspensionStopsOneMembersCashAndNothingElse() {
    depository.deposit(BETA, "10");
    depository.deposit(GAMA, "10");
    depository.send(Party.OPERATOR, new SuspendSpei("S1", "ops", BETA));
    depository.trade("STOPPED", delivery(ALFA, BETA).pesos("5"));
    depository.trade("FREE", delivery(ALFA, BETA));
    depository.trade("OTHER", delivery(ALFA, GAMA).pesos("5"));
    depository.cycle();

    assertThat(code(depository.send(BETA, pay("W1", "1", null, ELSEWHERE)))).isEqualTo("AG01");
    assertThat(Stream.of("STOPPED", "FREE", "OTHER").map(depository::state))
        .containsExactly("pending-settlement PRSY", "settled", "settled");
    depository.send(Party.OPERATOR, new ResumeSpei("S2", "ops", BETA));
    depository.cycle();
    assertThat(depository.state("STOPPED")).isEqualTo("settled");
  }

  @Test
  void aSuspendedSweepRunsWhenTheSuspensionEnds() {
    depository.deposit(BETA, "10");
    depository.send(Party.OPERATOR, new SuspendSpei("S1", "ops", null));
    depository.at("18:30");
    assertThat(depository.pesos(BETA)).isEqualTo("10.00");
    depository.send(Party.OPERATOR, new ResumeSpei("S2", "ops", null));
    assertThat(depository.pesos(BETA)).isEqualTo("0.00");
  }
}
