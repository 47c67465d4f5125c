package boveda.settlement.engine;

import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.DAY;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.cycle.Optimiser;
import boveda.settlement.cycle.Trade;
import boveda.settlement.day.DayState;
import boveda.settlement.desk.Notice;
import boveda.settlement.exceptions.CancelWork;
import boveda.settlement.exceptions.ExceptionEntry;
import boveda.settlement.exceptions.RetryWork;
import boveda.settlement.fixture.Custodian;
import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Draft;
import boveda.settlement.fixture.MemoryRecords;
import boveda.settlement.fixture.Sample;
import boveda.settlement.instruction.Confirmation;
import boveda.settlement.instruction.StatusAdvice;
import boveda.settlement.matching.Allegement;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Party;
import boveda.settlement.records.FaultListener;
import boveda.settlement.records.SetAside;
import boveda.settlement.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An internal error costs one input, step or item, and the depository goes on. */
class SetAsideWorkTest implements FaultListener {
  private final Depository depository = new Depository();
  private final List<String> logged = new ArrayList<>();
  private Predicate<String> failing = step -> false;

  SetAsideWorkTest() {
    depository.isolateFaults(this);
  }

  @Override
  public void faulted(String work, Throwable cause) {
    logged.add(work);
  }

  @Override
  public void starting(String step) {
    if (failing.test(step)) {
      throw new IllegalStateException("injected into " + step);
    }
  }

  static Stream<String> namedSteps() {
    DaySteps steps =
        new DaySteps(
            new Services(
                Settings.DEFAULTS,
                new MemoryRecords(),
                new Depository(),
                new Optimiser(),
                THROWING));
    return Stream.of(steps.linkOpening(), steps.opening(), steps.cycle(), steps.close())
        .flatMap(list -> list.stream().map(Step::name))
        .distinct();
  }

  @ParameterizedTest
  @MethodSource("namedSteps")
  void aFaultInAnyStepIsOneExceptionAndTheDaysGoOn(String step) {
    failing = step::equals;
    depository.at(DAY.plusDays(2), "08:30");

    assertThat(openExceptions()).singleElement().asString().contains("injected into " + step);
    assertThat(logged).hasSize(1);
    assertThat(depository.rows(DayState.class))
        .extracting(DayState::date)
        .containsExactly(DAY.plusDays(2));

    failing = unused -> false;
    depository.at(DAY.plusDays(3), "08:30");
    assertThat(openExceptions()).isEmpty();
  }

  @Test
  void aCycleThatFailsAfterItsBookingMovesNothingAndIsTriedAgain() {
    depository.deposit(BETA, "1000.00");
    depository.trade("T", Draft.delivery(ALFA, BETA).pesos("1000.00"));
    failing = "record-run"::equals;
    int letters = depository.letters().size();
    depository.cycle();

    assertThat(depository.pesos(BETA)).isEqualTo("1000.00");
    assertThat(depository.letters()).hasSize(letters);

    failing = unused -> false;
    depository.cycle();
    assertThat(depository.state("T")).isEqualTo("settled");
    assertThat(depository.pesos(ALFA)).isEqualTo("1000.00");
  }

  @Test
  void aTradeThatThrowsIsSetAsideWithItsCounterpartWhileTheRestOfTheCycleSettles() {
    depository.deposit(BETA, "3000.00");
    depository.trade("BAD", Draft.delivery(ALFA, BETA).pesos("1000.00"));
    depository.trade("GOOD", Draft.delivery(ALFA, BETA).pesos("2000.00"));
    depository.failToPost(
        letter ->
            letter.notice() instanceof Confirmation done
                && done.terms().reference().equals("BAD'"));
    depository.cycle();

    assertThat(Stream.of("BAD", "BAD'", "GOOD").map(depository::state))
        .containsExactly("pending-settlement", "pending-settlement", "settled");
    assertThat(depository.pesos(ALFA)).isEqualTo("2000.00");
    assertThat(depository.sentTo(ALFA, Confirmation.class)).hasSize(1);

    depository.failToPost(letter -> false);
    retry("instruction " + depository.instruction("BAD").folio());
    depository.cycle();
    assertThat(depository.pesos(ALFA)).isEqualTo("3000.00");
  }

  @Test
  void tradesThatMakeThePlannerThrowAreFoundAndTheOthersSettle() {
    Depository poisoned = failingToPlan(trade -> trade.amount() % 100 != 0);
    poisoned.deposit(BETA, "1000.00");
    List<String> amounts = List.of("10.00", "20.00", "30.13", "40.00", "50.13", "60.00", "70.00");
    amounts.forEach(
        amount -> poisoned.trade(amount, Draft.delivery(ALFA, BETA).titles(1).pesos(amount)));

    poisoned.cycle();

    assertThat(poisoned.pesos(ALFA)).isEqualTo("200.00");
    assertThat(poisoned.rows(SetAside.class))
        .extracting(SetAside::item)
        .containsExactly(
            "instruction " + poisoned.instruction("30.13").folio(),
            "instruction " + poisoned.instruction("50.13").folio());
  }

  @Test
  void aPlannerThatThrowsOnEveryTradeBlamesNone() {
    Depository poisoned = failingToPlan(trade -> true);
    List.of("A", "B", "C")
        .forEach(name -> poisoned.trade(name, Draft.delivery(ALFA, BETA).pesos("10.00")));

    poisoned.cycle();

    assertThat(poisoned.rows(SetAside.class))
        .extracting(SetAside::item)
        .containsExactly("step cycle");
  }

