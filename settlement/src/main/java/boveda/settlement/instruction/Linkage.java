package boveda.settlement.instruction;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The links and the pool that a message gives for one instruction. */
public record Linkage(List<Link> links, @Nullable Pool pool) {
  public static final Linkage NONE = new Linkage(List.of(), null);

  public Linkage {
    links = List.copyOf(links);
  }

  public static Linkage of(Link... links) {
    return new Linkage(List.of(links), null);
  }

  public static Linkage of(Pool pool) {
    return new Linkage(List.of(), pool);
  }

  /** Whether a count of linked instructions only restates these links: it promises no others. */
  public boolean accountsFor(int total) {
    return total <= 1 + links.size();
  }

  public boolean isEmpty() {
    return links.isEmpty() && pool == null;
  }
}
