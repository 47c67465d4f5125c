package boveda.settlement.repo;

import static boveda.settlement.fixture.Sample.BOND;
import static boveda.settlement.repo.RepoMarket.PAIR;
import static boveda.settlement.repo.RepoMarket.march;
import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.fixture.Draft;
import boveda.settlement.fixture.Sample;
import boveda.settlement.instruction.RepoTerms;
import boveda.settlement.model.AccountId;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Random repos, prices and collateral both ways, against the formula worked for each side alone.
 */
class ExposurePropertyTest {
  private record Loan(
      AccountId lender, long titles, BigDecimal price, BigDecimal rate, int start, int end) {}

  private static final BigDecimal HAIRCUT = new BigDecimal("0.02");

  @Property(tries = 25, seed = "20260302")
  void theTwoSidesExposuresAddUpToZero(@ForAll long seed) {
    Random random = new Random(seed);
    RepoMarket market = new RepoMarket();
    market.depository.trade("SPLIT", Draft.delivery(Sample.ALFA, Sample.BETA).titles(1_500_000));
    PAIR.accounts().forEach(account -> market.accept(account, "BI"));
    List<Loan> loans = new ArrayList<>();
    Map<AccountId, Long> given = new HashMap<>();
    for (int day = 2; day <= 5; day++) {
      market.at(day, "09:00");
      for (int i = random.nextInt(3); i >= 0; i--) {
        loans.add(lend(market, random, day));
      }
      AccountId giver = PAIR.accounts().get(random.nextInt(2));
      long titles = 1 + random.nextInt(5000);
      if (market.deliver(giver, BOND, titles).equals("accepted")) {
        given.merge(giver, titles, Long::sum);
      }
      BigDecimal price = BigDecimal.valueOf(9_000_000 + random.nextInt(2_000_000), 6);
      market.close(day, price.toPlainString());
      market.at(day + 1, "08:30");
      List<BigDecimal> published =
          market.sheet(giver, "margin").stream()
              .map(row -> new BigDecimal(row.split(",", -1)[3]))
              .toList();
      assertThat(published.get(0).add(published.get(1))).isZero();
      for (int side = 0; side < 2; side++) {
        assertThat(published.get(side))
            .isEqualByComparingTo(exposure(PAIR.accounts().get(side), loans, given, day, price));
      }
    }
  }

  private static Loan lend(RepoMarket market, Random random, int day) {
    AccountId lender = PAIR.accounts().get(random.nextInt(2));
    Loan loan =
        new Loan(
            lender,
            1 + random.nextInt(50_000),
            BigDecimal.valueOf(1 + random.nextInt(50_000_000), 2),
            BigDecimal.valueOf(random.nextInt(1500), 2),
            day,
            day == 2 && random.nextBoolean() ? 6 : 30);
    market.depository.deposit(lender.member(), loan.price().toPlainString());
    market.trade(
        market.reference(),
        Draft.receipt(lender.member(), PAIR.other(lender).member())
            .titles(loan.titles())
            .pesos(loan.price().toPlainString())
            .traded(march(day))
            .settling(march(day)),
        RepoTerms.fixed(march(loan.end()), loan.rate()));
    return loan;
  }

  private static BigDecimal exposure(
      AccountId account, List<Loan> loans, Map<AccountId, Long> given, int day, BigDecimal price) {
    BigDecimal sum =
        adjusted(given.getOrDefault(account, 0L), price)
            .subtract(adjusted(given.getOrDefault(PAIR.other(account), 0L), price));
    for (Loan loan : loans) {
      BigDecimal initial = cents(loan.price().multiply(HAIRCUT));
      BigDecimal premium =
          loan.price()
              .multiply(loan.rate())
              .multiply(BigDecimal.valueOf(day - loan.start()))
              .divide(BigDecimal.valueOf(36_000), 2, RoundingMode.HALF_UP);
      BigDecimal lenders =
          loan.start() == day
              ? initial
              : cents(loan.price().add(premium).multiply(BigDecimal.ONE.add(HAIRCUT)))
                  .subtract(cents(price.multiply(BigDecimal.valueOf(loan.titles()))));
      lenders = loan.end() == day + 1 ? lenders.subtract(initial) : lenders;
      sum = loan.lender().equals(account) ? sum.add(lenders) : sum.subtract(lenders);
    }
    return sum;
  }

  private static BigDecimal adjusted(long titles, BigDecimal price) {
    return cents(
        cents(price.multiply(BigDecimal.valueOf(titles)))
            .multiply(BigDecimal.ONE.subtract(HAIRCUT)));
  }

  private static BigDecimal cents(BigDecimal amount) {
    return amount.setScale(2, RoundingMode.HALF_UP);
  }
}