  private Depository failingToPlan(Predicate<Trade> poison) {
    Depository poisoned =
        new Depository(
            Settings.DEFAULTS,
            (trades, resources) -> {
              if (trades.stream().anyMatch(poison)) {
                throw new ArithmeticException("a bug in the planner");
              }
              return new Optimiser().plan(trades, resources);
            });
    poisoned.isolateFaults(this);
    return poisoned;
  }

  @Test
  void aStepOfTheOpeningRunsAgainAtOnceWhenTheOperatorRetriesIt() {
    depository.trade("T", Draft.delivery(ALFA, BETA).settling(DAY.plusDays(1)));
    failing = "start-due-instructions"::equals;
    depository.at(DAY.plusDays(1), "08:30");
    assertThat(depository.state("T")).isEqualTo("matched FUTU");

    failing = unused -> false;
    depository.restart();
    assertThat(retry("step start-due-instructions")).isEqualTo("accepted");

    assertThat(depository.state("T")).isEqualTo("settled");
    assertThat(openExceptions()).isEmpty();
    assertThat(retry("step start-due-instructions")).isEqualTo("NRGN");
  }

  @Test
  void aTimerLeavesOutTheOneRowThatThrowsUntilItIsRetried() {
    depository.instruct("BAD", Draft.delivery(ALFA, BETA));
    depository.instruct("GOOD", Draft.delivery(ALFA, BETA));
    String folio = depository.instruction("BAD").folio().toString();
    depository.failToPost(
        letter ->
            letter.notice() instanceof Allegement alleged
                && alleged.folio().toString().equals(folio));
    depository.at("12:00");
    depository.restart();
    depository.at("12:30");

    assertThat(depository.sentTo(BETA, Allegement.class)).hasSize(1);
    assertThat(openExceptions()).singleElement().asString().contains("'allege " + folio + "'");

    depository.failToPost(letter -> false);
    retry("allege " + folio);
    assertThat(depository.sentTo(BETA, Allegement.class)).hasSize(2);
  }

  @Test
  void anInputThatThrowsHalfWayIsParkedAndLeavesItsCounterpartAsItWas() {
    Draft delivery = Draft.delivery(ALFA, BETA);
    depository.instruct("T", delivery);
    depository.failToPost(letter -> letter.recipient().equals(Party.of(ALFA)));

    assertThat(Depository.code(depository.instruct("BAD", delivery.mirrored())))
        .isEqualTo("parked");
    assertThat(depository.state("T")).isEqualTo("pending-match CMIS");
    assertThat(depository.sentTo(BETA, Notice.class)).isEmpty();

    depository.failToPost(letter -> false);
    depository.instruct("GOOD", delivery.mirrored());
    assertThat(depository.state("T")).isEqualTo("settled");
  }

  @Test
  void aCancelledTradeEndsOnBothSidesAndMovesNothing() {
    depository.deposit(BETA, "1000.00");
    depository.trade("BAD", Draft.delivery(ALFA, BETA).pesos("1000.00"));
    String item = "instruction " + depository.instruction("BAD").folio();
    assertThat(cancel(item)).as("before it is set aside").isEqualTo("NRGN");
    depository.failToPost(letter -> letter.notice() instanceof Confirmation);
    depository.cycle();

    assertThat(cancel(item)).isEqualTo("accepted");
    depository.failToPost(letter -> false);
    depository.cycle();

    assertThat(Stream.of("BAD", "BAD'").map(depository::state)).containsOnly("cancelled CANS");
    assertThat(depository.pesos(BETA)).isEqualTo("1000.00");
    assertThat(depository.titles(ALFA, Sample.BOND)).isEqualTo(1000);
    assertThat(openExceptions()).isEmpty();
  }

  @Test
  void anOrderThatTheCustodianMayStillSettleIsNotCancelled() {
    depository.instruct("OUT", Draft.abroad(ALFA, Movement.DELIVER).settling(DAY.plusDays(1)));
    new Custodian(depository).status("OUT", "MATCHED");
    depository.failToPost(letter -> letter.notice() instanceof StatusAdvice);
    depository.at(DAY.plusDays(1), "08:30");
    depository.failToPost(letter -> false);

    assertThat(cancel("instruction " + depository.instruction("OUT").folio())).isEqualTo("NARR");
    assertThat(depository.instruction("OUT").isOpen()).isTrue();
  }

  @Test
  void aStepCannotBeCancelled() {
    failing = "start-due-instructions"::equals;
    depository.at(DAY.plusDays(1), "08:30");

    assertThat(cancel("step start-due-instructions")).isEqualTo("NARR");
    assertThat(openExceptions()).hasSize(1);
  }

  private String cancel(String item) {
    String reference = "OP-" + depository.letters().size();
    return Depository.code(
        depository.send(Party.OPERATOR, new CancelWork(reference, "ana", item, "agreed")));
  }

  private String retry(String item) {
    String reference = "OP-" + depository.letters().size();
    return Depository.code(depository.send(Party.OPERATOR, new RetryWork(reference, "ana", item)));
  }

  private List<String> openExceptions() {
    return depository.rows(ExceptionEntry.class).stream()
        .filter(entry -> entry.isOpen() && entry.subject().equals("set-aside"))
        .map(ExceptionEntry::detail)
        .toList();
  }
}
