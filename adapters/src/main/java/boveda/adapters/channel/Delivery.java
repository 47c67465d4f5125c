package boveda.adapters.channel;

import boveda.messages.reading.Source;
import org.jspecify.annotations.Nullable;

/**
 * A file or a queue message, as its channel hands it over.
 *
 * @param id the same if the channel hands it over again after a failure, and never the same
 *     otherwise
 * @param unfit why the channel could not bring its content, if it could not; the source is then
 *     empty
 */
public record Delivery(String id, Source source, @Nullable String unfit) {
  public static Delivery of(String id, Source source) {
    return new Delivery(id, source, null);
  }

  public static Delivery unfit(String id, String name, String cause) {
    return new Delivery(id, Source.of(name, new byte[0]), cause);
  }
}
