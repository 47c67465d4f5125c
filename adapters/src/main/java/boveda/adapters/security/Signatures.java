package boveda.adapters.security;

import boveda.adapters.channel.Delivery;
import boveda.adapters.channel.DeliveryBatch;
import boveda.messages.reading.Reading;
import boveda.settlement.access.Credential;
import boveda.settlement.inbox.Bytes;
import boveda.settlement.inbox.SignatureCheck;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Party;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Verifies that a delivery on a party's channel was signed by that party. A CMS signature covers a
 * whole delivery; without one, each FIN message or DataPDU may carry its own LAU.
 */
public final class Signatures {

  private final Keyring keyring;
  private final boolean required;

  public Signatures(Keyring keyring, boolean required) {
    this.keyring = keyring;
    this.required = required;
  }

  /** If the keyring cannot be read this throws, so that the input waits rather than is refused. */
  public VerifiedDeliveries verify(DeliveryBatch deliveries) {
    Party party = deliveries.party();
    List<VerifiedDeliveries.Item> items = new ArrayList<>();
    try {
      List<Credential> lauKeys = keyring.of(party, Credential.Kind.LAU);
      Cms cms = null;
      for (Delivery delivery : deliveries.inOrder()) {
        Bytes signature = delivery.signature();
        if (signature == null) {
          items.add(
              new VerifiedDeliveries.Item(
                  delivery, reading -> ownSignature(deliveries, reading, lauKeys)));
        } else {
          cms = cms != null ? cms : new Cms(party, keyring.of(party, Credential.Kind.CERTIFICATE));
          // Certificates run on the machine's clock, so that they still work under a test clock.
          Optional<SignatureCheck> proof =
              Optional.of(cms.check(delivery.source(), signature, Instant.now()));
          items.add(new VerifiedDeliveries.Item(delivery, reading -> proof));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new VerifiedDeliveries(party, deliveries.channel(), items);
  }

  private Optional<SignatureCheck> ownSignature(
      DeliveryBatch deliveries, Reading reading, List<Credential> lauKeys) {
    // From a party that never had a key, an LAU trailer was meant for someone else.
    Optional<SignatureCheck> lau =
        lauKeys.isEmpty() ? Optional.empty() : Lau.check(reading, deliveries.party(), lauKeys);
    if (lau.isPresent() || !required) {
      return lau;
    }
    return Optional.of(unsigned(deliveries.channel()));
  }

  private static SignatureCheck unsigned(Channel channel) {
    String place =
        switch (channel) {
          case FOLDER -> "beside the file, as NAME.p7s";
          case ROUTE -> "in the header 'signature'";
          case HTTP -> "in the header 'Boveda-Signature'";
          case QUEUE, PORTAL -> "in the property 'signature'";
        };
    String fault = "the message is not signed; put its CMS signature " + place;
    return new SignatureCheck(SignatureCheck.Method.NONE, null, null, null, fault);
  }
}
