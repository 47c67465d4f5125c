package boveda.settlement.whatif;

import boveda.settlement.cycle.Dependency;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.model.Folio;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The links of the deals that a member's failure leaves unsettled. */
final class LossLinks {
  private LossLinks() {}

  /**
   * The losses that can still be cured: those not linked, directly or not, to the member's own.
   *
   * @param own the member's own deals
   */
  static List<Loss> freeOf(List<Loss> own, List<Loss> others) {
    Set<Folio> stopped = new HashSet<>();
    List<Loss> free = new ArrayList<>(others);
    for (List<Loss> bound = own; !bound.isEmpty(); ) {
      bound.forEach(loss -> loss.deal().sides().forEach(side -> stopped.add(side.folio())));
      Predicate<Loss> waits = loss -> !Collections.disjoint(stopped, loss.deal().prerequisites());
      bound = free.stream().filter(waits).toList();
      free.removeIf(waits);
    }
    return free;
  }

  /** The links among them, by their places. Any other prerequisite settles without the member. */
  static List<Dependency> among(List<Loss> losses) {
    Map<Folio, Integer> places = new HashMap<>();
    for (int i = 0; i < losses.size(); i++) {
      for (Instruction side : losses.get(i).deal().sides()) {
        places.put(side.folio(), i);
      }
    }
    List<Dependency> dependencies = new ArrayList<>();
    for (int i = 0; i < losses.size(); i++) {
      for (Folio folio : losses.get(i).deal().prerequisites()) {
        Integer needed = places.get(folio);
        if (needed != null && losses.get(needed).isGain() == losses.get(i).isGain()) {
          // A deal that is given up takes with it those that needed it.
          dependencies.add(
              losses.get(i).isGain() ? new Dependency(needed, i) : new Dependency(i, needed));
        }
      }
    }
    return dependencies;
  }
}
