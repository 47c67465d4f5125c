package boveda.settlement.transmission;

import boveda.settlement.corporate.election.ElectionOrder;
import boveda.settlement.custody.CustodianChange;
import boveda.settlement.custody.CustodianOrder;
import boveda.settlement.desk.Letter;
import boveda.settlement.desk.Notice;
import boveda.settlement.desk.Outbox;
import boveda.settlement.foreign.RemittanceOrder;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Party;
import boveda.settlement.records.Records;
import boveda.settlement.transmission.Transmission.Kind;
import java.time.LocalDateTime;
import java.util.Optional;

/** An outbox that notes what each message to the custodian orders, so that a NAK can name it. */
public final class TrackingOutbox implements Outbox {
  private final Outbox outbox;
  private final Records records;

  public TrackingOutbox(Outbox outbox, Records records) {
    this.outbox = outbox;
    this.records = records;
  }

  @Override
  public void post(Letter letter) {
    outbox.post(letter);
    track(letter);
  }

  @Override
  public void storeOnly(Letter letter) {
    outbox.storeOnly(letter);
    track(letter);
  }

  @Override
  public Optional<Party> recipientOf(long letter) {
    return outbox.recipientOf(letter);
  }

  @Override
  public void discard(long id) {
    outbox.discard(id);
  }

  @Override
  public boolean repeat(long id, long original, Channel channel, LocalDateTime at) {
    return outbox.repeat(id, original, channel, at);
  }

  private void track(Letter letter) {
    Notice notice = letter.notice();
    if (notice instanceof CustodianOrder order) {
      String subject = order.terms().reference();
      if (order.cancellation()) {
        trackCancellation(letter, Kind.CANCELLATION, subject);
      } else {
        trackOrder(
            letter, Folio.parse(subject).isPresent() ? Kind.ORDER : Kind.REALIGNMENT, subject);
      }
    } else if (notice instanceof CustodianChange request) {
      records.put(
          Transmission.of(
              letter, letter.reference(), Kind.MODIFICATION, request.change().target()));
    } else if (notice instanceof RemittanceOrder order) {
      trackOrder(letter, Kind.PAYMENT, order.folio().toString());
    } else if (notice instanceof ElectionOrder order) {
      if (order.cancellation()) {
        trackCancellation(letter, Kind.ELECTION_CANCELLATION, order.folio().toString());
      } else {
        trackOrder(letter, Kind.ELECTION, order.folio().toString());
      }
    }
  }

  /** An order goes under its own reference, but an ISO 20022 header has its letter's. */
  private void trackOrder(Letter letter, Kind kind, String reference) {
    Transmission order = Transmission.of(letter, reference, kind, reference);
    records.put(order);
    records.put(TransmissionAlias.of(letter.reference(), order.key()));
  }

  private void trackCancellation(Letter letter, Kind kind, String subject) {
    records.put(Transmission.of(letter, letter.reference(), kind, subject));
    records
        .find(Transmission.class, new Transmission.Key(letter.recipient(), subject))
        .ifPresent(order -> records.put(order.withdrawn()));
  }
}
