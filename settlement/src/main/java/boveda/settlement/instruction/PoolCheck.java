package boveda.settlement.instruction;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import boveda.settlement.desk.Refusal;
import boveda.settlement.model.Folio;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Validates an instruction's joining a pool. One that has ended leaves its place to another. */
final class PoolCheck {
  private final Pool pool;
  private final List<StoredLink> members;
  private final List<StoredLink> standing;
  private final Instructions instructions;

  PoolCheck(Pool pool, List<StoredLink> members, Instructions instructions) {
    this.pool = pool;
    this.members = members;
    this.instructions = instructions;
    standing = members.stream().filter(link -> !instructionOf(link).wasEnded()).toList();
  }

  StoredLink.Membership admit(LinkEnd own) {
    Integer size = size(own);
    int room = requireNonNullElse(size, LinkChanges.MOST);
    if (standing.size() >= room) {
      throw refusal(
          "the pool has " + standing.size() + " instructions already, and room for " + room);
    }
    Integer number = pool.number();
    if (number != null && (number < 1 || number > room)) {
      throw refusal("its number is " + number + ", and they count from 1 to " + room);
    }
    own.requireCanSettle(Link.Position.WITH, own.unknown(pool.reference()));
    for (StoredLink member : standing) {
      LinkEnd other = LinkEnd.of(instructionOf(member));
      own.requireCanSettle(Link.Position.WITH, other);
      if (number != null && number.equals(requireNonNull(member.pool()).number())) {
        throw refusal(other.reference() + " already has the number " + number);
      }
    }
    Folio founder =
        members.isEmpty() ? own.folio() : requireNonNull(members.get(0).pool()).founder();
    return new StoredLink.Membership(founder, size, number);
  }

  private @Nullable Integer size(LinkEnd own) {
    Integer known = Links.sizeOf(members);
    Integer given = pool.size();
    if (given != null && (given < 1 || given > LinkChanges.MOST)) {
      throw refusal("a pool has from 1 to " + LinkChanges.MOST + " instructions, not " + given);
    }
    if (given != null && known != null && !given.equals(known)) {
      throw refusal("the pool has " + known + " instructions, and this says " + given);
    }
    Integer size = given != null ? given : known;
    if (size == null && members.isEmpty() && !own.folio().equals(Folio.NONE)) {
      throw refusal(
          "the pool has no open instruction; a new instruction begins a pool, and gives its size");
    }
    if (size == null && own.abroad()) {
      throw refusal("the custodian must be told the pool's size with the first order");
    }
    return size;
  }

  private Instruction instructionOf(StoredLink member) {
    return instructions.find(member.source()).orElseThrow();
  }

  private Refusal refusal(String why) {
    return LinkEnd.invalid("it cannot join pool " + pool.reference() + ": " + why);
  }
}
