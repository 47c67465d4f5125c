package boveda.settlement.desk;

import boveda.settlement.records.Row;
import java.time.LocalDateTime;

/**
 * The record of an operator's change.
 *
 * @param author who made it
 * @param subject what was changed, such as {@code member 12001}
 * @param was empty where the subject is new
 */
public record Change(
    long id,
    LocalDateTime at,
    String author,
    String reference,
    String subject,
    String was,
    String became)
    implements Row<Long> {

  /** Records a change now. */
  public static void log(
      Context context, String author, String reference, String subject, String was, String became) {
    context
        .records()
        .put(
            new Change(
                context.counters().next("change"),
                context.clock().now(),
                author,
                reference,
                subject,
                was,
                became));
  }

  @Override
  public Long key() {
    return id;
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
