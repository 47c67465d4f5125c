package boveda.settlement.instruction;

import static boveda.settlement.instruction.LinkEnd.invalid;
import static boveda.settlement.instruction.StoredLink.State.ACTIVE;
import static java.util.Objects.requireNonNullElse;

import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Validates the links and unlinks of one message against the stored links and each other. Nothing
 * changes until {@link #store}.
 */
final class LinkChanges {
  /** The most instructions in a pool, and the most links of one instruction. */
  static final int MOST = 200;

  private final Links links;
  private final Instructions instructions;
  private final LinkTargets targets;
  private final MemberId member;

  /** By id. One that is not stored yet has a negative id. */
  private final Map<Long, StoredLink> changed = new LinkedHashMap<>();

  LinkChanges(Links links, Instructions instructions, LinkTargets targets, MemberId member) {
    this.links = links;
    this.instructions = instructions;
    this.targets = targets;
    this.member = member;
  }

  /** Gives the links that were waiting for a reference their target. */
  void resolve(String reference, LinkEnd target) {
    for (StoredLink link : links.awaiting(member, reference)) {
      LinkEnd source = LinkEnd.of(instructions.get(link.source()));
      requireOther(source, target.folio());
      source.requireCanSettle(link.position(), target);
      change(
          new StoredLink(
              link.id(),
              member,
              link.source(),
              link.position(),
              target.reference(),
              target.folio(),
              null,
              ACTIVE));
    }
    requireNoCircle(target);
  }

  /**
   * @param atCustodian whether its order has been sent, so that it cannot wait here for a target
   */
  void link(LinkEnd own, Linkage linkage, boolean atCustodian) {
    linkage.links().forEach(link -> link(own, link, atCustodian));
    if (linkage.pool() != null) {
      join(own, linkage.pool());
    }
    requireNoCircle(own);
  }

  private void link(LinkEnd own, Link link, boolean atCustodian) {
    if (link.reference().equals(own.reference())) {
      throw invalid(own.reference() + " cannot be linked to itself");
    }
    Link.Position position = link.position();
    Instruction target = targets.find(member, link).orElse(null);
    if (target == null) {
      if (atCustodian) {
        throw invalid(
            "the custodian has "
                + own.reference()
                + " and does not know "
                + link.reference()
                + "; send that instruction first");
      }
      own.requireCanSettle(position, own.unknown(link.reference()));
      add(own, position, link.reference(), null);
      return;
    }
    requireOther(own, target.folio());
    String other = target.terms().reference();
    if (target.status() == Status.SETTLED && position == Link.Position.AFTER) {
      return;
    }
    if (!target.isOpen()) {
      throw own.cannotSettle(
          position,
          other,
          target.wasEnded() ? "that has ended unsettled" : "that has already settled");
    }
    if (position != Link.Position.AFTER && !targets.isMembers(target)) {
      throw own.cannotSettle(
          position, other, "nothing may hold back what the depository has instructed");
    }
    own.requireCanSettle(position, LinkEnd.of(target));
    requireRoom(target.folio(), other);
    add(own, position, other, target.folio());
  }

  private void add(LinkEnd own, Link.Position position, String reference, @Nullable Folio target) {
    for (StoredLink known : between(own.folio(), reference, target)) {
      if (known.positionOf(own.folio()) != position) {
        throw invalid(
            own.reference()
                + " is already linked to settle "
                + Words.of(known.positionOf(own.folio()))
                + " "
                + reference);
      }
      if (known.source().equals(own.folio())) {
        return;
      }
    }
    requireRoom(own.folio(), own.reference());
    change(new StoredLink(newId(), member, own.folio(), position, reference, target, null, ACTIVE));
  }

  private void join(LinkEnd own, Pool pool) {
    StoredLink present = membership(own.folio()).orElse(null);
    if (present != null && !present.reference().equals(pool.reference())) {
      throw invalid(
          own.reference() + " is in pool " + present.reference() + ", and can be in only one");
    }
    if (present == null) {
      List<StoredLink> members = pool(pool.reference());
      StoredLink.Membership place = new PoolCheck(pool, members, instructions).admit(own);
      change(
          new StoredLink(
              newId(),
              member,
              own.folio(),
              Link.Position.WITH,
              pool.reference(),
              null,
              place,
              ACTIVE));
    }
  }

  /** Removes every link between two instructions, whichever of them gave it. */
  void unlink(LinkEnd own, Linkage linkage) {
    List<StoredLink> removed = new ArrayList<>();
    for (Link link : linkage.links()) {
      List<StoredLink> found =
          link.folio() == null ? between(own.folio(), link.reference(), null) : List.of();
      if (found.isEmpty()) {
        found =
            targets
                .find(member, link)
                .map(target -> between(own.folio(), link.reference(), target.folio()))
                .orElse(List.of());
      }
      if (found.isEmpty()) {
        throw invalid(
            own.reference()
                + " has no link to "
                + requireNonNullElse(link.folio(), link.reference()));
      }
      removed.addAll(found);
    }
    Pool pool = linkage.pool();
    if (pool != null) {
      removed.add(
          membership(own.folio())
              .filter(link -> link.reference().equals(pool.reference()))
              .orElseThrow(() -> invalid(own.reference() + " is not in pool " + pool.reference())));
    }
    removed.forEach(link -> change(link.with(StoredLink.State.UNLINKED)));
  }

  /**
   * Stores the changes, and returns them.
   *
   * @param entered the folio of the instruction that is being entered, if one is
   */
  List<StoredLink> store(Folio entered) {
    UnaryOperator<Folio> known = folio -> folio.equals(Folio.NONE) ? entered : folio;
    List<StoredLink> stored = new ArrayList<>();
    for (StoredLink link : changed.values()) {
      StoredLink.Membership pool = link.pool();
      stored.add(
          new StoredLink(
              link.id() < 0 ? links.nextId() : link.id(),
              member,
              known.apply(link.source()),
              link.position(),
              link.reference(),
              link.target() == null ? null : known.apply(link.target()),
              pool == null
                  ? null
                  : new StoredLink.Membership(
                      known.apply(pool.founder()), pool.size(), pool.number()),
              link.state()));
    }
    stored.forEach(links::put);
    stored.stream().filter(link -> !link.isOpen()).forEach(links::finishIfDeserted);
    return stored;
  }

  /** An instruction's active links, as they will be. */
  List<StoredLink> of(Folio folio) {
    return current(links.of(folio), link -> link.touches(folio));
  }

  private List<StoredLink> pool(String reference) {
    return current(
        links.pool(member, reference),
        link -> link.pool() != null && link.reference().equals(reference));
  }

  private List<StoredLink> current(List<StoredLink> stored, Predicate<StoredLink> test) {
    return changed.isEmpty()
        ? stored
        : Stream.concat(
                stored.stream().filter(link -> !changed.containsKey(link.id())),
                changed.values().stream().filter(link -> link.isOpen() && test.test(link)))
            .toList();
  }

  private Optional<StoredLink> membership(Folio folio) {
    return of(folio).stream().filter(link -> link.pool() != null).findFirst();
  }

  private List<StoredLink> between(Folio own, String reference, @Nullable Folio other) {
    return of(own).stream()
        .filter(link -> link.pool() == null && Objects.equals(link.otherThan(own), other))
        .filter(link -> other != null || link.reference().equals(reference))
        .toList();
  }

  /** Refuses a circle of links in which an instruction would settle after itself. */
  private void requireNoCircle(LinkEnd start) {
    record Step(Folio folio, boolean after) {}
    if (of(start.folio()).size() < 2) {
      return;
    }
    Set<Step> seen = new HashSet<>();
    Deque<Step> steps = new ArrayDeque<>(List.of(new Step(start.folio(), false)));
    while (!steps.isEmpty()) {
      Step step = steps.remove();
      for (StoredLink link : of(step.folio())) {
        boolean after = step.after() || link.positionOf(step.folio()) == Link.Position.AFTER;
        for (Folio next : awaited(link, step.folio())) {
          if (after && next.equals(start.folio())) {
            throw invalid(
                "the links form a circle in which "
                    + start.reference()
                    + " settles after itself; use WITH to settle together");
          }
          if (instructions.isOpen(next) && seen.add(new Step(next, after))) {
            steps.add(new Step(next, after));
          }
        }
      }
    }
  }

  private List<Folio> awaited(StoredLink link, Folio by) {
    if (link.pool() != null) {
      return pool(link.reference()).stream().map(StoredLink::source).toList();
    }
    return link.binds(by) ? Stream.ofNullable(link.otherThan(by)).toList() : List.of();
  }

  private static void requireOther(LinkEnd own, Folio target) {
    if (own.folio().equals(target)) {
      throw invalid(own.reference() + " cannot be linked to itself");
    }
  }

  private void requireRoom(Folio folio, String reference) {
    if (of(folio).size() >= MOST) {
      throw invalid(reference + " has " + MOST + " links, the most allowed");
    }
  }

  private long newId() {
    return -1L - changed.size();
  }

  private void change(StoredLink link) {
    changed.put(link.id(), link);
  }
}
