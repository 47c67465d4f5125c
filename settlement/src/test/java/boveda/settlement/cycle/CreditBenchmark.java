package boveda.settlement.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.cycle.credit.Collateral;
import boveda.settlement.cycle.credit.CreditLine;
import boveda.settlement.cycle.credit.CreditPlan;
import boveda.settlement.cycle.credit.Loan;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Prints how much more settles with auto-collateralisation, for docs/performance.md. Run it with
 * -Dtest=CreditBenchmark.
 */
class CreditBenchmark {
  private static final int TRADES = 10_000;

  /** Every second security is government paper, with a haircut of 2%. */
  @ParameterizedTest
  @CsvSource({"1, 5", "1, 100", "0.8, 5", "0.8, 100"})
  void scarceCash(double divisible, int limitPercent) {
    Book book = Books.market(1, TRADES, divisible);
    List<CreditLine> lines = lines(book, limitPercent);
    double start = cpuSeconds();
    long unaided = book.value(book.planWith(new Optimiser()).titles());
    double middle = cpuSeconds();
    CreditPlan planned = CreditPlan.of(book.queue, book, lines, new Optimiser());
    double end = cpuSeconds();

    for (Loan loan : planned.loans()) {
      MemberId member = loan.account().member();
      book.fund(member, book.centavos(member) + loan.centavos());
      book.hold(
          loan.account(), loan.isin(), book.titles(loan.account(), loan.isin()) - loan.titles());
    }
    assertThat(book.allows(planned.plan().titles())).isTrue();
    long aided = book.value(planned.plan().titles());
    System.out.printf(
        Locale.ROOT,
        "%.0f%% divisible, limits of %d%%: MXN %,d without credit in %.1f s, %,d with it in %.1f s (+%.1f%%), %,d borrowed%n",
        100 * divisible,
        limitPercent,
        unaided / 100,
        middle - start,
        aided / 100,
        end - middle,
        100.0 * (aided - unaided) / unaided,
        planned.loans().stream().mapToLong(Loan::centavos).sum() / 100);
  }

  /** Every buyer earmarks its account. Its limit is a share of its purchases. */
  private static List<CreditLine> lines(Book book, int limitPercent) {
    Set<Isin> government =
        IntStream.range(0, 250).mapToObj(i -> Book.isin(2 * i)).collect(Collectors.toSet());
    Map<Isin, BigDecimal> secured = new HashMap<>();
    Map<AccountId, Set<Isin>> positions = new HashMap<>();
    Map<AccountId, Long> purchases = new TreeMap<>();
    for (Trade trade : book.queue) {
      purchases.merge(trade.receiver(), trade.amount(), Long::sum);
      if (government.contains(trade.isin())) {
        secured.putIfAbsent(
            trade.isin(), BigDecimal.valueOf(trade.amount() * 98 / trade.quantity(), 2));
        Stream.of(trade.deliverer(), trade.receiver())
            .forEach(
                account ->
                    positions
                        .computeIfAbsent(account, unused -> new TreeSet<>())
                        .add(trade.isin()));
      }
    }
    List<CreditLine> lines = new ArrayList<>();
    purchases.forEach(
        (account, centavos) -> {
          long limit = centavos * limitPercent / 100;
          lines.add(
              new CreditLine(
                  account.member(),
                  limit,
                  account.member(),
                  limit,
                  positions.getOrDefault(account, Set.of()).stream()
                      .map(isin -> new Collateral(account, isin, secured.get(isin)))
                      .toList()));
        });
    return lines;
  }

  private static double cpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
