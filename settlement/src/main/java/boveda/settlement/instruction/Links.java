package boveda.settlement.instruction;

import static java.util.Objects.requireNonNull;

import boveda.settlement.desk.Context;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Reason;
import boveda.settlement.model.Words;
import boveda.settlement.records.OpenRows;
import boveda.settlement.records.RowGroups;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stores the links and pools, and says what each instruction waits for. */
public final class Links {
  private record Name(MemberId member, String reference) {}

  private final Context context;
  private final Instructions instructions;
  private final OpenRows<Long, StoredLink> links;
  private final RowGroups<Folio, Long, StoredLink> bySource;
  private final RowGroups<Folio, Long, StoredLink> byTarget;
  private final RowGroups<Name, Long, StoredLink> unresolved;
  private final RowGroups<Name, Long, StoredLink> pools;

  /** The open instructions for which a linked one has finished since the last review. */
  private final NavigableSet<Folio> toReview = new TreeSet<>();

  public Links(Context context, Instructions instructions) {
    this.context = context;
    this.instructions = instructions;
    links = context.openRows(StoredLink.class);
    bySource = new RowGroups<>(links, link -> Optional.of(link.source()));
    byTarget = new RowGroups<>(links, link -> Optional.ofNullable(link.target()));
    unresolved =
        new RowGroups<>(links, link -> nameIf(link, link.pool() == null && link.target() == null));
    pools = new RowGroups<>(links, link -> nameIf(link, link.pool() != null));
  }

  private static Optional<Name> nameIf(StoredLink link, boolean wanted) {
    return wanted ? Optional.of(new Name(link.member(), link.reference())) : Optional.empty();
  }

  /** The active links that an instruction gave, and then those that name it. */
  public List<StoredLink> of(Folio folio) {
    return isLinked(folio)
        ? Stream.concat(bySource.of(folio).stream(), byTarget.of(folio).stream()).toList()
        : List.of();
  }

  public boolean isLinked(Folio folio) {
    return !links.open().isEmpty() && bySource.count(folio) + byTarget.count(folio) > 0;
  }

  /** Whether any link can keep the instruction from settling. */
  public boolean binds(Folio folio) {
    return of(folio).stream().anyMatch(link -> link.binds(folio));
  }

  /** The open instructions that have an active link, oldest first. */
  public List<Instruction> linked() {
    return links.open().stream()
        .flatMap(Links::ends)
        .distinct()
        .sorted()
        .filter(instructions::isOpen)
        .map(instructions::get)
        .toList();
  }

  /** The open instructions that this one settles in that position to. A pool's are all WITH. */
  public List<Folio> partners(Folio folio, Link.Position position) {
    return of(folio).stream()
        .filter(link -> link.positionOf(folio) == position)
        .flatMap(this::parties)
        .filter(other -> !other.equals(folio) && instructions.isOpen(other))
        .distinct()
        .toList();
  }

  /**
   * The open instructions that must settle in full for this one to settle. A pool's members all
   * depend on its first, and that one on them, which says the same as every pair would.
   */
  public List<Folio> prerequisites(Folio folio) {
    List<Folio> found = new ArrayList<>();
    for (StoredLink link : of(folio)) {
      if (link.binds(folio)) {
        List<Folio> parties = parties(link).filter(instructions::isOpen).toList();
        found.addAll(
            link.pool() == null || parties.get(0).equals(folio) ? parties : parties.subList(0, 1));
      }
    }
    return found.stream().filter(other -> !other.equals(folio)).distinct().toList();
  }

  /** Why the instruction cannot settle whatever the balances: something is missing or has ended. */
  public Optional<Reason> obstacle(Folio folio) {
    return missingTarget(folio)
        .or(
            () ->
                bySource.of(folio).stream()
                    .filter(link -> link.pool() != null)
                    .flatMap(link -> gapInPool(link).stream())
                    .findFirst());
  }

  /** The same, leaving its pool aside. */
  public Optional<Reason> missingTarget(Folio folio) {
    return of(folio).stream()
        .filter(link -> link.pool() == null && link.binds(folio))
        .flatMap(link -> missingTarget(link, folio).stream())
        .findFirst();
  }

  private Optional<Reason> missingTarget(StoredLink link, Folio folio) {
    String position = Words.of(link.positionOf(folio));
    Folio other = link.otherThan(folio);
    if (other == null) {
      return Optional.of(
          Code.LINK.because(
              "it settles "
                  + position
                  + " "
                  + link.reference()
                  + ", which has not come or was rejected"));
    }
    return ended(other)
        .map(
            reference ->
                Code.LINK.because(
                    "it settles "
                        + position
                        + " "
                        + reference
                        + ", which has ended unsettled; unlink it to settle without"));
  }

  private Optional<Reason> gapInPool(StoredLink link) {
    List<StoredLink> members = pool(link.member(), link.reference());
    List<String> ended = members.stream().flatMap(one -> ended(one.source()).stream()).toList();
    Integer size = sizeOf(members);
    if (size != null && members.size() - ended.size() >= size) {
      return Optional.empty();
    }
    String gap =
        size == null
            ? "none of its instructions has said how many it has"
            : ended.isEmpty()
                ? "some of its " + size + " instructions have not come"
                : ended.get(ended.size() - 1)
                    + " has ended unsettled; replace it, or unlink the others";
    return Optional.of(Code.INBC.because("pool " + link.reference() + " is incomplete: " + gap));
  }

