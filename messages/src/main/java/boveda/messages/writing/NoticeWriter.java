package boveda.messages.writing;

import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Notice;
import java.util.Optional;
import java.util.Set;

/** Writes notices in one standard. An implementation is shared by all threads. */
public interface NoticeWriter {
  /** The letter as a message; empty if this standard has no message for its notice. */
  Optional<Written> write(Letter letter);

  /**
   * Formats a page of a statement before its number is known; empty if this standard has no message
   * for it. Its time stays the one that it was prepared at.
   */
  default Optional<Draft> draft(Letter unnumbered) {
    return Optional.empty();
  }

  /** The types of notice that this writer has a message for. */
  Set<Class<? extends Notice>> notices();

  /** A message that this writer wrote, marked as a possible duplicate. Marking twice marks once. */
  String markedAsRepeat(String text);
}
