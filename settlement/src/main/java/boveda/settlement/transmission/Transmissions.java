package boveda.settlement.transmission;

import boveda.settlement.custody.order.Order;
import boveda.settlement.desk.Change;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Origin;
import boveda.settlement.desk.Refusal;
import boveda.settlement.exceptions.Exceptions;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Status;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Party;
import boveda.settlement.model.Words;
import boveda.settlement.records.Records;
import boveda.settlement.transmission.Transmission.Kind;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Matches each report to a message that its sender was sent, and keeps an exception open while that
 * message has failed. It moves nothing: whether to send again or to give up is for a person.
 */
public final class Transmissions {
  private static final String SUBJECT = "transmission";

  private final Context context;
  private final Records records;
  private final Exceptions exceptions;

  public Transmissions(Context context, Exceptions exceptions) {
    this.context = context;
    this.records = context.records();
    this.exceptions = exceptions;
  }

  public void receive(Origin origin, TransmissionReport report) {
    Optional<Transmission> found =
        Stream.concat(report.quoted().stream(), Stream.ofNullable(report.networkReference()))
            .flatMap(name -> find(new Transmission.Key(origin.sender(), name)).stream())
            .findFirst();
    if (found.isEmpty()) {
      keepUnmatched(origin, report);
      return;
    }
    Transmission message = apply(origin, found.get(), report.status(), report.error());
    String networkReference = report.networkReference();
    if (networkReference != null) {
      message = link(origin, message, networkReference);
    }
    records.put(message);
  }

  /** Only what has failed goes again, marked as a possible duplicate, and then starts afresh. */
  public void resend(ResendOrder command) {
    Transmission message =
        find(new Transmission.Key(Party.EUROCLEAR, command.message()))
            .orElseThrow(
                () ->
                    new Refusal(
                        Code.NRGN, "the custodian was sent no message " + command.message()));
    String named = TransmissionTexts.start(message);
    TransmissionStatus status = message.status();
    Long letter = message.letter();
    if (!status.isFailure() && !status.isInDoubt()) {
      throw new Refusal(
          Code.NARR, named + "is " + Words.of(status) + "; only one that failed goes again");
    } else if (letter == null
        || instructionOf(message).filter(order -> !order.isOpen()).isPresent()) {
      throw new Refusal(
          Code.NARR, named + "is not an order that stands, or is from an earlier release");
    } else if (!context.notifier().repeat(letter, Channel.QUEUE)) {
      throw new Refusal(Code.NARR, named + "is archived or held; give it to the custodian by hand");
    }
    records.put(message.with(TransmissionStatus.SENT, null));
    exceptions.settledStartingWith(SUBJECT, named, "sent again by " + command.by());
    Change.log(
        context,
        command.by(),
        command.reference(),
        "message " + message.key().reference(),
        Words.of(status),
        "sent again");
  }

  /** Only among the party's own messages, so that nobody reports on another's. */
  private Optional<Transmission> find(Transmission.Key key) {
    return records
        .find(Transmission.class, key)
        .or(() -> byAlias(key))
        .or(() -> untrackedOrder(key))
        .or(
            () ->
                context
                    .notifier()
                    .numberOf(key.party(), key.reference())
                    .map(number -> Transmission.untracked(key, Kind.NOTICE, "", number)));
  }

  private Optional<Transmission> byAlias(Transmission.Key key) {
    return records
        .find(TransmissionAlias.class, key)
        .map(TransmissionAlias::message)
        .flatMap(own -> records.find(Transmission.class, new Transmission.Key(key.party(), own)));
  }

  /** An order that an earlier release sent has no row until it is reported on. */
  private Optional<Transmission> untrackedOrder(Transmission.Key key) {
    return Folio.parse(key.reference())
        .filter(folio -> key.party().equals(Party.EUROCLEAR))
        .flatMap(folio -> records.find(Order.class, folio))
        .filter(order -> order.orderedAt() != null)
        .map(order -> Transmission.untracked(key, Kind.ORDER, key.reference(), null));
  }

  private void keepUnmatched(Origin origin, TransmissionReport report) {
    exceptions.raiseOnce(
        SUBJECT, origin.input(), TransmissionTexts.unmatched(origin.sender(), report));
    String networkReference = report.networkReference();
    if (networkReference == null || !report.quoted().isEmpty()) {
      return;
    }
    Transmission.Key key = new Transmission.Key(origin.sender(), networkReference);
    boolean delivered =
        records
            .find(TransmissionAlias.class, key)
            .filter(earlier -> earlier.earlyStatus() == TransmissionStatus.DELIVERED)
            .isPresent();
    if (!delivered) {
      records.put(new TransmissionAlias(key, null, report.status(), report.error()));
    }
  }

  /** Learns the network's name for a message, and applies what has been reported under it. */
  private Transmission link(Origin origin, Transmission message, String networkReference) {
    TransmissionAlias alias = TransmissionAlias.of(networkReference, message.key());
    Optional<TransmissionAlias> earlier = records.find(TransmissionAlias.class, alias.key());
    if (earlier.map(TransmissionAlias::message).isPresent()) {
      return message;
    }
    records.put(alias);
    if (earlier.isEmpty()) {
      return message;
    }
    exceptions.settledStartingWith(
        SUBJECT,
        TransmissionTexts.unmatchedStart(origin.sender(), networkReference),
        "it is about " + message.key().reference());
    return apply(origin, message, earlier.get().earlyStatus(), earlier.get().earlyError());
  }

  private Transmission apply(
      Origin origin, Transmission message, TransmissionStatus reported, String error) {
    if (reported == TransmissionStatus.SENT) {
      return message;
    }
    return reported.isSuccess()
        ? succeeded(origin, message, reported)
        : failed(origin, message, reported, error);
  }

  private Transmission succeeded(Origin origin, Transmission message, TransmissionStatus reported) {
    TransmissionStatus before = message.status();
    if (reported.step() < before.step()) {
      return message;
    }
    if (before.isFailure() || before.isInDoubt()) {
      exceptions.settledStartingWith(
          SUBJECT, TransmissionTexts.start(message), TransmissionTexts.outcome(reported, ""));
      // The operator may have undone in the books what the custodian turns out to have.
      if (message.kind() == Kind.PAYMENT || wasCancelled(message)) {
        exceptions.raiseOnce(SUBJECT, origin.input(), TransmissionTexts.lateSuccess(message));
      }
    }
    return message.with(reported, message.error());
  }

  private Transmission failed(
      Origin origin, Transmission message, TransmissionStatus reported, String error) {
    TransmissionStatus before = message.status();
    boolean repeat = error.equals(message.error());
    boolean gotFurther =
        reported.step() < before.step() || (before.isSuccess() && reported.step() == before.step());
    if (gotFurther) {
      // Another copy got past this step, so only a failure that is news needs a person.
      if (reported.isInDoubt() || repeat) {
        return message;
      }
      exceptions.raiseOnce(
          SUBJECT, origin.input(), TransmissionTexts.contradiction(message, reported, error));
      return message.with(before, error);
    }
    if (!(repeat && wasCancelled(message))) {
      exceptions.raiseOnce(
          SUBJECT, origin.input(), TransmissionTexts.failure(message, reported, error));
    }
    return message.with(reported, error);
  }

  private boolean wasCancelled(Transmission message) {
    return instructionOf(message).filter(order -> order.status() == Status.CANCELLED).isPresent();
  }

  private Optional<Instruction> instructionOf(Transmission message) {
    return Folio.parse(message.subject())
        .filter(folio -> message.kind() == Kind.ORDER)
        .flatMap(folio -> records.find(Instruction.class, folio));
  }
}
