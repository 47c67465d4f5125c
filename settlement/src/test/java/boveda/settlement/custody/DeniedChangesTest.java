package boveda.settlement.custody;

import static boveda.settlement.fixture.Draft.abroad;
import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.instruction.Link.Position.AFTER;
import static boveda.settlement.model.Movement.DELIVER;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.fixture.Custodian;
import boveda.settlement.fixture.Depository;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.StoredLink;
import boveda.settlement.model.Party;
import boveda.settlement.model.Quantity;
import boveda.settlement.suspension.ResumeMember;
import boveda.settlement.suspension.SuspendMember;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DeniedChangesTest {
  private static final long TITLES = 1_000;

  private final Depository depository = new Depository();
  private final Custodian custodian = new Custodian(depository);

  /** Takes each MT530 at its word, as it comes. */
  private static final class NaiveOrder {
    long free;
    int priority = Conditions.NORMAL_PRIORITY;
    boolean parts = true;
    boolean linked;

    void apply(Modify.Change change) {
      if (change.released() != null) {
        free = Math.min(TITLES, free + change.released().value().longValueExact());
      } else if (change.held() != null) {
        free = change.held() ? 0 : TITLES;
      }
      priority = change.priority() != null ? change.priority() : priority;
      parts = change.partial() != null ? change.partial() : parts;
      linked =
          !change.linked().equals(Linkage.NONE)
              || (linked && change.unlinked().equals(Linkage.NONE));
    }
  }

  static LongStream seeds() {
    return LongStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theBooksAgreeWithTheCustodianWhateverTheOrderOfItsAnswers(long seed) {
    Random random = new Random(seed * 7919);
    depository.instruct("A", abroad(ALFA, DELIVER).titles(TITLES).held());
    depository.instruct("B", abroad(ALFA, DELIVER));
    NaiveOrder naive = new NaiveOrder();
    List<Runnable> answers = new ArrayList<>();
    for (int step = 0; step < 25; step++) {
      int before = changes().size();
      Modify.Change asked = anyChange(random, seed % 2 == 0);
      depository.send(ALFA, new Modify(custodian.next(), List.of(asked)));
      if (changes().size() > before) {
        Modify.Change sent = changes().get(before);
        if (asked.released() != null
            && !asked.released().equals(Quantity.units(TITLES))
            && !answers.isEmpty()) {
          assertThat(sent.released()).isEqualTo(asked.released());
        }
        String request = custodian.lastRequest();
        boolean accepted = random.nextBoolean();
        if (accepted) {
          naive.apply(sent);
        }
        answers.add(
            () ->
                custodian.statusOf(
                    request, accepted ? "MODIFICATION_DONE" : "MODIFICATION_DENIED"));
      }
      Collections.shuffle(answers, random);
      while (!answers.isEmpty() && (step == 24 || random.nextInt(3) == 0)) {
        answers.remove(0).run();
      }
      if (answers.isEmpty()) {
        Conditions booked = depository.instruction("A").terms().conditions();
        assertThat(released()).isEqualTo(naive.free);
        assertThat(booked.priority()).isEqualTo(naive.priority);
        assertThat(booked.allowsParts()).isEqualTo(naive.parts);
        assertThat(depository.rows(StoredLink.class))
            .filteredOn(StoredLink::isOpen)
            .hasSize(naive.linked ? 1 : 0);
      }
    }
    assertThat(custodian.exceptions("order-change")).isEmpty();
  }

  private Modify.Change anyChange(Random random, boolean withLinks) {
    Linkage linkage = Linkage.of(Link.to(AFTER, "B"));
    if (withLinks && random.nextInt(3) > 0) {
      return random.nextBoolean()
          ? Modify.Change.link("A", linkage)
          : Modify.Change.unlink("A", linkage);
    }
    return switch (random.nextInt(7)) {
      case 0, 1 -> new Modify.Change("A", random.nextInt(4) > 0, null, null);
      case 2 -> new Modify.Change("A", null, random.nextInt(4) > 0, 1 + random.nextInt(9));
      case 3 -> Modify.Change.release("A", Quantity.units(Math.max(1, TITLES - released())));
      default -> Modify.Change.release("A", Quantity.units(100L + 100L * random.nextInt(4)));
    };
  }

  @Test
  void aDeniedPartLeavesTheOtherReleasedAfterARestart() {
    held();
    String first = release(400);
    custodian.statusOf(release(100), "MODIFICATION_DONE");
    depository.restart();
    custodian.statusOf(first, "MODIFICATION_DENIED");
    assertThat(released()).isEqualTo(100);

    custodian.statusOf(first, "MODIFICATION_DONE");
    assertThat(released()).isEqualTo(100);
    assertThat(custodian.exceptions("order-change")).singleElement().asString().contains("both");
  }

  @Test
  void aDenialThatQuotesOnlyTheFolioIsUndoneIfOneRequestIsUnanswered() {
    held();
    release(400);
    custodian.status("A", "MODIFICATION_DENIED");
    assertThat(released()).isZero();
    assertThat(custodian.exceptions("order-change")).isEmpty();

    release(200);
    release(100);
    custodian.status("A", "MODIFICATION_DENIED");
    assertThat(released()).isEqualTo(300);
    assertThat(custodian.exceptions("order-change")).hasSize(1);
  }

  @Test
  void theDenialOfASuspensionsHoldGoesToTheOperatorAndNotToTheMember() {
    depository.instruct("A", abroad(ALFA, DELIVER).titles(TITLES));
    suspend();
    custodian.statusOf(custodian.lastRequest(), "MODIFICATION_DENIED");

    assertThat(released()).isEqualTo(TITLES);
    assertThat(custodian.exceptions("order-change"))
        .singleElement()
        .asString()
        .contains("can still settle");
    assertThat(depository.answers(ALFA)).isEmpty();
  }

  @Test
  void aSuspendedMembersDeniedHoldIsReplaced() {
    depository.instruct("A", abroad(ALFA, DELIVER));
    depository.modify(ALFA, new Modify.Change("A", true, null, null));
    suspend();
    custodian.statusOf(custodian.lastRequest(), "MODIFICATION_DENIED");
    assertThat(released()).isZero();
    resume();

    assertThat(changes()).extracting(Modify.Change::held).containsExactly(true, true, false);
  }

  @Test
  void liftingASuspensionDoesNotReleaseWhatTheCustodianKeptOnHold() {
    held();
    String first = release(400);
    custodian.statusOf(release(600), "MODIFICATION_DONE");
    suspend();
    custodian.statusOf(first, "MODIFICATION_DENIED");
    resume();

    assertThat(released()).isZero();
  }

  @Test
  void theMemberIsToldOfEachOrderAtItsSuspensionAndWhenThatIsLifted() {
    held();
    release(400);
    depository.instruct("B", abroad(ALFA, DELIVER));
    suspend();
    resume();

    assertThat(depository.statuses("A")).endsWith("PEND/BLOC", "PEND/PREA");
    assertThat(depository.statuses("B")).endsWith("PEND/BLOC", "PEND");
    assertThat(depository.letters().toString()).contains("the release of 400 titles is taken back");
  }

  private void held() {
    depository.instruct("A", abroad(ALFA, DELIVER).titles(TITLES).held());
  }

  private String release(long titles) {
    depository.modify(ALFA, Modify.Change.release("A", Quantity.units(titles)));
    return custodian.lastRequest();
  }

  private long released() {
    return depository.instruction("A").releasedTitles();
  }

  private void suspend() {
    depository.send(Party.OPERATOR, new SuspendMember("S1", "ops", ALFA, "default"));
  }

  private void resume() {
    depository.send(Party.OPERATOR, new ResumeMember("S2", "ops", ALFA));
  }

  private List<Modify.Change> changes() {
    return depository.sentTo(Party.EUROCLEAR, CustodianChange.class).stream()
        .map(CustodianChange::change)
        .toList();
  }
}
