package boveda.settlement.instruction;

import static boveda.settlement.fixture.Depository.code;
import static boveda.settlement.fixture.Draft.delivery;
import static boveda.settlement.fixture.Draft.receipt;
import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.ALFA_CLIENTS;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.fixture.Sample.GAMA;
import static boveda.settlement.fixture.Sample.SHARE;
import static boveda.settlement.instruction.Link.Position.AFTER;
import static boveda.settlement.instruction.Link.Position.WITH;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Sample;
import boveda.settlement.model.Money;
import boveda.settlement.model.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PartReleasesTest {
  private final Depository depository = new Depository();

  private String release(String reference, long titles) {
    return code(
        depository.modify(
            depository.instruction(reference).member(),
            Modify.Change.release(reference, Quantity.units(titles))));
  }

  private void hold(String reference, boolean held) {
    depository.modify(ALFA, new Modify.Change(reference, held, null, null));
  }

  @Test
  void aFreeDeliverySettlesEachReleasedPartAndHoldsTheRest() {
    depository.trade("A", delivery(ALFA, BETA).held());
    release("A", 10);
    depository.restart();
    release("A", 30);
    depository.cycle();

    assertThat(depository.titles(BETA, BOND)).isEqualTo(40);
    assertThat(depository.states("A", "A'"))
        .containsExactly("partially-settled PREL", "partially-settled PRCY");
    assertThat(
            depository.sentTo(ALFA, StatusAdvice.class).stream()
                .map(StatusAdvice::released)
                .filter(Objects::nonNull))
        .containsExactly(Quantity.units(10), Quantity.units(30));
    assertThat(release("A", 61)).isEqualTo("DQUA");

    release("A", 60);

    assertThat(depository.states("A", "A'")).containsOnly("settled");
  }

  @Test
  void aReleaseWithoutAReferenceCountsOnce() {
    depository.trade("A", delivery(ALFA, BETA).held());
    Modify half = new Modify(null, List.of(Modify.Change.release("A", Quantity.units(50))));
    depository.send(ALFA, half);
    depository.restart();

    assertThat(code(depository.send(ALFA, half))).isEqualTo("NARR");
    assertThat(depository.titles(BETA, BOND)).isEqualTo(50);

    release("A", 50);
    assertThat(depository.titles(BETA, BOND)).isEqualTo(100);
  }

  @Test
  void theCashOfThePartsAddsUpToTheAmount() {
    depository.deposit(BETA, "500.00");
    depository.trade("A", delivery(ALFA, BETA).titles(3).pesos("100.00").held());
    List<String> paid = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      release("A", 1);
      depository.cycle();
      paid.add(depository.pesos(ALFA));
    }

    assertThat(paid).containsExactly("33.33", "66.67", "100.00");
    assertThat(depository.sentTo(BETA, Confirmation.class))
        .extracting(one -> one.remaining().amount())
        .containsExactly(Money.pesos("66.67"), Money.pesos("33.33"), Money.pesos("0.00"));
  }

  @Test
  void releasesAddUpAndAHoldTakesBackWhatHasNotSettled() {
    depository.deposit(BETA, "250.00");
    depository.trade("A", delivery(ALFA, BETA).pesos("1000.00").held());
    release("A", 20);
    release("A", 20);
    depository.cycle();
    assertThat(depository.states("A", "A'"))
        .containsExactly("partially-settled CMON", "partially-settled MONY");

    hold("A", true);
    depository.deposit(BETA, "750.00");
    depository.cycle();
    assertThat(depository.titles(BETA, BOND)).isEqualTo(25);
    assertThat(depository.state("A")).isEqualTo("partially-settled PREA");

    release("A", 5);
    depository.at("18:30");
    assertThat(depository.titles(BETA, BOND)).isEqualTo(30);
    assertThat(depository.state("A")).isEqualTo("partially-settled CANS");
  }

  @Test
  void aFreePartWaitsWholeForItsTitles() {
    depository.trade("A", delivery(ALFA, GAMA).of(SHARE).held());
    release("A", 30);
    depository.trade("IN1", delivery(BETA, ALFA).of(SHARE).titles(29));
    assertThat(depository.state("A")).isEqualTo("pending-settlement LACK");

    depository.trade("IN2", delivery(BETA, ALFA).of(SHARE).titles(21));

    assertThat(depository.titles(GAMA, SHARE)).isEqualTo(30);
    assertThat(depository.state("A")).isEqualTo("partially-settled PREL");
  }

  @Test
  void aPartReleasedBeforeTheMatchWaitsForACounterpartyThatAllowsParts() {
    depository.instruct("A", delivery(ALFA, BETA).held());
    release("A", 10);
    depository.instruct("B", receipt(BETA, ALFA).whole());
    assertThat(depository.titles(BETA, BOND)).isZero();
    assertThat(depository.why("A")).contains("allows no parts");

    depository.modify(BETA, new Modify.Change("B", null, true, null));

    assertThat(depository.titles(BETA, BOND)).isEqualTo(10);
  }

  @Test
  void aPartOfATransferBetweenOwnAccountsIsConfirmedAsAPartForBoth() {
    depository.instruct(
        "A", delivery(ALFA, ALFA).agent(SettlementParty.of(Sample.bic(ALFA), ALFA_CLIENTS)).held());
    release("A", 10);
    hold("A", false);

    assertThat(depository.sentTo(ALFA, Confirmation.class))
        .extracting(one -> one.settled().quantity().value().intValue())
        .containsExactly(10, 10, 90, 90);
  }

  @Test
  void onlyAHeldDeliveryThatAllowsPartsAndHasNoLinkIsReleasedInPart() {
    depository.instruct("NPAR", delivery(ALFA, GAMA).held().whole());
    depository.instruct("RECEIPT", receipt(ALFA, GAMA).held());
    depository.instruct("FREE", delivery(ALFA, GAMA));
    depository.instruct("TARGET", delivery(ALFA, GAMA).held());
    depository.instruct("LINKED", delivery(ALFA, GAMA).held().linked(AFTER, "TARGET"));
    depository.instruct("THEIRS", delivery(ALFA, BETA).held());
    depository.instruct("B", receipt(BETA, ALFA).whole());

    assertThat(
            Stream.of("NPAR", "RECEIPT", "FREE", "THEIRS", "TARGET", "LINKED")
                .map(one -> release(one, 10)))
        .containsExactly("DQUA", "DQUA", "DQUA", "DQUA", "INVL", "INVL");
  }

  @Test
  void whatIsReleasedInPartCannotBeLinkedOrMadeIndivisible() {
    depository.instruct("A", delivery(ALFA, BETA).held());
    release("A", 10);

    assertThat(code(depository.instruct("B", delivery(ALFA, BETA).linked(WITH, "A"))))
        .isEqualTo("INVL");
    assertThat(code(depository.modify(ALFA, new Modify.Change("A", null, false, null))))
        .isEqualTo("NARR");
  }

  @Test
  void aPartDoesNotMeetTheCounterpartysLink() {
    depository.instruct("A", delivery(ALFA, BETA).held());
    release("A", 10);
    depository.trade("OTHER", delivery(BETA, GAMA).of(SHARE).linked(WITH, "B"));
    depository.instruct("B", receipt(BETA, ALFA));
    depository.cycle();

    assertThat(depository.titles(BETA, BOND)).isZero();
    assertThat(depository.titles(GAMA, SHARE)).isZero();
  }
}