  static @Nullable Integer sizeOf(List<StoredLink> members) {
    return members.stream()
        .map(member -> requireNonNull(member.pool()).size())
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The instruction's reference, if it was cancelled or rejected before all of it settled. */
  Optional<String> ended(Folio folio) {
    return instructions
        .find(folio)
        .filter(Instruction::wasEnded)
        .map(one -> one.terms().reference());
  }

  /** The open instructions whose wait these changes may have begun or ended, oldest first. */
  public List<Folio> affectedBy(List<StoredLink> changed) {
    return changed.stream()
        .flatMap(
            link ->
                link.pool() != null && link.isOpen() && gapInPool(link).isPresent()
                    ? ends(link)
                    : parties(link))
        .distinct()
        .sorted()
        .filter(instructions::isOpen)
        .toList();
  }

  /** Finishes the links that a finished instruction leaves without a purpose. The others stay. */
  public void follow(Instruction finished) {
    Folio folio = finished.folio();
    for (StoredLink link : of(folio)) {
      List<Folio> open = parties(link).filter(instructions::isOpen).toList();
      if (open.isEmpty()) {
        finishIfDeserted(link);
      } else if (link.positionOf(folio) == Link.Position.AFTER) {
        put(link.with(StoredLink.State.FINISHED));
      } else if (finished.wasEnded()) {
        open.forEach(this::noteForReview);
      } else if (link.positionOf(folio) == Link.Position.BEFORE) {
        put(link.with(StoredLink.State.FINISHED));
        open.forEach(this::noteForReview);
      }
    }
  }

  /** Finishes a link, or a whole pool, of which no instruction is open. */
  void finishIfDeserted(StoredLink link) {
    List<StoredLink> rows =
        link.pool() != null
            ? pool(link.member(), link.reference())
            : links.get(link.id()).stream().toList();
    if (rows.stream().flatMap(Links::ends).noneMatch(instructions::isOpen)) {
      rows.forEach(row -> put(row.with(StoredLink.State.FINISHED)));
    }
  }

  private void noteForReview(Folio folio) {
    if (toReview.add(folio)) {
      context.records().onRollBack(() -> toReview.remove(folio));
    }
  }

  public boolean needReview() {
    return !toReview.isEmpty();
  }

  /**
   * Has each instruction looked at again for which a linked one has finished. That is not done at
   * once, because a cycle or the close may be half way through its own list.
   */
  void review(Consumer<Instruction> reconsider) {
    for (Folio next = toReview.pollFirst(); next != null; next = toReview.pollFirst()) {
      Folio folio = next;
      context.records().onRollBack(() -> toReview.add(folio));
      if (instructions.isOpen(folio)) {
        context
            .isolation()
            .each(
                List.of(instructions.get(folio)),
                Instruction::workItem,
                reconsider.andThen(this::warn));
      }
    }
  }

  /** One that is unmatched, held, not due or abroad keeps its own reason, and is told besides. */
  private void warn(Instruction reviewed) {
    Folio folio = reviewed.folio();
    if (instructions.isOpen(folio)) {
      Instruction now = instructions.get(folio);
      obstacle(folio)
          .filter(reason -> !reason.equals(now.state().reason()))
          .ifPresent(
              reason -> instructions.put(now, List.of(new StatusLine(StatusCode.PENDING, reason))));
    }
  }

  /** Takes back links and unlinks, as far as their instructions are open, and returns those. */
  public List<StoredLink> undo(List<Long> linked, List<Long> unlinked) {
    List<StoredLink> undone = new ArrayList<>();
    linked.stream()
        .flatMap(id -> links.get(id).stream())
        .forEach(link -> undone.add(link.with(StoredLink.State.UNLINKED)));
    unlinked.stream()
        .flatMap(id -> links.find(id).stream())
        .filter(
            link ->
                link.state() == StoredLink.State.UNLINKED && ends(link).allMatch(this::isUnsettled))
        .forEach(link -> undone.add(link.with(StoredLink.State.ACTIVE)));
    undone.forEach(this::put);
    return undone;
  }

  private boolean isUnsettled(Folio folio) {
    return instructions.isOpen(folio) || ended(folio).isPresent();
  }

  /** The number that a member of a pool gave itself, or else its turn among those that stand. */
  public int numberInPool(StoredLink link) {
    Integer given = requireNonNull(link.pool()).number();
    return given != null
        ? given
        : 1
            + (int)
                pool(link.member(), link.reference()).stream()
                    .filter(other -> other.id() < link.id() && ended(other.source()).isEmpty())
                    .count();
  }

  /** A pool's members, in the order in which they joined. Those that have ended are among them. */
  List<StoredLink> pool(MemberId member, String reference) {
    return pools.of(new Name(member, reference));
  }

  /** The links to a reference that has not come. */
  List<StoredLink> awaiting(MemberId member, String reference) {
    return unresolved.of(new Name(member, reference));
  }

  long nextId() {
    return context.counters().next("link");
  }

  void put(StoredLink link) {
    links.put(link);
  }

  private Stream<Folio> parties(StoredLink link) {
    return link.pool() == null
        ? ends(link)
        : Stream.concat(
                pool(link.member(), link.reference()).stream().map(StoredLink::source), ends(link))
            .distinct();
  }

  private static Stream<Folio> ends(StoredLink link) {
    return Stream.concat(Stream.of(link.source()), Stream.ofNullable(link.target()));
  }
}
