package boveda.messages.mt.read;

import boveda.messages.fields.FieldTable;
import boveda.messages.mt.syntax.Field;
import boveda.messages.mt.syntax.Findings;
import boveda.messages.mt.syntax.Grammar;
import boveda.messages.mt.syntax.Part;
import boveda.messages.mt.syntax.Sequence;
import boveda.settlement.desk.Command;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.StatedTerms;
import boveda.settlement.model.Folio;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** MT530: hold, release in full or in part, priority, the partial flag and links. */
public final class ModificationReader implements MessageReader {
  private static final Grammar GRAMMAR =
      Grammar.strict(
          """
          GENL!
            20C::SEME! 23G! 98ACE::PREP 95PR::ACOW 95L::ALTE 97ABD::SAFE!
          REQD+
            20CNU 22F::PROC* 22F
            LINK*
              22F::LINK 13AB::LINK 20CNU!
          ADDINFO*
            20C 12A 97ABD 35B 36BD 90AB 19A 98AC 17B 95PQR
            STAT
              25D!
              REAS*
                24B! 70D
          """);

  @Override
  public Grammar grammar() {
    return GRAMMAR;
  }

  @Override
  public FieldTable table(FinMessage message) {
    return FieldTable.MODIFICATION;
  }

  @Override
  public @Nullable Command read(FinMessage message) {
    message.function("NEWM");
    SecuritiesFields fields = new SecuritiesFields(message);
    List<Modify.Change> changes = new ArrayList<>();
    for (Sequence request : message.root().children("REQD")) {
      Modify.Change change = change(request, message.root(), fields, message.findings());
      if (change != null) {
        changes.add(change);
      }
    }
    message.refuseAs(Command.Kind.MODIFICATION, changes.isEmpty() ? null : changes.get(0).target());
    return changes.isEmpty() ? null : new Modify(message.reference(), List.copyOf(changes));
  }

  private static Modify.@Nullable Change change(
      Sequence request, Sequence root, SecuritiesFields fields, Findings findings) {
    List<Field> references = new ArrayList<>();
    for (String qualifier : List.of("PREV", "RELA", "ACOW")) {
      references.addAll(request.all("20C", qualifier));
    }
    Folio folio = fields.oneFolio(request.all("20C", "MITI"));
    if (references.isEmpty() && folio == null) {
      findings.problem(
          request.line(),
          "20C::PREV",
          "the instruction's reference, or its folio as MITI, is missing from REQD");
    }
    String target =
        references.isEmpty() && folio != null
            ? Instructions.NO_REFERENCE
            : fields.oneReference(references);
    Boolean held = held(request.find("22F", "SETT"));
    Integer priority = fields.priority(request.find("22F", "PRIR"));
    // Accept STCO, an instruction's qualifier for the partial flag, in place of PRTL.
    Field parts = request.find("22F", request.find("22F", "PRTL") != null ? "PRTL" : "STCO");
    Boolean partial = parts == null ? null : fields.partial(parts);

    if (request.fields().stream().noneMatch(ModificationReader::asksForChange)) {
      findings.problem(request.line(), "22F", "REQD asks for no change");
    }
    Field linking = request.find("22F", "LINK");
    Linkage linked =
        linking != null && "LINK".equals(linking.code())
            ? LinkageReader.ofRequest(request, linking, findings)
            : Linkage.NONE;
    Linkage unlinked =
        linking != null && "UNLK".equals(linking.code())
            ? LinkageReader.ofRequest(request, linking, findings)
            : Linkage.NONE;
    return target == null
        ? null
        : new Modify.Change(
            target, held, partial, priority, folio, stated(root, target, fields), linked, unlinked);
  }

  private static boolean asksForChange(Field field) {
    boolean restates =
        field.qualifier().equals("RTGS")
            || (field.qualifier().equals("BORR") && "NBOR".equals(field.code()));
    return field.tag().equals("22F") && !restates;
  }

  /** Among several requests, ADDINFO names its own, and its account replaces the general one. */
  private static List<StatedTerms> stated(Sequence root, String target, SecuritiesFields fields) {
    boolean alone = root.children("REQD").size() == 1;
    List<StatedTerms> stated = new ArrayList<>();
    for (Sequence details : root.children("ADDINFO")) {
      Field link = details.find("20C", "PREV");
      if (alone || (link != null && target.equals(link.part(Part.REFERENCE)))) {
        Field security = details.find("35B", "");
        stated.add(
            StatedTerms.of(
                fields.account(details.find("97", "SAFE")),
                security != null && security.has(Part.ISIN) ? fields.security(security) : null,
                fields.quantity(details.all("36B", "SETT"))));
      }
    }
    String general = fields.account(root.child("GENL").find("97", "SAFE"));
    if (alone || stated.stream().allMatch(terms -> terms.account() == null)) {
      stated.add(StatedTerms.of(general, null, null));
    }
    return stated.stream().filter(terms -> !terms.equals(StatedTerms.NONE)).toList();
  }

  private static @Nullable Boolean held(@Nullable Field field) {
    if (field == null || !("NPRE".equals(field.code()) || "YPRE".equals(field.code()))) {
      return null;
    }
    return "NPRE".equals(field.use().code());
  }
}
