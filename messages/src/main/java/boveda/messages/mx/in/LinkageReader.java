package boveda.messages.mx.in;

import static java.util.Objects.requireNonNullElse;

import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Pool;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Folio;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The links and the pool of a sese.023, a sese.033 or a sese.030. */
final class LinkageReader {
  private LinkageReader() {}

  /** With NbCounts, which counts the instructions of the pool. */
  static Linkage ofInstruction(Node body) {
    Linkage linkage = read(body, false);
    Node total = body.at("NbCounts/TtlNb/TtlOfLkdInstrs");
    Pool pool = linkage.pool();
    if (pool != null) {
      Node number = body.at("NbCounts/TtlNb/CurInstrNb").or(body.at("NbCounts/CurInstrNb"));
      return new Linkage(
          linkage.links(),
          new Pool(
              pool.reference(), total.as(LinkageReader::count), number.as(LinkageReader::count)));
    }
    String size = total.rawValue();
    if (size != null && isCount(size) && linkage.accountsFor(count(size)) && !size.equals("001")) {
      total.markUsed();
    }
    return linkage;
  }

  /** From a ReqDtls whose Lkg has this code; otherwise none. */
  static Linkage ofRequest(Node request, String code) {
    Node asked = request.at("Lkg/Cd");
    if (!code.equals(asked.rawValue())) {
      return Linkage.NONE;
    }
    asked.markUsed();
    Linkage linkage = read(request, code.equals("UNLK"));
    if (linkage.isEmpty()) {
      asked.report("no Lnkgs names an instruction with WITH, AFTE or BEFO, or a pool");
    }
    return linkage;
  }

  /** A link that is removed needs no position. */
  private static Linkage read(Node parent, boolean removes) {
    List<Link> links = new ArrayList<>();
    Pool pool = null;
    for (Node linkage : parent.all("Lnkgs")) {
      Node code = linkage.at("PrcgPos/Cd");
      Node poolId = linkage.at("Ref/PoolId");
      Link.Position position =
          linkage.at("PrcgPos").isPresent()
              ? Link.Position.ofCode(code.rawValue())
              : removes || poolId.isPresent() ? Link.Position.WITH : null;
      if (position == null) {
        continue;
      }
      Link link = link(linkage, position);
      String poolReference = poolId.id();
      if (link != null) {
        links.add(link);
      } else if (poolReference == null || position != Link.Position.WITH) {
        continue;
      } else if (linkage.at("RefOwnr").isPresent()) {
        linkage.at("RefOwnr").report("a pool is always the sender's own; leave its owner out");
      } else if (pool != null && !pool.reference().equals(poolReference)) {
        poolId.report("an instruction is in one pool only");
      } else {
        pool = new Pool(poolReference, null, null);
      }
      code.markUsed();
    }
    return new Linkage(links, pool);
  }

  private static @Nullable Link link(Node linkage, Link.Position position) {
    String reference = linkage.at("Ref/SctiesSttlmTxId").id();
    Folio folio =
        SharedElements.folio(
            linkage.at("Ref/MktInfrstrctrTxId").or(linkage.at("Ref/AcctSvcrTxId")));
    if (reference == null && folio == null) {
      return null;
    }
    Node owner = linkage.at("RefOwnr");
    if (owner.isPresent() && !owner.at("AnyBIC").isPresent()) {
      owner.report("name the linked instruction's owner by its BIC, or leave it out");
    }
    return new Link(
        position,
        requireNonNullElse(reference, Instructions.NO_REFERENCE),
        folio,
        owner.at("AnyBIC").as(Bic::of));
  }

  private static boolean isCount(String text) {
    return text.matches("[0-9]{1,6}");
  }

  private static Integer count(String text) {
    if (!isCount(text)) {
      throw new IllegalArgumentException("expected up to six digits");
    }
    return Integer.valueOf(text);
  }
}
