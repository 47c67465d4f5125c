package boveda.settlement.custody;

import static boveda.settlement.fixture.Custodian.euros;
import static boveda.settlement.fixture.Draft.abroad;
import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.FOREIGN;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.fixture.Custodian;
import boveda.settlement.fixture.Depository;
import boveda.settlement.foreign.Earmark;
import boveda.settlement.instruction.Cancel;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Modify;
import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.LedgerAccount;
import boveda.settlement.ledger.Pocket;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The custodian's news in any order, and any number of times. */
class RandomNewsTest {
  private static final int INSTRUCTIONS = 6;
  private static final List<String> STATUSES =
      List.of(
          "MATCHED",
          "UNMATCHED/CMIS",
          "FAILING/CLAC",
          "FAILING/PREA",
          "CANCELLATION_DONE",
          "CANCELLATION_DENIED",
          "ACCEPTED");

  @Property(tries = 40, seed = "20260304")
  void theOmnibusAlwaysEqualsThePositionsAndRestartsChangeNothing(@ForAll long seed) {
    Depository steady = play(seed, false);

    assertThat(play(seed, true).letters()).isEqualTo(steady.letters());
    List<Instruction> instructions = steady.rows(Instruction.class);
    long net =
        instructions.stream()
            .mapToLong(one -> (one.delivers() ? -1 : 1) * one.progress().settledTitles())
            .sum();
    long frozen =
        instructions.stream()
            .filter(one -> one.isOpen() && one.delivers())
            .mapToLong(one -> one.progress().remaining())
            .sum();
    assertThat(-steady.balance(new Pocket(LedgerAccount.OMNIBUS, Asset.of(FOREIGN))))
        .isEqualTo(40_000 + net);
    assertThat(steady.titles("120010030", FOREIGN)).isEqualTo(frozen);
    assertThat(steady.titles(ALFA, FOREIGN)).isEqualTo(20_000 + net - frozen);
    assertThat(steady.rows(Earmark.class).stream().mapToLong(Earmark::minor).sum())
        .isLessThanOrEqualTo(steady.balance(Pocket.of(ALFA, Money.EUR)));
  }

  private static Depository play(long seed, boolean restarting) {
    Random random = new Random(seed);
    Depository depository = new Depository();
    Custodian custodian = new Custodian(depository);
    custodian.standingInstruction(ALFA);
    for (int i = 0; i < INSTRUCTIONS; i++) {
      depository.instruct(
          "R" + i,
          abroad(ALFA, i % 2 == 0 ? Movement.DELIVER : Movement.RECEIVE)
              .against(i < 4 ? euros("1000") : null));
    }
    for (int step = 0; step < 60; step++) {
      int which = random.nextInt(INSTRUCTIONS);
      String reference = "R" + which;
      LocalDate today = depository.now().toLocalDate();
      switch (random.nextInt(9)) {
        case 0, 1 -> custodian.status(reference, STATUSES.get(random.nextInt(STATUSES.size())));
        case 2, 3, 4 ->
            custodian.confirm(
                reference,
                custodian.folio(reference),
                25,
                which < 4 ? euros("250") : null,
                25L * random.nextInt(4),
                today);
        case 5 -> custodian.credit(custodian.folio(reference), euros("600"));
        case 6 ->
            depository.send(
                ALFA,
                random.nextBoolean()
                    ? new Cancel(custodian.next(), reference)
                    : new Modify(
                        null,
                        List.of(new Modify.Change(reference, random.nextBoolean(), null, null))));
        case 7 ->
            custodian.price(
                FOREIGN,
                today.minusDays(random.nextInt(2)),
                Integer.toString(10 + random.nextInt(5)));
        default -> depository.at(depository.now().plusHours(random.nextInt(30)));
      }
      if (restarting) {
        depository.restart();
      }
    }
    return depository;
  }
}
