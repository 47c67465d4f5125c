package boveda.settlement.custody.order;

import static java.util.Objects.requireNonNull;

import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Links;
import boveda.settlement.instruction.Pool;
import boveda.settlement.instruction.StoredLink;
import boveda.settlement.model.Folio;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * States links as the custodian must get them. It knows an order by its folio, and all members'
 * pools are on one account, so a pool is named after its first instruction's folio.
 */
final class OrderLinks {
  private static final String POOL_PREFIX = "POOL";

  private OrderLinks() {}

  /**
   * An order carries the links that it gave and those that hold it back: the other order may reach
   * the custodian later, or never.
   */
  static List<StoredLink> concerning(Folio folio, List<StoredLink> links) {
    return links.stream()
        .filter(link -> link.touches(folio) && (link.source().equals(folio) || link.binds(folio)))
        .filter(link -> link.pool() != null || link.target() != null)
        .toList();
  }

  static Linkage linkage(Folio folio, List<StoredLink> concerning, Links links) {
    Set<Link> pairs = new LinkedHashSet<>();
    Pool pool = null;
    for (StoredLink link : concerning) {
      StoredLink.Membership place = link.pool();
      if (place == null) {
        pairs.add(
            Link.to(link.positionOf(folio), requireNonNull(link.otherThan(folio)).toString()));
      } else {
        pool = new Pool(POOL_PREFIX + place.founder(), place.size(), links.numberInPool(link));
      }
    }
    return new Linkage(List.copyOf(pairs), pool);
  }
}
