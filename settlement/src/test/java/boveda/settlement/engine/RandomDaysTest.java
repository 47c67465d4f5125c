package boveda.settlement.engine;

import static boveda.settlement.fixture.Draft.delivery;
import static boveda.settlement.fixture.Sample.ALFA;
import static boveda.settlement.fixture.Sample.BETA;
import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.fixture.Sample.GAMA;
import static boveda.settlement.fixture.Sample.SHARE;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.cash.CashAdvice;
import boveda.settlement.cash.Pay;
import boveda.settlement.fixture.Depository;
import boveda.settlement.fixture.Draft;
import boveda.settlement.fixture.Sample;
import boveda.settlement.instruction.Cancel;
import boveda.settlement.instruction.Confirmation;
import boveda.settlement.instruction.Modify;
import boveda.settlement.ledger.Balance;
import boveda.settlement.ledger.Pocket;
import boveda.settlement.ledger.Posting;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Movement;
import boveda.settlement.trust.FundTrust;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Seeded days of mixed business, checked against what must hold whatever happens. */
class RandomDaysTest {
  private static final List<MemberId> MEMBERS = List.of(ALFA, BETA, GAMA);
  private static final int STEPS = 120;

  @Property(tries = 40, seed = "20260302")
  void titlesAndCashAreConservedAndNothingGoesNegative(@ForAll long seed) {
    Depository depository = new Depository();
    Random random = new Random(seed);
    for (int step = 0; step < STEPS; step++) {
      act(depository, random, "R" + step);

      assertThat(depository.rows(Balance.class))
          .allMatch(balance -> balance.amount() >= 0 || balance.key().account().isMirror());
      for (Isin isin : List.of(BOND, SHARE)) {
        assertThat(MEMBERS.stream().mapToLong(member -> depository.titles(member, isin)).sum())
            .isEqualTo(1000);
      }
    }
    for (MemberId member : MEMBERS) {
      long advised =
          depository.told(member, CashAdvice.class).stream()
              .mapToLong(advice -> advice.amount().minor())
              .sum();
      long confirmed =
          depository.told(member, Confirmation.class).stream()
              .mapToLong(RandomDaysTest::cashReceived)
              .sum();
      assertThat(depository.balance(Pocket.pesosOf(member)))
          .as("what the member was told adds up to its balance")
          .isEqualTo(advised + confirmed);
    }
    assertThat(
            depository.rows(Balance.class).stream()
                .filter(balance -> balance.key().asset().isCash())
                .mapToLong(Balance::amount)
                .sum())
        .isZero();
  }

  @Property(tries = 25, seed = "20260303")
  void restartsChangeNothing(@ForAll long seed) {
    Depository steady = new Depository();
    Depository restarted = new Depository();
    Random one = new Random(seed);
    Random other = new Random(seed);
    for (int step = 0; step < STEPS; step++) {
      act(steady, one, "R" + step);
      act(restarted, other, "R" + step);
      restarted.restart();
    }

    assertThat(restarted.letters()).isEqualTo(steady.letters());
    assertThat(restarted.rows(Posting.class)).isEqualTo(steady.rows(Posting.class));
  }

  private static long cashReceived(Confirmation confirmation) {
    Money amount = confirmation.settled().amount();
    return amount == null
        ? 0
        : confirmation.terms().movement() == Movement.DELIVER ? amount.minor() : -amount.minor();
  }

  private static void act(Depository depository, Random random, String reference) {
    int first = random.nextInt(3);
    MemberId member = MEMBERS.get(first);
    MemberId other = MEMBERS.get((first + 1 + random.nextInt(2)) % 3);
    LocalDate today = depository.now().toLocalDate();
    Money money = Money.centavos(1 + random.nextInt(300_000));
    Draft draft =
        delivery(member, other)
            .of(random.nextBoolean() ? BOND : SHARE)
            .titles(50L * (1 + random.nextInt(8)))
            .settling(today.plusDays(random.nextInt(5) / 4));
    String earlier = "R" + random.nextInt(STEPS / 2);
    switch (random.nextInt(14)) {
      case 0, 1, 2 -> depository.trade(reference, draft.against(money));
      case 3 ->
          depository.trade(reference, draft.against(money).whole().priority(1 + random.nextInt(5)));
      case 4 -> depository.trade(reference, draft);
      case 5 ->
          depository.instruct(reference, random.nextBoolean() ? draft : draft.mirrored().held());
      case 6, 7 -> depository.deposit(member, money.amount().toPlainString());
      case 8 ->
          depository.send(
              member,
              new Pay(
                  reference,
                  today,
                  money,
                  null,
                  null,
                  Sample.bic(random.nextBoolean() ? member : other),
                  null,
                  null,
                  null,
                  null));
      case 9 ->
          depository.send(
              member,
              random.nextBoolean()
                  ? new Cancel(reference, earlier)
                  : new Modify(
                      reference,
                      List.of(new Modify.Change(earlier, random.nextBoolean(), null, null))));
      case 10 -> depository.send(member, new FundTrust(reference, Money.pesos("50")));
      default ->
          depository.at(
              depository
                  .now()
                  .plusMinutes(random.nextInt(8) == 0 ? random.nextInt(600) : random.nextInt(6)));
    }
  }
}
