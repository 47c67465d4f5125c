package boveda.messages.mt.read;

import boveda.messages.mt.syntax.Field;
import boveda.messages.mt.syntax.Findings;
import boveda.messages.mt.syntax.Part;
import boveda.messages.mt.syntax.Sequence;
import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Pool;
import boveda.settlement.model.Folio;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The links and the pool of an MT540-543 or an MT530. */
final class LinkageReader {
  private LinkageReader() {}

  /** From GENL, where 99a counts the instructions of the pool. */
  static Linkage ofInstruction(Sequence general, Findings findings) {
    Linkage linkage = read(general, false, findings);
    Field total = general.find("99", "TOSE");
    Pool pool = linkage.pool();
    if (pool != null) {
      return new Linkage(
          linkage.links(),
          new Pool(
              pool.reference(),
              count(general.use("99", "TOSE")),
              count(general.use("99", "SETT"))));
    }
    Integer size = count(total);
    if (total != null && size != null && size > 1 && linkage.accountsFor(size)) {
      total.use();
    }
    return linkage;
  }

  /** From a REQD that asks to link or to unlink. */
  static Linkage ofRequest(Sequence request, Field asked, Findings findings) {
    Linkage linkage = read(request, "UNLK".equals(asked.use().code()), findings);
    if (linkage.isEmpty()) {
      findings.problem(
          asked,
          Part.CODE,
          "no LINK sequence names an instruction with WITH, AFTE or BEFO, or a pool");
    }
    return linkage;
  }

  /** A link that is removed needs no position. */
  private static Linkage read(Sequence parent, boolean removes, Findings findings) {
    List<Link> links = new ArrayList<>();
    Pool pool = null;
    for (Sequence sequence : parent.children("LINK")) {
      Field code = sequence.find("22F", "LINK");
      Field poolField = sequence.find("20C", "POOL");
      Link.Position position =
          code != null
              ? Link.Position.ofCode(code.code())
              : removes || poolField != null ? Link.Position.WITH : null;
      if (position == null) {
        continue;
      }
      Link link = link(sequence, position);
      String poolReference = poolField == null ? null : poolField.use().part(Part.REFERENCE);
      if (link != null) {
        links.add(link);
      } else if (poolField == null || poolReference == null || position != Link.Position.WITH) {
        continue;
      } else if (pool != null && !pool.reference().equals(poolReference)) {
        findings.problem(poolField, Part.REFERENCE, "an instruction is in one pool only");
      } else {
        pool = new Pool(poolReference, null, null);
      }
      if (code != null) {
        code.use();
      }
    }
    return new Linkage(links, pool);
  }

  private static @Nullable Link link(Sequence sequence, Link.Position position) {
    for (Field field : sequence.fields()) {
      String reference = field.tag().equals("20C") ? field.part(Part.REFERENCE) : null;
      if (reference != null && List.of("PREV", "RELA").contains(field.qualifier())) {
        field.use();
        return Link.to(position, reference);
      }
      if (reference != null
          && field.qualifier().equals("MITI")
          && Folio.parse(reference).isPresent()) {
        field.use();
        return Link.to(position, Folio.parse(reference).orElseThrow());
      }
    }
    return null;
  }

  private static @Nullable Integer count(@Nullable Field field) {
    return field == null || !field.isValid()
        ? null
        : Integer.valueOf(field.value().substring(field.value().lastIndexOf('/') + 1));
  }
}
