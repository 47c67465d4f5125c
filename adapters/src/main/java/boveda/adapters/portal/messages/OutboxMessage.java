package boveda.adapters.portal.messages;

import boveda.adapters.store.rows.ArchivedRun;
import boveda.adapters.store.rows.Outgoing;
import org.jspecify.annotations.Nullable;

/**
 * An outbound message as the API gives it.
 *
 * @param format {@code fin}, {@code xml}, {@code json} or {@code csv}
 * @param text null once it is archived
 * @param archive the name of the archive that holds its text, if one does
 * @param possibleDuplicate true for a repeat, and otherwise null
 */
public record OutboxMessage(
    long number,
    String reference,
    String type,
    String format,
    String at,
    @Nullable String text,
    @Nullable String archive,
    @Nullable Boolean possibleDuplicate) {

  static OutboxMessage of(Outgoing message) {
    boolean archived = ArchivedRun.holds(message);
    return new OutboxMessage(
        message.number(),
        message.reference(),
        message.type(),
        message.extension(),
        message.at().toString(),
        archived ? null : message.body(),
        archived ? message.body().substring(ArchivedRun.noteOf("").length()) : null,
        message.repeats() == null ? null : true);
  }
}
