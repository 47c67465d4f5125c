package boveda.adapters.store.rows;

import boveda.settlement.model.Channel;
import boveda.settlement.model.OutputEnvelope;
import boveda.settlement.model.OutputSignature;
import boveda.settlement.model.Party;
import boveda.settlement.records.Numbered;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A message exactly as it was written. Its envelope and its signature are added as it leaves.
 *
 * @param number its place among the recipient's messages; a repeat keeps the original's
 * @param repeats the message that it repeats, if it does
 */
public record Outgoing(
    long id,
    Party party,
    long number,
    Channel channel,
    LocalDateTime at,
    String type,
    String extension,
    String reference,
    @Nullable Long repeats,
    String body,
    OutputEnvelope envelope,
    OutputSignature signature)
    implements Numbered {

  /** A message that goes as it is. */
  public Outgoing(
      long id,
      Party party,
      long number,
      Channel channel,
      LocalDateTime at,
      String type,
      String extension,
      String reference,
      @Nullable Long repeats,
      String body) {
    this(
        id,
        party,
        number,
        channel,
        at,
        type,
        extension,
        reference,
        repeats,
        body,
        OutputEnvelope.NONE,
        OutputSignature.NONE);
  }

  /** This message, marked as a possible duplicate, for resending after a failure. */
  public Outgoing again(String marked) {
    Long first = repeats != null ? repeats : Long.valueOf(id);
    return new Outgoing(
        id, party, number, channel, at, type, extension, reference, first, marked, envelope,
        signature);
  }
}
