package boveda.messages.writing;

import boveda.settlement.desk.Letter;

/** A message whose content is formatted, and that only lacks its number and its addresses. */
@FunctionalInterface
public interface Draft {
  /** Completes it, at a cost that hardly depends on its size. */
  Written numbered(Letter letter);
}
