package boveda.adapters.portal.capture;

import boveda.adapters.portal.read.Remedy;
import boveda.adapters.users.Approval;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Finds the requests about an instruction or an exception that wait for a second person. */
public final class OpenRequests {
  private static final String CANCEL = Words.of(InstructionAction.CANCEL);

  /** The fields by which a booking is known to be for an exception. */
  private static final List<String> IDENTIFYING =
      List.of("folio", "credit", "deposit", "confirmation", "event", "reason");

  private OpenRequests() {}

  /** Those that would replace or cancel it. */
  public static List<Approval> ending(Lookups lookups, Instruction instruction) {
    return instruction.isOpen()
        ? lookups.openRequests().stream().filter(request -> ends(request, instruction)).toList()
        : List.of();
  }

  /** Those that would carry out one of an exception's remedies. */
  public static List<Approval> applying(Lookups lookups, List<Remedy> remedies) {
    return lookups.openRequests().stream()
        .filter(request -> remedies.stream().anyMatch(remedy -> applies(request, remedy)))
        .toList();
  }

  private static boolean ends(Approval request, Instruction instruction) {
    Map<String, String> values = Approvals.valuesOf(request);
    if (request.form().equals(InstructionForms.MANY)) {
      return CANCEL.equals(values.get("action"))
          && Arrays.stream(values.getOrDefault(InstructionForms.FOLIOS, "").split(",", -1))
              .flatMap(folio -> Folio.parse(folio.strip()).stream())
              .anyMatch(instruction.folio()::equals);
    }
    return instruction.folio().equals(request.replaces())
        || (request.form().equals(CANCEL)
            && instruction.terms().reference().equals(values.get("instruction")));
  }

  private static boolean applies(Approval request, Remedy remedy) {
    Map<String, String> values = Approvals.valuesOf(request);
    return request.form().equals(remedy.form())
        && IDENTIFYING.stream()
            .filter(values::containsKey)
            .anyMatch(field -> values.getOrDefault(field, "").equals(remedy.values().get(field)));
  }
}
