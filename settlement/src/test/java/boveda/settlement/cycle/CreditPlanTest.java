package boveda.settlement.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.cycle.credit.Collateral;
import boveda.settlement.cycle.credit.CreditLine;
import boveda.settlement.cycle.credit.CreditPlan;
import boveda.settlement.cycle.credit.Loan;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.MemberId;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds plans with credit against a naive account of every balance. */
class CreditPlanTest {
  private static final BigDecimal EACH = new BigDecimal("6.37");
  private static final long GROUP_LIMIT = 90;

  @Test
  void loansAreExactlyTheOverdraftsAndStayWithinLimitsAndCollateral() {
    int borrowing = 0;
    for (long seed = 1; seed <= 60; seed++) {
      Book book = Books.interlinked(seed, 8, 12, 10, 0.5);
      List<CreditLine> lines = IntStream.range(0, 3).mapToObj(CreditPlanTest::line).toList();
      long unaided = book.value(book.planWith(new Optimiser()).titles());
      CreditPlan planned = CreditPlan.of(book.queue, book, lines, new Optimiser());
      List<Long> titles = planned.plan().titles();

      assertThat(book.value(titles))
          .isGreaterThanOrEqualTo(unaided + (planned.loans().isEmpty() ? 0 : 1));
      assertThat(planned.loans().stream().mapToLong(Loan::centavos).sum())
          .isLessThanOrEqualTo(GROUP_LIMIT);
      for (CreditLine line : lines) {
        long lent =
            planned.loans().stream()
                .filter(loan -> loan.account().member().equals(line.member()))
                .mapToLong(Loan::centavos)
                .sum();
        assertThat(lent)
            .as("seed %d", seed)
            .isEqualTo(Math.max(0, -cashAfter(book, titles, line.member())))
            .isLessThanOrEqualTo(line.centavos());
        book.fund(line.member(), book.centavos(line.member()) + lent);
      }
      for (Loan loan : planned.loans()) {
        assertThat(loan.centavos())
            .isBetween(637 * (loan.titles() - 1) / 100 + 1, (637 * loan.titles() + 50) / 100);
        book.hold(
            loan.account(), loan.isin(), book.titles(loan.account(), loan.isin()) - loan.titles());
      }
      assertThat(book.allows(titles)).as("seed %d", seed).isTrue();
      borrowing += planned.loans().isEmpty() ? 0 : 1;
    }
    assertThat(borrowing).isGreaterThan(10);
  }

  private static CreditLine line(int member) {
    AccountId account = Book.account(member, 0);
    return new CreditLine(
        account.member(),
        50,
        Book.account(0, 0).member(),
        GROUP_LIMIT,
        List.of(
            new Collateral(account, Book.isin(0), EACH),
            new Collateral(account, Book.isin(1), EACH)));
  }

  private static long cashAfter(Book book, List<Long> titles, MemberId member) {
    long cash = book.centavos(member);
    for (int i = 0; i < titles.size(); i++) {
      Trade trade = book.queue.get(i);
      cash += trade.deliverer().member().equals(member) ? trade.cashFor(titles.get(i)) : 0;
      cash -= trade.receiver().member().equals(member) ? trade.cashFor(titles.get(i)) : 0;
    }
    return cash;
  }
}
