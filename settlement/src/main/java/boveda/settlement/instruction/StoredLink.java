package boveda.settlement.instruction;

import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.records.Row;
import org.jspecify.annotations.Nullable;

/**
 * A link between two of a member's instructions, or one instruction's membership of a pool.
 *
 * @param source the instruction that gave it
 * @param reference the member's reference of the target, or of the pool
 * @param target null for a pool, and while the target has not come
 */
public record StoredLink(
    long id,
    MemberId member,
    Folio source,
    Link.Position position,
    String reference,
    @Nullable Folio target,
    @Nullable Membership pool,
    State state)
    implements Row<Long> {
  /**
   * An instruction's place in a pool.
   *
   * @param founder the instruction that began the pool, which tells it from any other of its name
   */
  public record Membership(Folio founder, @Nullable Integer size, @Nullable Integer number) {}

  /** Whether it still counts. */
  public enum State {
    ACTIVE,
    UNLINKED,
    /** Nothing that it could hold back is open. */
    FINISHED
  }

  /** Whether this instruction is its source or its target. */
  public boolean touches(Folio folio) {
    return source.equals(folio) || folio.equals(target);
  }

  /** The link as one of its two instructions sees it. */
  public Link.Position positionOf(Folio folio) {
    return source.equals(folio) ? position : position.mirrored();
  }

  /** The other of its two instructions, if there is one. */
  public @Nullable Folio otherThan(Folio folio) {
    return source.equals(folio) ? target : source;
  }

  /** Whether it can keep this one of its instructions from settling. */
  public boolean binds(Folio folio) {
    return target == null || positionOf(folio) != Link.Position.BEFORE;
  }

  StoredLink with(State other) {
    return new StoredLink(id, member, source, position, reference, target, pool, other);
  }

  @Override
  public Long key() {
    return id;
  }

  @Override
  public boolean isOpen() {
    return state == State.ACTIVE;
  }
}
