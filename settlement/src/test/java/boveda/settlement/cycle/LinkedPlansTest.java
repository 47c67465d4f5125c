package boveda.settlement.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkedPlansTest {
  private static final Planner OPTIMISER = new Optimiser();

  /** As a planner written without links in mind: it has only the first method. */
  private static final Planner UNAWARE = (queue, resources) -> OPTIMISER.plan(queue, resources);

  @ParameterizedTest
  @CsvSource({"10, 1000, 0, 3", "10, 1000, 0, 6", "6, 4, 1, 2", "8, 4, 0.5, 3", "4, 20, 0.7, 2"})
  void smallQueuesReachTheBruteForceOptimum(
      int trades, long mostTitles, double divisible, int links) {
    List<Integer> missed = new ArrayList<>();
    for (int seed = 0; seed < 80; seed++) {
      Book book =
          Books.withRandomLinks(
                  Books.interlinked(seed, trades, mostTitles, 1000, divisible), seed, links)
              .prioritised(trade -> 4, trade -> 4);
      Plan plan = book.planWith(OPTIMISER);
      assertThat(plan.fallback()).isNull();
      assertThat(book.allows(plan.titles())).as("seed %d", seed).isTrue();
      if (book.value(plan.titles()) != book.optimum()) {
        missed.add(seed);
      }
    }
    assertThat(missed).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"12, 10, 5", "30, 100000, 10", "70, 1000, 25"})
  void everyPlannerKeepsLinksAmongPriorities(int trades, long mostTitles, int links) {
    for (int seed = 0; seed < 15; seed++) {
      Book book =
          Books.withRandomLinks(
              Books.interlinked(seed, trades, mostTitles, 1000, seed % 3 / 2.0), seed, links);
      for (Planner planner : List.of(OPTIMISER, Books.UNLOADABLE, UNAWARE)) {
        assertThat(book.allows(book.planWith(planner).titles())).as("seed %d", seed).isTrue();
      }
      Plan plan = book.planWith(OPTIMISER);
      assertThat(plan.fallback()).isNull();
      assertThat(book.isMaximal(plan.titles())).as("seed %d is maximal", seed).isTrue();
    }
  }

  @Test
  void aPrerequisiteSettlesWholeBeforeAnyOfItsDependant() {
    String queue = "B has 10 Y; C has 1000 cash; A>C 10 X 100 PART; B>C 10 Y 100 PART; A has ";

    assertThat(Book.of(queue + "9 X").after(1, 0).planWith(OPTIMISER).titles())
        .containsExactly(9L, 0L);
    assertThat(Book.of(queue + "9 X").after(0, 1).planWith(OPTIMISER).titles())
        .containsExactly(9L, 10L);
    assertThat(Book.of(queue + "9 X").together(0, 1).planWith(OPTIMISER).titles())
        .containsExactly(0L, 0L);
  }

  @Test
  void linkedTradesOfBetterPriorityDisplaceLargerOnesInBothQueues() {
    Book book =
        Book.of(
                "A has 10 X; A has 10 Y; B has 9000 cash; C has 9000 cash;"
                    + "A>C 10 X 900 NPAR 4; A>C 10 Y 900 NPAR 4; A>B 10 X 100 NPAR 1; A>B 10 Y 100 NPAR 1")
            .together(2, 3);

    assertThat(book.planWith(OPTIMISER).titles()).containsExactly(0L, 0L, 10L, 10L);
  }

  @Test
  void aPriorityDoesNotPullATradeOutOfItsLink() {
    Book book =
        Book.of(
                "A has 10 X; A has 10 Y; B has 9000 cash; C has 9000 cash;"
                    + "A>C 10 X 900 NPAR 4; A>C 10 Y 900 NPAR 4; A>B 10 X 100 NPAR 1")
            .together(0, 1);

    assertThat(book.planWith(OPTIMISER).titles()).containsExactly(0L, 0L, 10L);
  }

  @Test
  void linkedFreeTransfersSettleThoughTheyAddNoValue() {
    Book book =
        Book.of("A has 10 X; B has 10 Y; A>B 10 X 0 NPAR; B>A 10 Y 0 NPAR; B>C 10 Y 0 NPAR")
            .together(0, 1);

    assertThat(book.planWith(OPTIMISER).titles()).containsExactly(10L, 10L, 0L);
  }
}
