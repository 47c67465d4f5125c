package boveda.messages.mt.write;

import static java.util.Objects.requireNonNull;

import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Pool;
import boveda.settlement.model.Digits;
import boveda.settlement.model.Folio;

/** An instruction's links and pool. */
final class LinkSequences {
  private static final int LARGEST_SHORT_COUNT = 999;

  private LinkSequences() {}

  /** In GENL, before any LINK sequence. A total needs the instruction's number beside it (E90). */
  static void counts(FinBuilder fin, Linkage linkage) {
    Pool pool = linkage.pool();
    if (pool != null && (pool.number() != null || pool.size() != null)) {
      count(fin, "SETT", requireNonNull(pool.number()));
      if (pool.size() != null) {
        count(fin, "TOSE", pool.size());
      }
    }
  }

  static void links(FinBuilder fin, Linkage linkage) {
    for (Link link : linkage.links()) {
      Folio folio = link.folio();
      fin.start("LINK")
          .field("22F", "LINK", link.position().code())
          .reference(
              folio == null ? "PREV" : "MITI", folio == null ? link.reference() : folio.toString())
          .end();
    }
    if (linkage.pool() != null) {
      fin.start("LINK")
          .field("22F", "LINK", Link.Position.WITH.code())
          .reference("POOL", linkage.pool().reference())
          .end();
    }
  }

  private static void count(FinBuilder fin, String qualifier, int count) {
    boolean isShort = count <= LARGEST_SHORT_COUNT;
    fin.field(isShort ? "99B" : "99C", qualifier, Digits.padded(count, isShort ? 3 : 6));
  }
}
