package boveda.settlement.custody;

import static boveda.settlement.fixture.Depository.code;
import static boveda.settlement.fixture.Draft.abroad;
import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.DAY;
import static boveda.settlement.fixture.Sample.FOREIGN;
import static boveda.settlement.instruction.Link.Position.AFTER;
import static boveda.settlement.instruction.Link.Position.WITH;
import static boveda.settlement.model.Movement.DELIVER;
import static boveda.settlement.model.Movement.RECEIVE;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.fixture.Custodian;
import boveda.settlement.fixture.Depository;
import boveda.settlement.instruction.Cancel;
import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.Pool;
import boveda.settlement.instruction.StoredLink;
import boveda.settlement.model.Party;
import boveda.settlement.model.Quantity;
import boveda.settlement.penalties.Payer;
import boveda.settlement.penalties.Penalty;
import boveda.settlement.suspension.ResumeMember;
import boveda.settlement.suspension.SuspendMember;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinkedOrdersTest {
  private final Depository depository = new Depository();
  private final Custodian custodian = new Custodian(depository);

  private List<Modify.Change> changes() {
    return depository.sentTo(Party.EUROCLEAR, CustodianChange.class).stream()
        .map(CustodianChange::change)
        .toList();
  }

  private Linkage to(Link.Position position, String reference) {
    return Linkage.of(Link.to(position, custodian.folio(reference)));
  }

  @Test
  void anOrderWaitsHereUntilItsTargetHasAFolio() {
    depository.instruct("A", abroad(ALFA, DELIVER).linked(AFTER, "B"));
    depository.restart();

    assertThat(custodian.orders()).isEmpty();
    assertThat(depository.state("A")).isEqualTo("pending-match LINK");

    depository.instruct("B", abroad(ALFA, RECEIVE));

    assertThat(custodian.orders())
        .extracting(CustodianOrder::linkage)
        .containsExactly(Linkage.NONE, to(AFTER, "B"));
    assertThat(changes()).isEmpty();
  }

  @Test
  void anOrderThatWaitsCanBeUnlinkedOrCancelled() {
    depository.instruct("A", abroad(ALFA, DELIVER).linked(AFTER, "X"));
    depository.instruct("B", abroad(ALFA, DELIVER).linked(AFTER, "X"));
    depository.send(ALFA, new Cancel("C", "B"));
    depository.modify(ALFA, Modify.Change.unlink("A", Linkage.of(Link.to(AFTER, "X"))));

    assertThat(custodian.orders())
        .extracting(CustodianOrder::linkage)
        .containsExactly(Linkage.NONE);
    assertThat(depository.titles(ALFA, FOREIGN)).isEqualTo(19_900);
  }

  @Test
  void aSentOrderIsBoundToOneThatStillAwaitsItsFunds() {
    depository.instruct("SELL", abroad(ALFA, DELIVER));
    depository.instruct(
        "BUY", abroad(ALFA, RECEIVE).against(Custodian.euros("10.00")).linked(WITH, "SELL"));

    assertThat(changes())
        .containsExactly(Modify.Change.link(custodian.folio("SELL"), to(WITH, "BUY")));

    depository.send(ALFA, new Cancel("C", "BUY"));

    assertThat(changes()).hasSize(1);
    assertThat(depository.statuses("SELL")).last().isEqualTo("PEND/LINK");
  }

  @Test
  void twoMembersPoolsOfOneNameAreTwoAtTheCustodian() {
    depository.instruct("A1", abroad(ALFA, RECEIVE).pooled("P", 2));
    depository.instruct("B1", abroad(BETA, RECEIVE).pooled("P", 2));
    depository.instruct("A2", abroad(ALFA, RECEIVE).pooled("P", null));

    String alfas = "POOL" + custodian.folio("A1");
    assertThat(custodian.orders())
        .extracting(order -> order.linkage().pool())
        .containsExactly(
            new Pool(alfas, 2, 1),
            new Pool("POOL" + custodian.folio("B1"), 2, 1),
            new Pool(alfas, 2, 2));
  }

  @Test
  void aLinkThatTheCustodianDeniesIsTakenBack() {
    depository.instruct("A", abroad(ALFA, DELIVER));
    depository.instruct("B", abroad(ALFA, DELIVER));
    assertThat(
            code(depository.modify(ALFA, Modify.Change.link("A", Linkage.of(Link.to(AFTER, "X"))))))
        .isEqualTo("INVL");

    depository.modify(ALFA, Modify.Change.link("A", Linkage.of(Link.to(AFTER, "B"))));
    String request = custodian.lastRequest();
    assertThat(changes()).containsExactly(Modify.Change.link(custodian.folio("A"), to(AFTER, "B")));

    depository.modify(ALFA, new Modify.Change("A", true, null, null));
    custodian.statusOf(request, "MODIFICATION_DENIED");

    assertThat(depository.rows(StoredLink.class)).noneMatch(StoredLink::isOpen);
    assertThat(depository.instruction("A").isHeld()).isTrue();
  }

  @Test
  void eachReleasedPartGoesToTheCustodianInTheMembersForm() {
    depository.instruct("A", abroad(ALFA, DELIVER).held());
    depository.modify(ALFA, Modify.Change.release("A", Quantity.units(10)));
    custodian.statusOf(custodian.lastRequest(), "MODIFICATION_DONE");
    custodian.confirm("A", 10, null);
    depository.modify(ALFA, Modify.Change.release("A", Quantity.units(30)));
    custodian.statusOf(custodian.lastRequest(), "MODIFICATION_DENIED");
    assertThat(depository.instruction("A").releasedTitles()).isZero();

    depository.modify(ALFA, Modify.Change.release("A", Quantity.units(90)));

    assertThat(changes())
        .extracting(Modify.Change::released)
        .containsExactly(Quantity.units(10), Quantity.units(30), null);
    assertThat(depository.instruction("A").isHeld()).isFalse();
  }

  @Test
  void theMemberPaysThePenaltyOnWhatStaysHeld() {
    custodian.price(FOREIGN, DAY, "25.00");
    depository.instruct("A", abroad(ALFA, DELIVER).titles(10_000).held());
    custodian.status("A", "MATCHED", "PENDING/PREA");
    depository.modify(ALFA, Modify.Change.release("A", Quantity.units(4_000)));
    custodian.confirm("A", 4_000, null);
    custodian.status("A", "MATCHED", "PENDING/PREL");
    depository.at("18:30");

    // 6,000 liquid shares at 25.00 and one basis point.
    assertThat(depository.rows(Penalty.class))
        .singleElement()
        .satisfies(
            penalty -> {
              assertThat(penalty.calculation().payer()).isEqualTo(Payer.MEMBER);
              assertThat(penalty.calculation().cents()).isEqualTo(-1500);
            });
  }

  @Test
  void theMemberPaysThePenaltyOnlyForItsOwnLink() {
    custodian.price(FOREIGN, DAY, "25.00");
    depository.instruct("A", abroad(ALFA, DELIVER));
    depository.instruct("B", abroad(ALFA, DELIVER).linked(AFTER, "A"));
    custodian.status("A", "MATCHED", "PENDING/LINK");
    custodian.status("B", "MATCHED", "PENDING/LINK");
    depository.at("18:30");

    assertThat(depository.rows(Penalty.class))
        .extracting(penalty -> penalty.calculation().payer())
        .containsExactly(Payer.COUNTERPARTY, Payer.MEMBER);
  }

  @Test
  void aSuspensionTakesBackAReleaseInPartAndItsEndReleasesNothing() {
    depository.instruct("A", abroad(ALFA, DELIVER).held());
    depository.modify(ALFA, Modify.Change.release("A", Quantity.units(10)));
    depository.send(Party.OPERATOR, new SuspendMember("S1", "ops", ALFA, "default"));
    depository.send(Party.OPERATOR, new ResumeMember("S2", "ops", ALFA));

    assertThat(changes()).extracting(Modify.Change::held).containsExactly(false, true);
  }
}
