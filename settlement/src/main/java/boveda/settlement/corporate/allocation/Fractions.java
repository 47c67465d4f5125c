package boveda.settlement.corporate.allocation;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.MemberId;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Rounds the holders' fractions of a title so that exactly the titles received are given out. */
public final class Fractions {
  /**
   * One holder's result.
   *
   * @param fraction what it was entitled to beyond its titles; zero if it was rounded up
   */
  public record Rounded(long titles, BigDecimal fraction) {}

  private record Candidate(
      AccountId account, BigDecimal hundredths, long ofMember, long position) {}

  private static final Comparator<Candidate> PRECEDENCE =
      Comparator.comparing(Candidate::hundredths)
          .thenComparingLong(Candidate::ofMember)
          .reversed()
          .thenComparing(candidate -> candidate.account().member())
          .thenComparing(Comparator.comparingLong(Candidate::position).reversed())
          .thenComparing(Candidate::account);

  private Fractions() {}

  /**
   * Each holder gets its whole titles. Those left over go by largest fraction at two decimals, then
   * to the member with the larger position, then to the lowest member, and within a member to its
   * larger and then its lower account. Titles that the ratio cannot explain are shared in
   * proportion.
   */
  public static SortedMap<AccountId, Rounded> round(
      Map<AccountId, Long> positions, Ratio ratio, long received) {
    Map<MemberId, Long> ofMembers = new HashMap<>();
    positions.forEach(
        (account, titles) -> ofMembers.merge(account.member(), titles, Math::addExact));
    SortedMap<AccountId, Rounded> result = new TreeMap<>();
    List<Candidate> candidates = new ArrayList<>();
    long left = received;
    for (Map.Entry<AccountId, Long> holder : positions.entrySet()) {
      AccountId account = holder.getKey();
      Rounded down = new Rounded(ratio.whole(holder.getValue()), ratio.fraction(holder.getValue()));
      result.put(account, down);
      left -= down.titles();
      if (down.fraction().signum() > 0) {
        candidates.add(
            new Candidate(
                account,
                down.fraction().setScale(2, RoundingMode.HALF_UP),
                ofMembers.getOrDefault(account.member(), 0L),
                holder.getValue()));
      }
    }
    if (left < 0 || left > candidates.size()) {
      ProRata.share(received, positions)
          .forEach((account, titles) -> result.put(account, new Rounded(titles, BigDecimal.ZERO)));
      return result;
    }
    candidates.sort(PRECEDENCE);
    for (Candidate lucky : candidates.subList(0, (int) left)) {
      result.put(lucky.account(), new Rounded(ratio.whole(lucky.position()) + 1, BigDecimal.ZERO));
    }
    return result;
  }
}
