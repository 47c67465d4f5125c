package boveda.settlement.exceptions;

import boveda.settlement.records.Row;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the exceptions list.
 *
 * @param subject what it is about, in a word or two
 * @param input the message that caused it, if one did
 * @param resolution what was done about it; null while it is open
 */
public record ExceptionEntry(
    long id,
    LocalDateTime raisedAt,
    String subject,
    @Nullable Long input,
    String detail,
    @Nullable Resolution resolution)
    implements Row<Long> {

  /** Who closed an entry, when and how. */
  public record Resolution(LocalDateTime at, String author, String note) {}

  @Override
  public Long key() {
    return id;
  }

  @Override
  public boolean isOpen() {
    return resolution == null;
  }
}
