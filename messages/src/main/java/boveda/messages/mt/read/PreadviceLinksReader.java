package boveda.messages.mt.read;

import boveda.messages.mt.syntax.Field;
import boveda.messages.mt.syntax.Part;
import boveda.messages.mt.syntax.Sequence;
import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.PreadviceLink;
import boveda.settlement.instruction.PreadviceLink.Kind;
import java.util.ArrayList;
import java.util.List;

/** The links by which a NEWM may release an earlier PREA: 20C::PREA and 20C::PREV. */
final class PreadviceLinksReader {
  private PreadviceLinksReader() {}

  static List<PreadviceLink> read(Sequence general) {
    List<PreadviceLink> links = new ArrayList<>();
    for (Sequence link : general.children("LINK")) {
      Field position = link.find("22F", "LINK");
      // A link that orders or binds two settlements is of another kind.
      if (position != null && Link.Position.ofCode(position.code()) != null) {
        continue;
      }
      Field preadvice = link.use("20C", "PREA");
      Field target = preadvice != null ? preadvice : link.use("20C", "PREV");
      String reference = target == null ? null : target.part(Part.REFERENCE);
      if (reference != null) {
        boolean information = position != null && "INFO".equals(position.code());
        if (position != null && information) {
          position.use();
        }
        Kind other = information ? Kind.INFORMATION : Kind.PREVIOUS;
        links.add(new PreadviceLink(reference, preadvice != null ? Kind.PREADVICE : other));
      }
    }
    return links;
  }
}
