package boveda.routes.simulation;

import boveda.settlement.instruction.Link;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Modify;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Keeps every link as its member gave it, by references, and checks each settlement against all.
 */
final class NaiveLinks {
  private record Name(MemberId member, String reference) {}

  private record Tie(Name source, Link.Position position, Name target) {}

  private final Map<Name, ModelInstruction> named = new HashMap<>();
  private final Map<Folio, Name> names = new HashMap<>();
  private final Set<ModelInstruction> ended = new HashSet<>();
  private final List<Tie> ties = new ArrayList<>();
  private final Map<Name, Name> pools = new HashMap<>();
  private final Map<Name, Integer> sizes = new HashMap<>();

  void entered(Folio folio, ModelInstruction instruction, Linkage linkage) {
    named.put(nameOf(instruction), instruction);
    names.put(folio, nameOf(instruction));
    link(nameOf(instruction), linkage);
  }

  void modified(ModelInstruction instruction, Modify.Change change) {
    Name own = nameOf(instruction);
    for (Link link : change.unlinked().links()) {
      Set<Name> pair = Set.of(own, target(own, link));
      ties.removeIf(tie -> pair.contains(tie.source()) && pair.contains(tie.target()));
    }
    if (change.unlinked().pool() != null) {
      pools.remove(own);
    }
    link(own, change.linked());
  }

  /** Its links stay, but for those to a target that has not come. */
  void ended(ModelInstruction instruction) {
    ended.add(instruction);
    ties.removeIf(
        tie -> tie.source().equals(nameOf(instruction)) && !named.containsKey(tie.target()));
  }

  /** Call it once all of a call's confirmations are known. */
  void requireKept(EngineCall call, ModelInstruction settled) {
    call.require(!waits(settled), "nothing settles without what it is linked to", settled);
    boolean together =
        pools.containsKey(nameOf(settled))
            || seenFrom(settled).anyMatch(tie -> tie.position() == Link.Position.WITH);
    call.require(!together || isSettled(settled), "what settles together settles whole", settled);
  }

  /** Whether it needs an instruction that has not come or has not settled in full. */
  boolean waits(ModelInstruction instruction) {
    Name pool = pools.get(nameOf(instruction));
    if (pool != null) {
      List<ModelInstruction> members =
          pools.keySet().stream()
              .filter(name -> pools.get(name).equals(pool))
              .map(named::get)
              .filter(member -> !ended.contains(member))
              .toList();
      if (!Objects.equals(sizes.get(pool), members.size())
          || !members.stream().allMatch(NaiveLinks::isSettled)) {
        return true;
      }
    }
    return seenFrom(instruction)
        .anyMatch(
            tie ->
                !named.containsKey(tie.target())
                    || (tie.position() != Link.Position.BEFORE
                        && !isSettled(named.get(tie.target()))));
  }

  private Stream<Tie> seenFrom(ModelInstruction instruction) {
    Name own = nameOf(instruction);
    return ties.stream()
        .map(
            tie ->
                tie.target().equals(own)
                    ? new Tie(own, tie.position().mirrored(), tie.source())
                    : tie)
        .filter(tie -> tie.source().equals(own));
  }

  private void link(Name own, Linkage linkage) {
    linkage.links().forEach(link -> ties.add(new Tie(own, link.position(), target(own, link))));
    if (linkage.pool() != null) {
      Name pool = new Name(own.member(), linkage.pool().reference());
      pools.put(own, pool);
      sizes.putIfAbsent(pool, linkage.pool().size());
    }
  }

  private Name target(Name own, Link link) {
    return link.folio() != null
        ? names.get(link.folio())
        : new Name(own.member(), link.reference());
  }

  private static boolean isSettled(ModelInstruction instruction) {
    return instruction.settled == instruction.titles;
  }

  private static Name nameOf(ModelInstruction instruction) {
    return new Name(instruction.account().member(), instruction.terms.reference());
  }
}
