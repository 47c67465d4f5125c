package boveda.settlement.corporate.allocation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Shares whole units by largest remainder. */
public final class ProRata {
  private record Rest<K>(K holder, BigInteger remainder, BigInteger weight) {}

  private ProRata() {}

  /** Among equal remainders the larger weight comes first, and then the lower key. */
  public static <K extends Comparable<? super K>> SortedMap<K, Long> share(
      long total, Map<K, Long> weights) {
    SortedMap<K, BigDecimal> exact = new TreeMap<>();
    weights.forEach((holder, weight) -> exact.put(holder, BigDecimal.valueOf(weight)));
    return shareByDecimals(total, exact);
  }

  /** The same, for weights that need not be whole. They may all be zero only if the total is. */
  public static <K extends Comparable<? super K>> SortedMap<K, Long> shareByDecimals(
      long total, Map<K, BigDecimal> weights) {
    SortedMap<K, Long> shares = new TreeMap<>();
    if (total == 0) {
      weights.keySet().forEach(holder -> shares.put(holder, 0L));
      return shares;
    }
    BigDecimal sum = weights.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    if (total < 0 || sum.signum() <= 0) {
      throw new IllegalArgumentException("cannot share " + total + " over weights of " + sum);
    }
    List<Rest<K>> rests = new ArrayList<>();
    long left = total;
    for (Map.Entry<K, BigDecimal> holder : weights.entrySet()) {
      BigInteger weight = holder.getValue().movePointRight(sum.scale()).toBigIntegerExact();
      BigInteger[] divided =
          weight.multiply(BigInteger.valueOf(total)).divideAndRemainder(sum.unscaledValue());
      shares.put(holder.getKey(), divided[0].longValueExact());
      left -= divided[0].longValueExact();
      rests.add(new Rest<>(holder.getKey(), divided[1], weight));
    }
    rests.sort(
        Comparator.<Rest<K>, BigInteger>comparing(Rest::remainder)
            .thenComparing(Rest::weight)
            .reversed()
            .thenComparing(Rest::holder));
    rests.stream().limit(left).forEach(rest -> shares.merge(rest.holder(), 1L, Long::sum));
    return shares;
  }

  public static long sum(Map<?, Long> amounts) {
    return amounts.values().stream().reduce(0L, Math::addExact);
  }
}
