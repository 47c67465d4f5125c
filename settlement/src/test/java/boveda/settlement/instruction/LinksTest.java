package boveda.settlement.instruction;

import static boveda.settlement.fixture.Depository.code;
import static boveda.settlement.fixture.Draft.abroad;
import static boveda.settlement.fixture.Draft.delivery;
import static boveda.settlement.fixture.Draft.receipt;
import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.fixture.Sample.DAY;
import static boveda.settlement.fixture.Sample.GAMA;
import static boveda.settlement.fixture.Sample.HERE;
import static boveda.settlement.fixture.Sample.SHARE;
import static boveda.settlement.instruction.Link.Position.AFTER;
import static boveda.settlement.instruction.Link.Position.BEFORE;
import static boveda.settlement.instruction.Link.Position.WITH;
import static boveda.settlement.model.Movement.DELIVER;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.cycle.Optimiser;
import boveda.settlement.desk.Outcome;
import boveda.settlement.domestic.ConfirmDeposit;
import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Draft;
import boveda.settlement.fixture.Sample;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.settings.Settings;
import boveda.settlement.suspension.SuspendMember;
import boveda.settlement.trust.FundTrust;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinksTest {
  private static final String LINK = "pending-settlement LINK";
  private static final String INBC = "pending-settlement INBC";

  private final Depository depository = new Depository();

  private static Draft gift() {
    return delivery(ALFA, BETA);
  }

  private static Draft sale() {
    return delivery(ALFA, BETA).pesos("1000.00");
  }

  private Outcome link(String reference, Link.Position position, String target) {
    return depository.modify(
        ALFA, Modify.Change.link(reference, Linkage.of(Link.to(position, target))));
  }

  private Outcome unlink(String reference, String target) {
    return depository.modify(
        ALFA, Modify.Change.unlink(reference, Linkage.of(Link.to(WITH, target))));
  }

  private void release(String reference) {
    depository.modify(ALFA, new Modify.Change(reference, false, null, null));
  }

  private void cancel(String reference) {
    depository.send(ALFA, new Cancel("C" + reference, reference));
  }

  @ParameterizedTest
  @ValueSource(strings = {"WITH", "AFTER", "BEFORE"})
  void aLinkWaitsForItsTargetAcrossARestart(Link.Position position) {
    depository.trade("A", gift().linked(position, "B"));
    depository.restart();
    depository.cycle();

    assertThat(depository.states("A", "A'")).containsOnly(LINK);
    assertThat(depository.why("A")).contains("B, which has not come");
    assertThat(depository.why("A'")).doesNotContain("B");

    depository.trade("B", gift().titles(50));

    assertThat(depository.titles(BETA, BOND)).isEqualTo(150);
    assertThat(depository.rows(StoredLink.class)).noneMatch(StoredLink::isOpen);
  }

  @Test
  void aFreeAndAPaidInstructionSettleTogetherAndWhole() {
    depository.deposit(BETA, "600.00");
    depository.trade("PAID", sale().linked(WITH, "FREE"));
    depository.trade("FREE", delivery(ALFA, GAMA));
    depository.cycle();

    assertThat(depository.states("PAID", "PAID'", "FREE", "FREE'"))
        .containsExactly("pending-settlement CMON", "pending-settlement MONY", LINK, LINK);
    assertThat(depository.why("FREE")).contains("with PAID");
    assertThat(depository.titles(ALFA, BOND)).isEqualTo(1000);

    depository.deposit(BETA, "400.00");
    depository.cycle();

    assertThat(depository.states("PAID", "FREE")).containsOnly("settled");
    assertThat(depository.pesos(ALFA)).isEqualTo("1000.00");
  }

  @Test
  void aFollowerWaitsForAllOfItsTargetAndMayThenSettleInPart() {
    depository.deposit(BETA, "600.00");
    depository.deposit(GAMA, "250.00");
    depository.trade("FIRST", sale());
    depository.trade("NEXT", delivery(ALFA, GAMA).pesos("1000.00").linked(AFTER, "FIRST"));
    depository.cycle();

    assertThat(depository.states("FIRST", "NEXT")).containsExactly("partially-settled CMON", LINK);

    depository.deposit(BETA, "400.00");
    depository.cycle();

    assertThat(depository.states("FIRST", "NEXT"))
        .containsExactly("settled", "partially-settled CMON");
    assertThat(depository.titles(GAMA, BOND)).isEqualTo(25);
  }

  @Test
  void arrivingTitlesDoNotSettleHalfOfAPair() {
    depository.trade("A", gift().of(SHARE).linked(WITH, "B"));
    depository.trade("B", gift().of(SHARE));
    depository.trade("IN1", delivery(BETA, ALFA).of(SHARE).titles(150));
    depository.cycle();
    depository.trade("IN2", delivery(BETA, ALFA).of(SHARE).titles(10));

    assertThat(depository.states("A", "B")).containsOnly("pending-settlement LACK");

    depository.trade("IN3", delivery(BETA, ALFA).of(SHARE).titles(40));
    depository.cycle();

    assertThat(depository.states("A", "B")).containsOnly("settled");
  }

  @Test
  void aPurchaseThatItsLinkedSaleWouldPayForDoesNotLackCash() {
    depository.deposit(GAMA, "1000.00");
    depository.trade("SELL", delivery(ALFA, GAMA).titles(2000).pesos("1000.00"));
    depository.trade("BUY", receipt(ALFA, BETA).of(SHARE).pesos("1000.00").linked(WITH, "SELL"));
    depository.cycle();

    assertThat(depository.states("SELL", "BUY")).containsExactly("pending-settlement LACK", LINK);
  }

  @Test
  void theLinksOfBothSidesCountAndMayFormACircle() {
    depository.instruct("A1", gift().held());
    depository.instruct("A2", gift().titles(7).linked(AFTER, "A1"));
    depository.instruct("B2", gift().titles(7).mirrored().linked(BEFORE, "B1"));
    depository.instruct("B1", gift().mirrored());
    depository.cycle();

    assertThat(depository.states("A1", "A2", "B2"))
        .containsExactly("pending-settlement PREA", LINK, LINK);

    release("A1");

    assertThat(depository.titles(BETA, BOND)).isEqualTo(107);
  }

  @Test
  void aPoolWaitsUntilItIsCompleteAndACancelledMemberCanBeReplaced() {
    depository.trade("P1", gift().pooled("POOL", null));
    depository.instruct("P2", gift().titles(2).pooled("POOL", 3));
    assertThat(depository.state("P1")).isEqualTo(INBC);

    depository.trade("P3", gift().titles(3).pooled("POOL", 3));
    depository.cycle();
    assertThat(depository.why("P1")).contains("with P2");
    assertThat(code(depository.instruct("P4", gift().pooled("POOL", 3)))).isEqualTo("INVL");

    cancel("P2");
    depository.restart();
    depository.cycle();
    assertThat(depository.states("P1", "P3")).containsOnly(INBC);
    assertThat(depository.why("P3")).contains("P2 has ended");
    assertThat(code(depository.instruct("P4", gift().pooled("POOL", 2)))).isEqualTo("INVL");

    depository.trade("P4", gift().titles(4).pooled("POOL", 3));
    assertThat(depository.titles(BETA, BOND)).isEqualTo(107);
    assertThat(depository.rows(StoredLink.class)).noneMatch(StoredLink::isOpen);
  }

  @Test
  void eachMembersPoolIsItsOwn() {
    depository.trade("A", gift().pooled("POOL", 2));
    depository.trade("B", delivery(BETA, GAMA).of(SHARE).pooled("POOL", 2));

    assertThat(depository.states("A", "B")).containsOnly(INBC);
  }

  @Test
  void cancellingOneLeavesTheOtherWaitingUntilItIsUnlinked() {
    depository.instruct("A", gift().titles(5).linked(WITH, "B"));
    depository.trade("B", gift());
    depository.trade("LATER", gift().settling(DAY.plusDays(1)).linked(AFTER, "A"));
    cancel("A");
    depository.cycle();

    assertThat(depository.state("B")).isEqualTo(LINK);
    assertThat(depository.why("B")).contains("A, which has ended");
    assertThat(depository.statuses("LATER")).last().isEqualTo("PEND/LINK");

    unlink("B", "A");

    assertThat(depository.state("B")).isEqualTo("settled");
  }

  @Test
  void aModificationLinksByFolioAndUnlinks() {
    depository.trade("A", gift().held());
    depository.trade("B", gift().titles(5).held());
    Link toB = Link.to(AFTER, depository.instruction("B").folio());
    depository.modify(
        ALFA,
        new Modify.Change("A", false, null, null, null, List.of(), Linkage.of(toB), Linkage.NONE));

    assertThat(depository.state("A")).isEqualTo(LINK);
    assertThat(code(unlink("A", "X"))).isEqualTo("INVL");

    unlink("B", "A");

    assertThat(depository.states("A", "B")).containsExactly("settled", "pending-settlement PREA");
  }

  @Test
  void aLinkThatCouldNeverBeKeptIsRejected() {
    depository.trade("DONE", gift());
    depository.instruct("GONE", gift().titles(1));
    cancel("GONE");
    depository.trade("TOMORROW", gift().settling(DAY.plusDays(1)));
    depository.instruct("ABROAD", abroad(ALFA, DELIVER));
    depository.deposit(BETA, "10.00");
    depository.trade("BEGUN", sale());
    depository.cycle();
    Folio theirs = depository.instruction("BEGUN'").folio();

    assertThat(
            Stream.of(
                Linkage.of(Link.to(WITH, "DONE")),
                Linkage.of(Link.to(BEFORE, "DONE")),
                Linkage.of(Link.to(AFTER, "GONE")),
                Linkage.of(Link.to(WITH, "TOMORROW")),
                Linkage.of(Link.to(AFTER, "TOMORROW")),
                Linkage.of(Link.to(AFTER, "ABROAD")),
                Linkage.of(Link.to(WITH, "BEGUN")),
                Linkage.of(Link.to(BEFORE, "BEGUN")),
                Linkage.of(Link.to(AFTER, "NEW")),
                Linkage.of(Link.to(AFTER, "CGONE")),
                Linkage.of(Link.to(AFTER, theirs)),
                Linkage.of(Link.to(AFTER, new Folio(999))),
                Linkage.of(new Link(AFTER, "DONE", null, Sample.bic(BETA))),
                Linkage.of(Link.to(AFTER, "X"), Link.to(BEFORE, "X")),
                Linkage.of(new Pool("P", 2, 3)),
                Linkage.of(new Pool("P", 201, 1))))
        .allSatisfy(
            linkage ->
                assertThat(code(depository.instruct("NEW", gift().linked(linkage))))
                    .isEqualTo("INVL"));
    assertThat(depository.rows(StoredLink.class)).isEmpty();

    depository.trade(
        "NEW", gift().linked(Linkage.of(Link.to(AFTER, "DONE"), Link.to(BEFORE, "TOMORROW"))));

    assertThat(depository.state("NEW")).isEqualTo("settled");
  }

  @Test
  void theInstructionOrRequestThatClosesACircleIsRejected() {
    depository.instruct("A", gift().linked(AFTER, "B"));
    depository.instruct("B", gift().linked(WITH, "C"));
    depository.instruct("D", gift());
    depository.instruct("E", gift());

    assertThat(code(depository.instruct("C", gift().linked(AFTER, "A")))).isEqualTo("INVL");
    assertThat(code(depository.instruct("C", gift().settling(DAY.plusDays(1))))).isEqualTo("INVL");
    assertThat(code(link("B", AFTER, "A"))).isEqualTo("INVL");
    assertThat(code(link("B", BEFORE, "A"))).isEqualTo("accepted");
    assertThat(
            code(
                depository.modify(
                    ALFA,
                    Modify.Change.link("D", Linkage.of(Link.to(AFTER, "E"))),
                    Modify.Change.link("E", Linkage.of(Link.to(AFTER, "D"))))))
        .isEqualTo("INVL");
    assertThat(code(link("E", AFTER, "D"))).isEqualTo("accepted");
  }

  @Test
  void aRejectedTargetCanBeSentAgain() {
    depository.instruct("B", gift().account("120019999"));
    depository.trade("A", gift().linked(AFTER, "B"));
    assertThat(depository.state("A")).isEqualTo(LINK);

    depository.trade("B", gift());

    assertThat(depository.state("A")).isEqualTo("settled");
  }

  @Test
  void aDeliveryFollowsADepositWhichCannotItselfWait() {
    Draft deposit = receipt(ALFA, BETA).agent(SettlementParty.of(HERE, null));
    depository.instruct("IN", deposit);
    depository.trade("OUT", gift().linked(AFTER, "IN"));
    depository.cycle();

    assertThat(depository.state("OUT")).isEqualTo(LINK);
    assertThat(code(depository.instruct("IN2", deposit.linked(WITH, "OUT")))).isEqualTo("INVL");

    depository.send(Party.OPERATOR, new ConfirmDeposit("D1", "ops", ALFA, "IN"));

    assertThat(depository.state("OUT")).isEqualTo("settled");
  }

  @Test
  void aPairThatFallsDueSettlesAtTheOpening() {
    depository.trade("A", gift().settling(DAY.plusDays(1)).linked(WITH, "B"));
    depository.trade("B", gift().titles(5).settling(DAY.plusDays(1)));
    depository.at(DAY.plusDays(1), "08:00");

    assertThat(depository.titles(BETA, BOND)).isEqualTo(105);
  }

  @Test
  void theCloseCancelsAllAndFreesNone() {
    depository.instruct("A", gift().titles(5));
    depository.trade("B", gift().linked(WITH, "A"));
    depository.trade("C", gift().linked(AFTER, "B"));
    depository.at("18:30");

    assertThat(depository.states("A", "B", "C", "C'")).containsOnly("cancelled CANS");
    assertThat(depository.why("C")).contains("after B");
    assertThat(depository.titles(ALFA, BOND)).isEqualTo(1000);
    assertThat(depository.rows(StoredLink.class)).noneMatch(StoredLink::isOpen);
  }

  @Test
  void thePeaksTrustDoesNotCompleteHalfOfAPair() {
    depository.deposit(BETA, "1999.99");
    depository.send(BETA, new FundTrust("F1", Money.pesos("1000.00")));
    depository.trade("A", sale().whole().linked(WITH, "B"));
    depository.trade("B", gift().of(SHARE));
    depository.cycle();

    assertThat(depository.titles(ALFA, BOND)).isEqualTo(1000);
    assertThat(depository.pesos(BETA)).isEqualTo("999.99");
  }

  @Test
  void aPlannerThatKnowsNoLinksIsHeldToThem() {
    Depository other =
        new Depository(
            Settings.DEFAULTS, (queue, resources) -> new Optimiser().plan(queue, resources));
    other.deposit(BETA, "1000.00");
    other.trade("A", sale().linked(WITH, "B"));
    other.trade("B", delivery(ALFA, GAMA).pesos("5.00"));
    other.cycle();
    assertThat(other.titles(ALFA, BOND)).isEqualTo(1000);

    other.deposit(GAMA, "5.00");
    other.cycle();
    assertThat(other.titles(ALFA, BOND)).isEqualTo(800);
  }

  @Test
  void aSuspendedCounterpartyHoldsBackTheWholePair() {
    depository.trade("A", gift().held().linked(WITH, "B"));
    depository.trade("B", delivery(ALFA, GAMA));
    depository.send(Party.OPERATOR, new SuspendMember("S1", "ops", GAMA, "default"));
    release("A");
    depository.cycle();

    assertThat(depository.states("A", "B")).containsExactly(LINK, "pending-settlement CPEC");
  }
}
