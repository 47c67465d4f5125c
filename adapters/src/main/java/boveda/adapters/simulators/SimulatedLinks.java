package boveda.adapters.simulators;

import static java.util.Objects.requireNonNull;

import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Pool;
import boveda.settlement.model.Code;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The links and pools among the simulated custodian's orders, by their references. */
final class SimulatedLinks {
  private final Map<String, SimulatedOrder> orders;
  private final Map<String, Set<Link>> links = new HashMap<>();
  private final Map<String, Pool> pools = new HashMap<>();

  SimulatedLinks(Map<String, SimulatedOrder> orders) {
    this.orders = orders;
  }

  void link(String order, Linkage linkage) {
    for (Link link : linkage.links()) {
      of(order).add(Link.to(link.position(), link.reference()));
      of(link.reference()).add(Link.to(link.position().mirrored(), order));
    }
    Pool pool = linkage.pool();
    if (pool != null) {
      // A request to join gives no size.
      Integer size =
          pools.values().stream()
              .filter(known -> known.reference().equals(pool.reference()))
              .findFirst()
              .orElse(pool)
              .size();
      pools.put(order, new Pool(pool.reference(), size, null));
    }
  }

  void unlink(String order, Linkage linkage) {
    for (Link link : linkage.links()) {
      of(order).removeIf(known -> known.reference().equals(link.reference()));
      of(link.reference()).removeIf(known -> known.reference().equals(order));
    }
    if (linkage.pool() != null) {
      pools.remove(order);
    }
  }

  boolean isLinked(String order) {
    return pools.containsKey(order) || !links.getOrDefault(order, Set.of()).isEmpty();
  }

  /** Why the order cannot settle now; empty if all that it needs has settled or is about to. */
  Optional<Code> obstacle(String order, LocalDateTime now) {
    List<String> needed = new ArrayList<>(List.of(order));
    for (int i = 0; i < needed.size(); i++) {
      String reference = needed.get(i);
      SimulatedOrder one = orders.get(reference);
      if (one != null && one.hasSettled()) {
        continue;
      }
      if (one == null || (i > 0 && !one.settlesWholeBy(now))) {
        return Optional.of(Code.LINK);
      }
      List<String> pool = poolOf(reference);
      if (pools.containsKey(reference)
          && !Objects.equals(pools.get(reference).size(), pool.size())) {
        return Optional.of(Code.INBC);
      }
      Stream.concat(
              pool.stream(),
              of(reference).stream()
                  .filter(link -> link.position() != Link.Position.BEFORE)
                  .map(Link::reference))
          .filter(other -> !needed.contains(other))
          .forEach(needed::add);
    }
    return Optional.empty();
  }

  private List<String> poolOf(String order) {
    return pools.keySet().stream()
        .filter(other -> Objects.equals(pools.get(other), pools.get(order)))
        .filter(other -> !requireNonNull(orders.get(other)).hasEndedUnsettled())
        .toList();
  }

  private Set<Link> of(String order) {
    return links.computeIfAbsent(order, unused -> new HashSet<>());
  }
}
