package boveda.adapters.portal.messages;

import boveda.adapters.channel.Packed;
import boveda.adapters.channel.Packer;
import boveda.adapters.store.rows.ArchivedRun;
import boveda.adapters.store.rows.Outgoing;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * An outbound message as the API gives it.
 *
 * @param format {@code fin}, {@code xml}, {@code json} or {@code csv}
 * @param text in the party's envelope, if it chose one; null once it is archived
 * @param archive the name of the archive that holds its text, if one does
 * @param possibleDuplicate true for a repeat, and otherwise null
 * @param signature the CMS signature of the text's UTF-8 in Base64, if the party chose CMS
 * @param lau the text's LAU, if the party chose LAU and the text has no place for it
 */
public record OutboxMessage(
    long number,
    String reference,
    String type,
    String format,
    String at,
    @Nullable String text,
    @Nullable String archive,
    @Nullable Boolean possibleDuplicate,
    @Nullable String signature,
    @Nullable String lau) {

  static OutboxMessage of(Outgoing message, Packer packer) throws IOException {
    boolean archived = ArchivedRun.holds(message);
    Packed packed =
        archived ? new Packed("", message.extension(), null, null) : packer.message(message);
    return new OutboxMessage(
        message.number(),
        message.reference(),
        message.type(),
        packed.extension(),
        message.at().toString(),
        archived ? null : packed.body(),
        archived ? message.body().substring(ArchivedRun.noteOf("").length()) : null,
        message.repeats() == null ? null : true,
        packed.signature(),
        packed.lau());
  }
}
