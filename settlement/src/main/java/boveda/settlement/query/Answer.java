package boveda.settlement.query;

import boveda.settlement.desk.Notice;
import boveda.settlement.desk.Refused;
import boveda.settlement.model.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was read for a request.
 *
 * @param notices the pages of its statements, or its refusal
 * @param messages the messages that it asks for again, in the order of their numbers
 */
public record Answer(List<Notice> notices, List<Earlier> messages) {
  /**
   * A message of the outbox.
   *
   * @param archive the file that its text has moved to, if it has
   */
  public record Earlier(long id, long number, @Nullable String archive) {}

  public static Answer refusing(Query query, List<Reason> reasons) {
    return new Answer(
        List.of(new Refused(query.kind(), query.reference(), null, reasons)), List.of());
  }
}
