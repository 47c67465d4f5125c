package boveda.adapters.channel;

import boveda.messages.reading.Source;
import boveda.settlement.inbox.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A file or a queue message, as its channel hands it over.
 *
 * @param id the same if the channel hands it over again after a failure, and never the same
 *     otherwise
 * @param unfit why the channel could not bring its content, if it could not; the source is then
 *     empty
 * @param signature the detached CMS signature that came with it, in whatever encoding
 */
public record Delivery(
    String id, Source source, @Nullable String unfit, @Nullable Bytes signature) {
  /** A signature is cut off here, which leaves it unreadable. */
  public static final int LONGEST_SIGNATURE = 64 * 1024;

  public static Delivery of(String id, Source source, byte @Nullable [] signature) {
    return new Delivery(
        id,
        source,
        null,
        signature == null
            ? null
            : new Bytes(Arrays.copyOf(signature, Math.min(signature.length, LONGEST_SIGNATURE))));
  }

  public static Delivery of(String id, Source source) {
    return of(id, source, null);
  }

  public static Delivery unfit(String id, String name, String cause) {
    return new Delivery(id, Source.of(name, new byte[0]), cause, null);
  }
}
