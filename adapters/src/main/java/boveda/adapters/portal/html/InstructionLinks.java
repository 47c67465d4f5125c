package boveda.adapters.portal.html;

import boveda.adapters.portal.capture.InstructionAction;
import boveda.adapters.portal.capture.InstructionForms;
import boveda.adapters.portal.capture.Lookups;
import boveda.adapters.portal.capture.OpenRequests;
import boveda.adapters.portal.capture.Replacements;
import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.users.User;
import boveda.adapters.views.Audience;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Route;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The actions on an instruction's page. Only those that can succeed are offered. */
final class InstructionLinks {
  private InstructionLinks() {}

  /** Each action's address, by the key of its title. */
  static Map<String, String> of(PortalContext context, User user, Folio folio) {
    if (!Access.capturing(Audience.MEMBERS).admits(user)) {
      return Map.of();
    }
    return Lookups.read(
        context,
        user.party(),
        lookups ->
            lookups.reader().instruction(folio).map(own -> of(lookups, own)).orElse(Map.of()));
  }

  private static Map<String, String> of(Lookups lookups, Instruction own) {
    Map<String, String> links = new LinkedHashMap<>();
    boolean ending = !OpenRequests.ending(lookups, own).isEmpty();
    if (!ending && Replacements.isPossible(lookups, own)) {
      lookups
          .reader()
          .nearestTo(own)
          .ifPresent(
              theirs ->
                  links.put(
                      "take-their-terms",
                      toReview(
                          Replacements.formFor(theirs.terms()), Replacements.taking(own, theirs))));
      links.put(
          "correct-this",
          Display.address(
              FormPages.pathOf(Replacements.formFor(own.terms())), Replacements.correcting(own)));
    }
    for (InstructionAction action : InstructionAction.values()) {
      if (action.obstacle(lookups, own).isEmpty()
          && !(ending && action == InstructionAction.CANCEL)) {
        links.put(
            Words.of(action),
            toReview(Words.of(action), Map.of("instruction", own.terms().reference())));
      }
    }
    Map<String, String> naming = Map.of("instruction", own.terms().reference());
    linkForms(lookups, own)
        .forEach(form -> links.put(form, Display.address(FormPages.pathOf(form), naming)));
    return links;
  }

  /** These need more than the instruction's name, so they open as forms. */
  private static List<String> linkForms(Lookups lookups, Instruction own) {
    InstructionAction possible = own.isHeld() ? InstructionAction.RELEASE : InstructionAction.HOLD;
    if (possible.obstacle(lookups, own).isPresent()) {
      return List.of();
    }
    if (lookups.isLinked(own)) {
      return List.of(InstructionForms.LINK, InstructionForms.UNLINK);
    }
    boolean divisible =
        own.isHeld()
            && own.delivers()
            && own.route() != Route.WITHDRAWAL
            && own.terms().conditions().allowsParts();
    return divisible
        ? List.of(InstructionForms.RELEASE_PART, InstructionForms.LINK)
        : List.of(InstructionForms.LINK);
  }

  private static String toReview(String form, Map<String, String> values) {
    Map<String, String> query = new LinkedHashMap<>(values);
    query.put(FormPages.STEP, FormPages.REVIEW);
    return Display.address(FormPages.pathOf(form), query);
  }
}
