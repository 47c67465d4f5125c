package boveda.adapters.store.outbox;

import boveda.adapters.store.rows.Outgoing;
import boveda.messages.Outbound;
import boveda.messages.writing.Draft;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Notice;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;

/** Texts that were made beside the writer, which then only has to number and store them. */
public final class PreparedMessages {
  private final IdentityHashMap<Notice, Draft> drafts = new IdentityHashMap<>();
  private final Map<Long, Outgoing> repeats = new HashMap<>();

  /** Formats a letter that has no number yet. One that cannot be written is left to the outbox. */
  public void draft(Outbound outbound, Letter unnumbered) {
    outbound.draft(unnumbered).ifPresent(draft -> drafts.put(unnumbered.notice(), draft));
  }

  /** Marks a stored message as a possible duplicate. */
  public void mark(Outbound outbound, Outgoing original) {
    repeats.put(
        original.id(),
        original.again(outbound.markedAsRepeat(original.extension(), original.body())));
  }

  Optional<Draft> draftOf(Notice notice) {
    return drafts.isEmpty() ? Optional.empty() : Optional.ofNullable(drafts.get(notice));
  }

  Optional<Outgoing> marked(long original) {
    return Optional.ofNullable(repeats.get(original));
  }
}
