package boveda.settlement.corporate.event;

import boveda.settlement.corporate.allocation.Fractions;
import boveda.settlement.corporate.allocation.Ratio;
import boveda.settlement.model.AccountId;
import java.math.BigDecimal;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One account's part of a distribution.
 *
 * @param basis the titles that it is for
 * @param amount titles or minor units after tax; negative where the holder gives
 * @param fraction the part of a title that was neither given nor rounded up
 */
public record Share(long basis, long amount, long tax, BigDecimal fraction) {
  public static Share of(long basis, long amount) {
    return new Share(basis, amount, 0, BigDecimal.ZERO);
  }

  public Share negated() {
    return new Share(basis, -amount, -tax, fraction);
  }

  /** Shares of these amounts, each with the given sign. */
  public static SortedMap<AccountId, Share> all(
      Map<AccountId, Long> basis, Map<AccountId, Long> amounts, int sign) {
    SortedMap<AccountId, Share> shares = new TreeMap<>();
    amounts.forEach(
        (account, amount) ->
            shares.put(account, of(basis.getOrDefault(account, 0L), sign * amount)));
    return shares;
  }

  /** Shares of the titles received, rounded by the rule for fractions. */
  public static SortedMap<AccountId, Share> inKind(
      Map<AccountId, Long> basis, Ratio ratio, long received) {
    SortedMap<AccountId, Share> shares = new TreeMap<>();
    Fractions.round(basis, ratio, received)
        .forEach(
            (account, rounded) ->
                shares.put(
                    account,
                    new Share(
                        basis.getOrDefault(account, 0L), rounded.titles(), 0, rounded.fraction())));
    return shares;
  }
}
