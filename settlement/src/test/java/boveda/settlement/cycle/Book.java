package boveda.settlement.cycle;

import boveda.settlement.model.AccountId;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** A queue and its resources, with a naive exact model to check plans against. */
final class Book implements Resources {
  final List<Trade> queue = new ArrayList<>();
  final List<Dependency> links = new ArrayList<>();
  private final Map<Object, Long> openings = new HashMap<>();

  static AccountId account(int member, int number) {
    return AccountId.of(Integer.toString((12_001 + member) * 10_000 + 1 + number));
  }

  static Isin isin(int number) {
    return Isin.completing("MX0BOV" + (10_000 + number));
  }

  /**
   * Reads clauses parted by semicolons: {@code A has 10 X}, {@code A has 500 cash}, and {@code A>B
   * 10 X 500 PART}, which may go on with a priority (both sides', or as {@code 1/4} the seller's
   * and the buyer's) and then the titles already settled. {@code A2} is another account of member
   * A.
   */
  static Book of(String text) {
    Book book = new Book();
    for (String clause : text.split(";")) {
      String[] words = clause.strip().split("[ >]+");
      AccountId account = account(words[0]);
      long number = Long.parseLong(words[2]);
      if (words[3].equals("cash")) {
        book.fund(account.member(), number);
      } else if (words[1].equals("has")) {
        book.hold(account, isin(words[3].charAt(0)), number);
      } else {
        String[] priorities = (words.length > 6 ? words[6] : "2").split("/");
        book.queue.add(
            new Trade(
                account,
                account(words[1]),
                isin(words[3].charAt(0)),
                number,
                Long.parseLong(words[4]),
                words.length > 7 ? Long.parseLong(words[7]) : 0,
                words[5].equals("PART"),
                Integer.parseInt(priorities[0]),
                Integer.parseInt(priorities[priorities.length - 1])));
      }
    }
    return book;
  }

  private static AccountId account(String name) {
    return account(name.charAt(0) - 'A', name.length() - 1);
  }

  void hold(AccountId account, Isin isin, long titles) {
    openings.put(List.of(account, isin), titles);
  }

  void fund(MemberId member, long centavos) {
    openings.put(member, centavos);
  }

  @Override
  public long titles(AccountId account, Isin isin) {
    return openings.getOrDefault(List.of(account, isin), 0L);
  }

  @Override
  public long centavos(MemberId member) {
    return openings.getOrDefault(member, 0L);
  }

  Plan planWith(Planner planner) {
    return planner.plan(queue, this, links);
  }

  long value(List<Long> titles) {
    return IntStream.range(0, queue.size())
        .mapToLong(i -> queue.get(i).cashFor(titles.get(i)))
        .reduce(0, Math::addExact);
  }

  /**
   * Whether each trade's titles are a number it allows, no link is broken, and no balance ends
   * negative.
   */
  boolean allows(List<Long> titles) {
    for (Dependency link : links) {
      if (titles.get(link.trade()) > 0
          && titles.get(link.prerequisite()) < queue.get(link.prerequisite()).remaining()) {
        return false;
      }
    }
    Map<Object, BigInteger> balances = new HashMap<>();
    openings.forEach((key, opening) -> balances.put(key, BigInteger.valueOf(opening)));
    for (int i = 0; i < queue.size(); i++) {
      Trade trade = queue.get(i);
      long chosen = titles.get(i);
      if (chosen < 0
          || chosen > trade.remaining()
          || (!trade.divisible() && chosen != 0 && chosen != trade.remaining())) {
        return false;
      }
      BigInteger moved = BigInteger.valueOf(chosen);
      BigInteger cash = BigInteger.valueOf(trade.cashFor(chosen));
      balances.merge(List.of(trade.deliverer(), trade.isin()), moved.negate(), BigInteger::add);
      balances.merge(List.of(trade.receiver(), trade.isin()), moved, BigInteger::add);
      balances.merge(trade.receiver().member(), cash.negate(), BigInteger::add);
      balances.merge(trade.deliverer().member(), cash, BigInteger::add);
    }
    return balances.values().stream().allMatch(balance -> balance.signum() >= 0);
  }

  /** Whether no trade could settle one more title, or whole if it is not divisible. */
  boolean isMaximal(List<Long> titles) {
    for (int i = 0; i < queue.size(); i++) {
      Trade trade = queue.get(i);
      List<Long> more = new ArrayList<>(titles);
      more.set(i, titles.get(i) + step(trade));
      if (titles.get(i) < trade.remaining() && allows(more)) {
        return false;
      }
    }
    return true;
  }

  /** The greatest value of any plan, by trying them all. */
  long optimum() {
    long[] best = {0};
    forEachChoice(
        new ArrayList<>(),
        titles -> best[0] = value(titles) > best[0] && allows(titles) ? value(titles) : best[0]);
    return best[0];
  }

  /** Every valid plan. */
  List<List<Long>> plans() {
    List<List<Long>> plans = new ArrayList<>();
    forEachChoice(
        new ArrayList<>(),
        titles -> {
          if (allows(titles)) {
            plans.add(List.copyOf(titles));
          }
        });
    return plans;
  }

  private void forEachChoice(List<Long> titles, Consumer<List<Long>> action) {
    if (titles.size() == queue.size()) {
      action.accept(titles);
      return;
    }
    Trade trade = queue.get(titles.size());
    for (long chosen = trade.remaining(); chosen >= 0; chosen -= step(trade)) {
      titles.add(chosen);
      forEachChoice(titles, action);
      titles.remove(titles.size() - 1);
    }
  }

  Book together(int... trades) {
    for (int i = 1; i < trades.length; i++) {
      after(trades[0], trades[i]).after(trades[i], trades[0]);
    }
    return this;
  }

  Book after(int trade, int prerequisite) {
    links.add(new Dependency(trade, prerequisite));
    return this;
  }

  /** Gives each trade the seller's and the buyer's priority that the functions choose. */
  Book prioritised(ToIntFunction<Trade> delivery, ToIntFunction<Trade> purchase) {
    queue.replaceAll(
        t ->
            new Trade(
                t.deliverer(),
                t.receiver(),
                t.isin(),
                t.quantity(),
                t.amount(),
                t.settled(),
                t.divisible(),
                delivery.applyAsInt(t),
                purchase.applyAsInt(t)));
    return this;
  }

  private static long step(Trade trade) {
    return trade.divisible() ? 1 : Math.max(1, trade.remaining());
  }
}
