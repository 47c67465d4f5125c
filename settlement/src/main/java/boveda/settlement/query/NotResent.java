package boveda.settlement.query;

import boveda.settlement.desk.Notice;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The messages of a request that did not go again. */
public record NotResent(@Nullable String reference, List<Run> messages) implements Notice {
  /** Why messages did not go. */
  public enum Cause {
    ARCHIVED,
    /** They are orders that are held, or were dropped, after a restore. */
    WITHHELD
  }

  /**
   * Consecutive numbers with one cause.
   *
   * @param archive the file that holds them
   */
  public record Run(long from, long to, Cause cause, @Nullable String archive) {
    public String describe() {
      return (from == to ? "message " + from : "messages " + from + " to " + to)
          + (archive != null ? ": archived in " + archive : ": withheld after a restore");
    }
  }

  /** Adds a message, to the last run if it continues that. */
  static void add(List<Run> runs, Answer.Earlier message) {
    long from = message.number();
    if (!runs.isEmpty()) {
      Run last = runs.get(runs.size() - 1);
      if (last.to() + 1 == from && Objects.equals(last.archive(), message.archive())) {
        from = runs.remove(runs.size() - 1).from();
      }
    }
    runs.add(
        new Run(
            from,
            message.number(),
            message.archive() != null ? Cause.ARCHIVED : Cause.WITHHELD,
            message.archive()));
  }
}
