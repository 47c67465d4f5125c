package boveda.settlement.corporate;

import static org.assertj.core.api.Assertions.assertThat;

import boveda.settlement.corporate.allocation.Fractions;
import boveda.settlement.corporate.allocation.PartialRedemption;
import boveda.settlement.corporate.allocation.ProRata;
import boveda.settlement.corporate.allocation.Ratio;
import boveda.settlement.model.AccountId;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllocationTest {
  private static AccountId account(int member) {
    return AccountId.of((12_001 + member) + "0001");
  }

  private static Map<AccountId, Long> positions(String figures) {
    Map<AccountId, Long> positions = new LinkedHashMap<>();
    Stream.of(figures.split(" ", -1))
        .forEach(figure -> positions.put(account(positions.size()), Long.valueOf(figure)));
    return positions;
  }

  private static List<Long> titles(Map<AccountId, Fractions.Rounded> rounded) {
    return rounded.values().stream().map(Fractions.Rounded::titles).toList();
  }

  @ParameterizedTest
  @CsvSource({"5 6 4, 2 2 1", "4 7 4, 1 3 1", "5 5 5, 2 2 1"})
  void theGuidesThreeRoundingTables(String held, String expected) {
    assertThat(titles(Fractions.round(positions(held), Ratio.of(1, 3), 5)))
        .containsExactlyElementsOf(positions(expected).values());
  }

  @Test
  void theGuidesCashInLieuTable() {
    Map<AccountId, Fractions.Rounded> rounded =
        Fractions.round(
            positions("5095 7 32934 51000 136 13020 3653 18500 101 1977"), Ratio.of(1, 20), 6321);
    Map<AccountId, BigDecimal> fractions = new TreeMap<>();
    rounded.forEach((account, one) -> fractions.put(account, one.fraction()));

    assertThat(titles(rounded))
        .containsExactly(255L, 0L, 1647L, 2550L, 7L, 651L, 182L, 925L, 5L, 99L);
    assertThat(ProRata.shareByDecimals(6084, fractions).values())
        .containsExactly(0L, 2028L, 0L, 0L, 0L, 0L, 3766L, 0L, 290L, 0L);
    assertThat(ProRata.shareByDecimals(608, fractions).values())
        .containsExactly(0L, 203L, 0L, 0L, 0L, 0L, 376L, 0L, 29L, 0L);
  }

  @Test
  void fractionsThatAgreeToTwoDecimalsGoByPosition() {
    assertThat(titles(Fractions.round(positions("504 1501"), Ratio.of(1, 1000), 2)))
        .containsExactly(0L, 2L);
  }

  @Test
  void theLargerPositionIsTheMembersAndGoesToItsLargerAccount() {
    Map<AccountId, Long> held =
        Map.of(
            AccountId.of("120010001"),
            10L,
            AccountId.of("120020001"),
            4L,
            AccountId.of("120020002"),
            7L);
    assertThat(titles(Fractions.round(held, Ratio.of(1, 3), 7))).containsExactly(3L, 1L, 3L);
  }

  @ParameterizedTest
  @CsvSource({"5, 5 6 4, 2 2 1", "5, 4 7 4, 1 3 1", "5, 5 5 5, 2 2 1", "15, 5 6 4, 5 6 4"})
  void aPartialRedemptionBreaksTiesByFractionPositionAndNumber(
      long titles, String held, String expected) {
    assertThat(PartialRedemption.choose(titles, positions(held), any -> false))
        .isEqualTo(positions(expected));
  }

  @ParameterizedTest
  @CsvSource({"3, 0 3 0", "10, 2 6 2"})
  void theIssuersClientsAreRedeemedFirst(long titles, String expected) {
    assertThat(PartialRedemption.choose(titles, positions("5 6 4"), account(1)::equals))
        .isEqualTo(positions(expected));
  }

  @Property(tries = 300, seed = "6")
  void sharingConservesTheTotalWhateverTheOrder(@ForAll long seed) {
    Random random = new Random(seed);
    Map<AccountId, Long> held = new LinkedHashMap<>();
    long most = random.nextBoolean() ? 9 : 1_000_000_000_000L;
    for (int i = random.nextInt(30); i >= 0; i--) {
      held.put(
          AccountId.of((12_001 + random.nextInt(8)) + "000" + random.nextInt(4)),
          1 + random.nextLong(most));
    }
    List<AccountId> order = new ArrayList<>(held.keySet());
    Collections.shuffle(order, random);
    Map<AccountId, Long> shuffled = new LinkedHashMap<>();
    order.forEach(account -> shuffled.put(account, held.getOrDefault(account, 0L)));
    long total = ProRata.sum(held);
    long cash = random.nextLong(99_999_999_999_999L);
    long redeemed = random.nextLong(total + 1);
    Ratio ratio = Ratio.of(1 + random.nextInt(9), 1 + random.nextInt(300));
    Predicate<AccountId> clients = account -> account.value().equals("120010002");

    assertThat(ProRata.sum(ProRata.share(cash, held))).isEqualTo(cash);
    assertThat(ProRata.share(cash, shuffled)).isEqualTo(ProRata.share(cash, held));
    Map<AccountId, Long> chosen = PartialRedemption.choose(redeemed, held, clients);
    assertThat(ProRata.sum(chosen)).isEqualTo(redeemed);
    assertThat(chosen)
        .isEqualTo(PartialRedemption.choose(redeemed, shuffled, clients))
        .allSatisfy((account, titles) -> assertThat(titles).isBetween(0L, held.get(account)));
    Map<AccountId, Fractions.Rounded> rounded = Fractions.round(held, ratio, ratio.whole(total));
    assertThat(titles(rounded).stream().mapToLong(Long::longValue).sum())
        .isEqualTo(ratio.whole(total));
    assertThat(rounded)
        .isEqualTo(Fractions.round(shuffled, ratio, ratio.whole(total)))
        .allSatisfy(
            (account, one) ->
                assertThat(one.titles() - ratio.whole(held.getOrDefault(account, 0L)))
                    .isBetween(0L, 1L));
  }
}
