package boveda.adapters.query;

import boveda.adapters.store.Snapshot;
import boveda.settlement.ledger.Balance;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Posting;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Balances as they stood, from today's less what has been posted since. */
final class PastBalances {
  private PastBalances() {}

  /**
   * The balances after a posting that are not zero.
   *
   * @param pattern of the ledger accounts' codes, as LIKE takes it
   */
  static Map<BalanceKey, Long> of(Snapshot books, String pattern, long posting) {
    Map<BalanceKey, Long> balances = new TreeMap<>();
    books.each(
        Balance.class,
        "WHERE account LIKE ?",
        List.of(pattern),
        balance -> balances.put(balance.key(), balance.amount()));
    // Gross postings can add up past a long's range, and a sum that wraps still ends right.
    books.each(
        Posting.class,
        "WHERE id > ? AND account LIKE ?",
        List.of(posting, pattern),
        later -> balances.merge(later.balanceKey(), -later.amount(), Long::sum));
    balances.values().removeIf(amount -> amount == 0);
    return balances;
  }
}
