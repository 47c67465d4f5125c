package boveda.settlement.cycle;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Seeded queues in which titles and cash are scarce. */
final class Books {
  /** The planner on a machine where the solver's native library does not load. */
  static final Planner UNLOADABLE =
      new Optimiser(
          (graph, limits) -> {
            throw new UnsatisfiedLinkError("no jniortools");
          });

  private Books() {}

  /** Four members with two accounts each and two securities, so that trades are entangled. */
  static Book interlinked(
      long seed, int trades, long mostTitles, long mostPrice, double divisible) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Book book = new Book();
    for (int i = 0; i < trades; i++) {
      long quantity = 1 + random.nextLong(mostTitles);
      book.queue.add(
          new Trade(
              Book.account(random.nextInt(4), random.nextInt(8) / 7),
              Book.account(random.nextInt(4), random.nextInt(8) / 7),
              Book.isin(random.nextInt(2)),
              quantity,
              random.nextLong(quantity * mostPrice / 2, quantity * mostPrice + 1),
              random.nextInt(5) == 0 ? random.nextLong(quantity) : 0,
              random.nextDouble() < divisible,
              1 + random.nextInt(3)));
    }
    for (Trade trade : book.queue) {
      book.hold(trade.deliverer(), trade.isin(), scarce(random, mostTitles * 3 / 2));
      book.fund(trade.receiver().member(), scarce(random, mostTitles * mostPrice));
    }
    return book;
  }

  private static long scarce(Random random, long most) {
    return random.nextInt(4) == 0 ? 0 : random.nextLong(most + 1);
  }

  /**
   * A market of 100 members and 500 securities, of which a few carry most trades. A seller holds up
   * to 120% of what it delivers, and a buyer up to 5% of what it pays.
   */
  static Book market(long seed, int trades, double divisible) {
    Random random = new Random(seed);
    Book book = new Book();
    double[] prices = random.doubles(500).map(u -> 2_000 * StrictMath.pow(25, u)).toArray();
    while (book.queue.size() < trades) {
      AccountId seller = Book.account((int) (100 * StrictMath.pow(random.nextDouble(), 2)), 0);
      AccountId buyer = Book.account((int) (100 * StrictMath.pow(random.nextDouble(), 2)), 0);
      int security = (int) StrictMath.pow(prices.length + 1, random.nextDouble()) - 1;
      long quantity = 1 + (long) StrictMath.exp(random.nextGaussian() * 1.3 + 9);
      long amount = (long) (quantity * prices[security] * random.nextDouble(0.99, 1.01));
      boolean inParts = random.nextDouble() < divisible;
      if (!seller.equals(buyer)) {
        Isin isin = Book.isin(security);
        book.queue.add(new Trade(seller, buyer, isin, quantity, amount, 0, inParts, 2));
      }
    }
    Map<Object, Double> cover = new HashMap<>();
    for (Trade trade : book.queue) {
      AccountId seller = trade.deliverer();
      MemberId buyer = trade.receiver().member();
      double held =
          cover.computeIfAbsent(List.of(seller, trade.isin()), key -> random.nextDouble(1.2));
      double funded = cover.computeIfAbsent(buyer, key -> random.nextDouble(0.05));
      long titles = book.titles(seller, trade.isin()) + (long) (trade.quantity() * held);
      book.hold(seller, trade.isin(), titles);
      book.fund(buyer, book.centavos(buyer) + (long) (trade.amount() * funded));
    }
    return book;
  }

  /**
   * The same market with enough of everything, except that one balance in so many has half of what
   * it needs on net.
   */
  static Book wellFunded(long seed, int trades, double divisible, int oneShortIn) {
    Book book = market(seed, trades, divisible);
    Map<Object, Long> gross = new HashMap<>();
    Map<Object, Long> net = new HashMap<>();
    for (Trade trade : book.queue) {
      gross.merge(List.of(trade.deliverer(), trade.isin()), trade.quantity(), Long::sum);
      gross.merge(trade.receiver().member(), trade.amount(), Long::sum);
      net.merge(List.of(trade.receiver(), trade.isin()), -trade.quantity(), Long::sum);
      net.merge(trade.deliverer().member(), -trade.amount(), Long::sum);
    }
    Random random = new Random(seed);
    Map<Object, Long> openings = new HashMap<>();
    Function<Object, Long> opening =
        key ->
            random.nextInt(oneShortIn) > 0
                ? gross.get(key)
                : Math.max(0, gross.get(key) + net.getOrDefault(key, 0L)) / 2;
    for (Trade trade : book.queue) {
      Object position = List.of(trade.deliverer(), trade.isin());
      MemberId buyer = trade.receiver().member();
      book.hold(trade.deliverer(), trade.isin(), openings.computeIfAbsent(position, opening));
      book.fund(buyer, openings.computeIfAbsent(buyer, opening));
    }
    return book;
  }

  /** Adds links between any two trades, so that chains and circles form. Half of them are WITH. */
  static Book withRandomLinks(Book book, long seed, int links) {
    Random random = new Random(seed * 31 + 7);
    for (int i = 0; i < links; i++) {
      int one = random.nextInt(book.queue.size());
      int other = random.nextInt(book.queue.size());
      if (random.nextBoolean()) {
        book.together(one, other);
      } else {
        book.after(one, other);
      }
    }
    return book;
  }

  /**
   * Links a fifth of the trades, each to others of its seller's. The groups are by turns a pair
   * that settles together, a pair of which one follows the other, and a pool of four.
   */
  static Book withAFifthLinked(Book book, long seed) {
    List<Integer> places = new ArrayList<>(IntStream.range(0, book.queue.size()).boxed().toList());
    Collections.shuffle(places, new Random(seed));
    Map<AccountId, List<Integer>> gathering = new HashMap<>();
    int linked = 0;
    int groups = 0;
    for (int i = 0; linked < places.size() / 5; i++) {
      List<Integer> group =
          gathering.computeIfAbsent(
              book.queue.get(places.get(i)).deliverer(), seller -> new ArrayList<>());
      group.add(places.get(i));
      int size = groups % 3 == 2 ? 4 : 2;
      if (group.size() >= size) {
        int[] trades = group.stream().limit(size).mapToInt(Integer::intValue).toArray();
        group.subList(0, size).clear();
        if (groups++ % 3 == 1) {
          book.after(trades[0], trades[1]);
        } else {
          book.together(trades);
        }
        linked += size;
      }
    }
    return book;
  }
}
