package boveda.adapters.store.rows;

import boveda.settlement.records.Row;
import java.util.Optional;

/**
 * Consecutive inputs or outbound messages whose texts have moved to an archive. Their rows stay.
 *
 * @param file the archive's name
 * @param sha256 of that file
 * @param seal a hash of the stub rows, to verify them when the file is not available
 */
public record ArchivedRun(Key key, long last, String file, String sha256, String seal)
    implements Row<ArchivedRun.Key> {
  private static final String NOTE = "Archived in ";

  /**
   * Where a run starts.
   *
   * @param series {@code input} or {@code outbox}
   */
  public record Key(String series, long first) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      int bySeries = series.compareTo(other.series);
      return bySeries != 0 ? bySeries : Long.compare(first, other.first);
    }
  }

  /** The note that replaces an archived text. */
  public static String noteOf(String file) {
    return NOTE + file;
  }

  /**
   * Whether the message's body is archived. This test is not valid for inputs, whose text can start
   * like a note.
   */
  public static boolean holds(Outgoing message) {
    return message.body().startsWith(NOTE);
  }

  /** The archive that holds the message's body, if one does. */
  public static Optional<String> fileOf(Outgoing message) {
    return holds(message) ? Optional.of(message.body().substring(NOTE.length())) : Optional.empty();
  }

  public long first() {
    return key.first();
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
