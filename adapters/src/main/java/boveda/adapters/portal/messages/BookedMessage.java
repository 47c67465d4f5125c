package boveda.adapters.portal.messages;

import static java.util.Objects.requireNonNullElse;

import boveda.adapters.channel.Packer;
import boveda.adapters.portal.capture.FormError;
import boveda.adapters.portal.capture.FormResult;
import boveda.adapters.store.Snapshot;
import boveda.adapters.store.rows.Outgoing;
import boveda.adapters.store.rows.TimelineEntry;
import boveda.messages.reading.Reading;
import boveda.settlement.desk.Command;
import boveda.settlement.desk.Outcome;
import boveda.settlement.desk.Request;
import boveda.settlement.inbox.Arrival;
import boveda.settlement.inbox.Input;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Reason;
import boveda.settlement.query.MessageRange;
import boveda.settlement.query.Resend;
import boveda.settlement.query.ResendQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A message that the engine has processed.
 *
 * @param lastBefore the id of the outbox's latest message before that
 * @param lastAfter and after it
 */
record BookedMessage(Reading reading, Input input, long lastBefore, long lastAfter) {

  boolean asksForCopies() {
    return input.outcome().verdict() == Outcome.Verdict.ACCEPTED && !ranges().isEmpty();
  }

  /** Call it once the input is durable, as the outbox is up to {@code lastDurable}. */
  MessageResult result(Snapshot books, Packer packer, long lastDurable) {
    Arrival arrival = input.arrival();
    // The party is tested here, so that the query goes by the key and not by the party's index.
    List<Outgoing> answers =
        books
            .list(Outgoing.class, "WHERE id > ? AND id <= ? ORDER BY id", lastBefore, lastAfter)
            .stream()
            .filter(message -> message.party().equals(arrival.party()))
            .toList();
    Optional<Request> request = request(books);
    Optional<TimelineEntry> first =
        request
            .map(Request::answer)
            .or(() -> answers.stream().findFirst().map(BookedMessage::originalOf))
            .flatMap(
                id ->
                    books.list(TimelineEntry.class, "WHERE message = ?", id).stream().findFirst());
    Optional<Reason> reason =
        Optional.ofNullable(input.outcome().reason())
            .or(
                () ->
                    first
                        .filter(entry -> entry.event().endsWith("-denied"))
                        .map(TimelineEntry::reason));
    Folio folio =
        request.map(Request::folio).or(() -> first.map(TimelineEntry::folio)).orElse(null);
    return new MessageResult(
        arrival.line(),
        arrival.type(),
        arrival.reference(),
        stateOf(input.outcome().verdict(), reason.isPresent()),
        Folio.NONE.equals(folio) ? null : folio,
        null,
        reason.map(this::faultsOf).orElse(List.of()),
        signed(Stream.concat(answers.stream(), copies(books, lastDurable)).toList(), packer));
  }

  /** A resent message has no place of its own in the outbox, so the response carries it. */
  private Stream<Outgoing> copies(Snapshot books, long lastDurable) {
    if (!asksForCopies()) {
      return Stream.empty();
    }
    Set<Long> given = new HashSet<>();
    return books
        .list(
            Outgoing.class,
            "WHERE id > ? AND id <= ? AND repeats IS NOT NULL ORDER BY id",
            lastAfter,
            lastDurable)
        .stream()
        .filter(copy -> copy.party().equals(input.arrival().party()))
        .filter(copy -> ranges().stream().anyMatch(range -> range.includes(copy.number())))
        .filter(copy -> given.add(copy.number()));
  }

  private List<MessageRange> ranges() {
    Command command = reading.submission().command();
    if (command instanceof Resend resend) {
      return List.of(new MessageRange(resend.from(), resend.to(), null, null));
    }
    return command instanceof ResendQuery query ? query.ranges() : List.of();
  }

  /** Without a key the result still stands, and its answers wait in the outbox. */
  private static List<OutboxMessage> signed(List<Outgoing> answers, Packer packer) {
    List<OutboxMessage> signed = new ArrayList<>();
    try {
      for (Outgoing answer : answers) {
        signed.add(OutboxMessage.of(answer, packer));
      }
      return signed;
    } catch (IOException noKey) {
      return List.of();
    }
  }

  /** The record of its reference, unless that is another message's. */
  private Optional<Request> request(Snapshot books) {
    String reference = input.arrival().reference();
    if (reference == null) {
      return Optional.empty();
    }
    boolean repeated = input.outcome().verdict() == Outcome.Verdict.DUPLICATE;
    return books
        .list(
            Request.class,
            "WHERE party = ? AND reference = ?",
            input.arrival().party().name(),
            reference)
        .stream()
        .filter(request -> repeated || request.input() == input.id())
        .findFirst();
  }

  private List<FormError> faultsOf(Reason reason) {
    return reading.ok() || input.arrival().signatureFault() != null
        ? List.of(new FormError("", reason.code(), reason.text()))
        : reading.problems().stream()
            .map(each -> new FormError(each.field(), each.code().name(), each.describe()))
            .toList();
  }

  private static long originalOf(Outgoing message) {
    return requireNonNullElse(message.repeats(), message.id());
  }

  private static FormResult.State stateOf(Outcome.Verdict verdict, boolean refused) {
    return switch (verdict) {
      case WAITING -> FormResult.State.WAITING;
      case PARKED -> FormResult.State.PARKED;
      case REJECTED, UNREADABLE -> FormResult.State.REJECTED;
      case ACCEPTED -> refused ? FormResult.State.REJECTED : FormResult.State.ACCEPTED;
      case DUPLICATE -> refused ? FormResult.State.REJECTED : FormResult.State.DUPLICATE;
    };
  }
}
