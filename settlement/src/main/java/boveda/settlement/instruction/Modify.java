package boveda.settlement.instruction;

import boveda.settlement.desk.Command;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Quantity;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A request to change the conditions of instructions, all or none: an MT530 or a sese.030.
 *
 * @param reference the request's own; null for a sese.030 without a header
 * @param changes at least one
 */
public record Modify(@Nullable String reference, List<Change> changes) implements Command {
  /**
   * New conditions for one instruction. What is null stays as it is.
   *
   * @param target the member's reference of the instruction; NONREF if only the folio names it
   * @param stated what the request repeats of that instruction's terms. In a release, a smaller
   *     quantity is the part to release.
   * @param linked the links to add, and the pool to join
   * @param unlinked those to remove, and to leave
   */
  public record Change(
      String target,
      @Nullable Boolean held,
      @Nullable Boolean partial,
      @Nullable Integer priority,
      @Nullable Folio folio,
      List<StatedTerms> stated,
      Linkage linked,
      Linkage unlinked) {
    public Change {
      stated = List.copyOf(stated);
    }

    /** A change that leaves the links as they are. */
    public Change(
        String target,
        @Nullable Boolean held,
        @Nullable Boolean partial,
        @Nullable Integer priority,
        @Nullable Folio folio,
        List<StatedTerms> stated) {
      this(target, held, partial, priority, folio, stated, Linkage.NONE, Linkage.NONE);
    }

    /** A change that gives only the instruction's reference. */
    public Change(
        String target,
        @Nullable Boolean held,
        @Nullable Boolean partial,
        @Nullable Integer priority) {
      this(target, held, partial, priority, null, List.of());
    }

    public static Change link(String target, Linkage linkage) {
      return new Change(target, null, null, null, null, List.of(), linkage, Linkage.NONE);
    }

    public static Change unlink(String target, Linkage linkage) {
      return new Change(target, null, null, null, null, List.of(), Linkage.NONE, linkage);
    }

    public static Change release(String target, Quantity part) {
      return new Change(target, false, null, null, null, List.of(StatedTerms.of(null, null, part)));
    }

    public boolean changesConditions() {
      return held != null || partial != null || priority != null;
    }

    /** The quantity of a release that gives exactly one; otherwise null. */
    public @Nullable Quantity released() {
      List<Quantity> given =
          stated.stream().map(StatedTerms::quantity).filter(Objects::nonNull).distinct().toList();
      return Boolean.FALSE.equals(held) && given.size() == 1 ? given.get(0) : null;
    }

    /** A hold or a release is applied to all of the instruction, whatever quantity it gives. */
    public Conditions applyTo(Conditions old) {
      return new Conditions(
          held != null ? held : old.held(),
          partial != null ? partial : old.partial(),
          priority != null ? priority : old.priority(),
          held != null ? 0 : old.releasedUpTo());
    }
  }

  @Override
  public Kind kind() {
    return Kind.MODIFICATION;
  }

  @Override
  public String target() {
    return changes.get(0).target();
  }
}
