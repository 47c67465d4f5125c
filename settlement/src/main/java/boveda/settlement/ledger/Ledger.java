package boveda.settlement.ledger;

import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.records.BrokenInvariant;
import boveda.settlement.records.Clock;
import boveda.settlement.records.Counters;
import boveda.settlement.records.GuardedRecords;
import boveda.settlement.records.OpenRows;
import boveda.settlement.records.RowGroups;
import boveda.settlement.records.Trigger;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Books entries, all or none, and refuses to leave any holder's balance negative. */
public final class Ledger {
  /** The series that numbers postings. */
  public static final String POSTINGS = "posting";

  /** The series that numbers net postings. */
  public static final String NET_POSTINGS = "net-posting";

  private static final String BOOKINGS = "booking";

  /**
   * The most postings under one seal. A cycle is one booking, and smaller seals locate tampering
   * within it.
   */
  private static final int MOST_UNSEALED = 200;

  private final GuardedRecords records;
  private final Counters counters;
  private final Clock clock;
  private final OpenRows<BalanceKey, Balance> balances;
  private final RowGroups<Asset, BalanceKey, Balance> byAsset;
  private PostingSeal.Chain seals;
  private PostingSeal lastSeal;
  private final Trigger<BalanceKey> credited = new Trigger<>("balance credited");

  /** The net of the booking that {@link #bookAsOne} has open, if there is one. */
  private @Nullable Map<BalanceKey, Long> openNets;

  public Ledger(GuardedRecords records, Counters counters, Clock clock) {
    this.records = records;
    this.counters = counters;
    this.clock = clock;
    balances = new OpenRows<>(records, Balance.class);
    byAsset = new RowGroups<>(balances, balance -> Optional.of(balance.key().asset()));
    lastSeal = records.find(PostingSeal.class, counters.last(POSTINGS)).orElse(PostingSeal.START);
    seals = new PostingSeal.Chain(lastSeal);
  }

  /** Fires for each balance that a booking increases. A follow-up must not book. */
  public Trigger<BalanceKey> credited() {
    return credited;
  }

  /** How many bookings there have been. */
  public long bookings() {
    return counters.last(BOOKINGS);
  }

  public long balance(BalanceKey balanceKey) {
    return balances.get(balanceKey).map(Balance::amount).orElse(0L);
  }

  public Money cash(MemberId member, Currency currency) {
    return new Money(currency, balance(BalanceKey.of(member, currency)));
  }

  /** Every balance that is not zero, by account and asset. A live view. */
  public Collection<Balance> balances() {
    return balances.open();
  }

  /** One account's balances that are not zero, by asset. */
  public List<Balance> balancesOf(LedgerAccount account) {
    List<Balance> found = new ArrayList<>();
    Optional<Balance> next = balances.after(new BalanceKey(account, new Asset("")));
    while (next.isPresent() && next.get().key().account().equals(account)) {
      found.add(next.get());
      next = balances.after(next.get().key());
    }
    return found;
  }

  /** One asset's balances that are not zero, by account. */
  public List<Balance> balancesIn(Asset asset) {
    return byAsset.of(asset);
  }

  public void watch(OpenRows.Watcher<Balance> watcher) {
    balances.watch(watcher);
  }

  public void book(Cause cause, Transfer... transfers) {
    book(List.of(Entry.of(cause, transfers)));
  }

  /**
   * Books the entries as one. Only their net counts, so an account may pass on what it receives.
   */
  public void book(List<Entry> entries) {
    Map<BalanceKey, Long> nets = nets(entries);
    Map<BalanceKey, Long> joint = openNets;
    if (joint == null) {
      nets.forEach(
          (balanceKey, net) -> requireCovered(balanceKey, Math.addExact(balance(balanceKey), net)));
    }
    PostingSeal before = lastSeal;
    records.onRollBack(() -> continueFrom(before));
    long booking = joint == null ? counters.next(BOOKINGS) : counters.last(BOOKINGS);
    entries.forEach(entry -> postGross(booking, entry));
    sealFrom(1);
    nets.forEach(
        (balanceKey, net) -> {
          if (net != 0) {
            balances.put(new Balance(balanceKey, Math.addExact(balance(balanceKey), net)));
          }
          if (joint == null) {
            postNet(booking, balanceKey, net);
          } else {
            joint.merge(balanceKey, net, Math::addExact);
            records.onRollBack(() -> joint.merge(balanceKey, -net, Long::sum));
          }
        });
  }

  /**
   * Makes one booking of all that the work books, so that services can net their movements with
   * each other's. A balance may be negative meanwhile, and is checked at the end.
   */
  public void bookAsOne(Runnable work) {
    if (openNets != null) {
      work.run();
      return;
    }
    Map<BalanceKey, Long> nets = new LinkedHashMap<>();
    long booking = counters.next(BOOKINGS);
    openNets = nets;
    try {
      work.run();
    } finally {
      openNets = null;
    }
    nets.keySet().forEach(balanceKey -> requireCovered(balanceKey, balance(balanceKey)));
    nets.forEach((balanceKey, net) -> postNet(booking, balanceKey, net));
  }

  private void continueFrom(PostingSeal seal) {
    lastSeal = seal;
    seals = new PostingSeal.Chain(seal);
  }

  private static void requireCovered(BalanceKey balanceKey, long after) {
    if (after < 0 && !balanceKey.account().isMirror()) {
      throw new BrokenInvariant("a booking would leave " + after + " of " + balanceKey);
    }
  }

  /** Only each net must fit a long: the gross amounts of a cycle can add up to more. */
  private static Map<BalanceKey, Long> nets(List<Entry> entries) {
    Map<BalanceKey, BigInteger> sums = new LinkedHashMap<>();
    for (Entry entry : entries) {
      for (Transfer transfer : entry.transfers()) {
        BigInteger amount = BigInteger.valueOf(transfer.amount());
        sums.merge(
            new BalanceKey(transfer.from().account(), transfer.asset()),
            amount.negate(),
            BigInteger::add);
        sums.merge(
            new BalanceKey(transfer.to().account(), transfer.asset()), amount, BigInteger::add);
      }
    }
    Map<BalanceKey, Long> nets = new LinkedHashMap<>();
    sums.forEach((balanceKey, sum) -> nets.put(balanceKey, sum.longValueExact()));
    return nets;
  }

  private void postGross(long booking, Entry entry) {
    long number = counters.next("entry");
    for (Transfer transfer : entry.transfers()) {
      if (transfer.amount() > 0) {
        post(booking, number, entry.cause(), transfer.from(), transfer.asset(), -transfer.amount());
        post(booking, number, entry.cause(), transfer.to(), transfer.asset(), transfer.amount());
      }
    }
  }

  private void post(long booking, long entry, Cause cause, Side side, Asset asset, long amount) {
    Posting posting =
        new Posting(
            counters.next(POSTINGS),
            booking,
            entry,
            clock.now(),
            cause,
            side.folio(),
            side.reference(),
            new BalanceKey(side.account(), asset),
            amount);
    records.put(posting);
    seals.add(posting);
    sealFrom(MOST_UNSEALED);
  }

  private void sealFrom(int unsealed) {
    if (seals.unsealed() >= unsealed) {
      lastSeal = seals.seal();
      records.put(lastSeal);
    }
  }

  private void postNet(long booking, BalanceKey balanceKey, long net) {
    if (net != 0) {
      records.put(new NetPosting(counters.next(NET_POSTINGS), booking, balanceKey, net));
    }
    if (net > 0) {
      credited.fire(balanceKey);
    }
  }
}
