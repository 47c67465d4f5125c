package boveda.settlement.repo.collateral;

import static java.util.Objects.requireNonNull;

import boveda.settlement.ledger.Asset;
import boveda.settlement.ledger.Balance;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.model.Folio;
import boveda.settlement.records.FirstFitQueue;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Indexes the pending collateral orders by age, and by whether their balances cover them. */
final class WaitingOrders {
  private final Ledger ledger;
  private final NavigableMap<Folio, CollateralMove> byAge = new TreeMap<>();
  private final Map<BalanceKey, FirstFitQueue<Folio>> bySource = new HashMap<>();

  /**
   * The balances that cover an order. By asset, so that a suspended security is passed in one step.
   */
  private final Map<Asset, NavigableSet<BalanceKey>> covering =
      new TreeMap<>(Comparator.comparing(Asset::code));

  WaitingOrders(Ledger ledger) {
    this.ledger = ledger;
    ledger.watch(
        (before, after) -> {
          Balance changed = after != null ? after : before;
          if (changed != null && bySource.containsKey(changed.key())) {
            review(changed.key());
          }
        });
  }

  void add(CollateralMove move) {
    byAge.put(move.folio(), move);
    bySource
        .computeIfAbsent(move.free(), source -> new FirstFitQueue<>())
        .put(move.folio(), move.lot().quantity());
    review(move.free());
  }

  void remove(CollateralMove move) {
    byAge.remove(move.folio());
    bySource.computeIfPresent(
        move.free(),
        (source, queue) -> {
          queue.remove(move.folio());
          return queue.isEmpty() ? null : queue;
        });
    review(move.free());
  }

  Optional<CollateralMove> oldest() {
    return Optional.ofNullable(byAge.firstEntry()).map(Map.Entry::getValue);
  }

  /**
   * The oldest order that some one balance covers. The first test must depend only on the lot's
   * asset, and the second only on the giver's member.
   */
  Optional<CollateralMove> covered(
      Predicate<Lot> isBlocked, Predicate<CollateralMove> isGiverBlocked) {
    for (NavigableSet<BalanceKey> sources : covering.values()) {
      for (BalanceKey source : sources) {
        CollateralMove move = firstCoveredBy(source);
        if (isBlocked.test(move.lot())) {
          break;
        }
        if (!isGiverBlocked.test(move)) {
          return Optional.of(move);
        }
      }
    }
    return Optional.empty();
  }

  private CollateralMove firstCoveredBy(BalanceKey source) {
    Folio first =
        requireNonNull(bySource.get(source))
            .coveredBy(() -> ledger.balance(source))
            .findFirst()
            .orElseThrow();
    return requireNonNull(byAge.get(first));
  }

  private void review(BalanceKey source) {
    FirstFitQueue<Folio> queue = bySource.get(source);
    if (queue != null && queue.anyCoveredBy(ledger.balance(source))) {
      covering.computeIfAbsent(source.asset(), asset -> new TreeSet<>()).add(source);
    } else {
      covering.computeIfPresent(
          source.asset(),
          (asset, sources) -> sources.remove(source) && sources.isEmpty() ? null : sources);
    }
  }
}
