package boveda.settlement.transmission;

import boveda.settlement.records.Row;
import org.jspecify.annotations.Nullable;

/**
 * A second name of a message: the network's, or its letter's where it goes under a folio.
 *
 * @param message the reference of its {@link Transmission}; null while only a delivery notification
 *     has used the name, having overtaken the report that explains it
 * @param earlyStatus what that notification said
 */
public record TransmissionAlias(
    Transmission.Key key,
    @Nullable String message,
    TransmissionStatus earlyStatus,
    String earlyError)
    implements Row<Transmission.Key> {

  static TransmissionAlias of(String name, Transmission.Key message) {
    return new TransmissionAlias(
        new Transmission.Key(message.party(), name),
        message.reference(),
        TransmissionStatus.SENT,
        "");
  }

  @Override
  public boolean isOpen() {
    return false;
  }
}
