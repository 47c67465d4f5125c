package boveda.adapters.portal.capture;

import static java.util.Objects.requireNonNull;

import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.context.SecureTokens;
import boveda.adapters.store.rows.TimelineEntry;
import boveda.adapters.users.Approval;
import boveda.adapters.users.User;
import boveda.adapters.views.PartyReader;
import boveda.messages.mx.MxRequestWriter;
import boveda.messages.reading.Fingerprint;
import boveda.messages.reading.Problem;
import boveda.messages.reading.Reading;
import boveda.settlement.desk.Outcome;
import boveda.settlement.desk.Request;
import boveda.settlement.inbox.Arrival;
import boveda.settlement.inbox.Input;
import boveda.settlement.market.Member;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Party;
import boveda.settlement.model.Reason;
import boveda.settlement.model.Standard;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Parses a form's message with the usual reader, then sends it to the writer or stores it for
 * approval.
 */
final class Submissions {
  private static final Pattern FIN_REFERENCE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9.-]{0,15}");
  private static final int MAX_REFERENCE_LENGTH = 35;

  private final PortalContext context;

  Submissions(PortalContext context) {
    this.context = context;
  }

  Settings settings() {
    return context.settings();
  }

  <T> T read(FormValues submitted, Function<PartyReader, T> query) {
    return context.readAs(submitted.user().party(), query);
  }

  /** Returns the user's member, and checks that the reference fits that member's protocol. */
  Member sender(FormValues submitted) {
    Member member = read(submitted, PartyReader::member).orElseThrow();
    String reference = submitted.required(FormField.REFERENCE);
    if (member.protocol() == Standard.MT && !FIN_REFERENCE.matcher(reference).matches()) {
      submitted.addError(
          FormField.REFERENCE,
          "fin-reference",
          "expected up to 16 letters, digits, dots and hyphens, as your answers are FIN");
    } else if (reference.length() > MAX_REFERENCE_LENGTH) {
      submitted.addError(
          FormField.REFERENCE,
          "long-reference",
          "expected up to " + MAX_REFERENCE_LENGTH + " characters");
    }
    return member;
  }

  MxRequestWriter requestWriter(FormValues submitted) {
    return new MxRequestWriter(
        sender(submitted).bic(),
        context.settings().get(Rules.DEPOSITORY_BIC),
        submitted.required(FormField.REFERENCE),
        context.clock().get());
  }

  /** Writes and submits the message, unless the values or the message have errors. */
  FormResult send(FormValues submitted, Supplier<String> writer) {
    requireInputTaken(context, submitted.user());
    if (!submitted.isValid()) {
      return submitted.rejection();
    }
    Reading reading;
    try {
      reading = parse(writer.get());
    } catch (IllegalArgumentException e) {
      submitted.addError(Code.NARR.because(String.valueOf(e.getMessage())));
      return submitted.rejection();
    }
    for (Problem problem : reading.problems()) {
      if (submitted.form().has(problem.field())) {
        submitted.addError(problem.field(), problem.code().name(), problem.cause());
      } else {
        submitted.addError(
            problem
                .code()
                .because(
                    problem.field().isEmpty()
                        ? problem.cause()
                        : problem.field() + ": " + problem.cause()));
      }
    }
    if (!submitted.isValid()) {
      return submitted.rejection();
    }
    if (submitted.form().mode() == Form.Mode.FOUR_EYES) {
      return requestApproval(submitted, reading);
    }
    User user = submitted.user();
    Arrival arrival = arrival(user.party(), SecureTokens.token(), 1, "", reading);
    context
        .writer()
        .commit(
            transaction -> {
              transaction.log(
                  user.name(),
                  submitted.required(FormField.REFERENCE),
                  submitted.form().name() + " of " + user.party(),
                  "",
                  "captured");
              transaction.book(arrival, reading.submission());
            });
    return outcome(submitted, arrival);
  }

  /**
   * Approves or declines. The decision and the booking are one transaction, so neither happens
   * twice.
   */
  FormResult decide(FormValues submitted, boolean approves) {
    User user = submitted.user();
    requireInputTaken(context, user);
    String id = submitted.required("approval");
    Optional<Approval> found =
        context
            .database()
            .read(
                snapshot ->
                    snapshot.list(
                        Approval.class, "WHERE id = ? AND party = ?", id, user.party().name()))
            .stream()
            .findFirst();
    if (found.isEmpty()) {
      return reject(submitted, "no-approval", "your party has no such request");
    }
    Approval approval = found.get();
    if (approves && approval.askedBy().equals(user.name())) {
      return reject(submitted, "own-request", "a second person must approve what you asked for");
    }
    Reading reading = parse(approval.text());
    Arrival arrival = arrival(user.party(), id, 1, "", reading);
    boolean decided =
        context.commit(
            transaction -> {
              if (!transaction.records().find(Approval.class, id).orElseThrow().isOpen()) {
                return false;
              }
              transaction
                  .records()
                  .put(
                      approval.with(
                          new Approval.Decision(user.name(), transaction.now(), approves)));
              transaction.log(
                  user.name(),
                  approval.reference(),
                  approval.form() + " of " + user.party(),
                  "asked for by " + approval.askedBy(),
                  approves ? "approved" : "declined");
              if (approves) {
                transaction.book(arrival, reading.submission());
              }
              return true;
            });
    if (!decided) {
      return reject(submitted, "decided", "it has been approved or declined already");
    }
    return approves ? outcome(submitted, arrival) : FormResult.done();
  }

  static void requireInputTaken(PortalContext context, User user) {
    if (!context.writer().takesInputFrom(user.party())) {
      throw new HttpError(503, "on-hold", "");
    }
  }

  static Arrival arrival(
      Party party, String delivery, int ordinal, String source, Reading reading) {
    return new Arrival(
        party,
        Channel.PORTAL,
        delivery,
        ordinal,
        source,
        reading.line(),
        reading.type(),
        reading.submission().command().reference(),
        reading.text(),
        null);
  }

  private Reading parse(String text) {
    return context.inbound().reread(Reading.UNKNOWN, null, "", text);
  }

  private FormResult requestApproval(FormValues submitted, Reading reading) {
    String reference = submitted.required(FormField.REFERENCE);
    String summary =
        submitted.values().entrySet().stream()
            .filter(entry -> !entry.getKey().equals(FormField.REFERENCE))
            .map(entry -> entry.getKey() + ": " + entry.getValue())
            .collect(Collectors.joining("\n"));
    Approval approval = ask(submitted.user(), submitted.form().name(), reference, summary, reading);
    if (!approval.isOpen()) {
      submitted.addError(
          FormField.REFERENCE,
          "decided",
          "it has been approved or declined already; use a new reference to ask again");
      return submitted.rejection();
    }
    return new FormResult(
        FormResult.State.AWAITING_APPROVAL, reference, null, approval.id(), List.of());
  }

  /** The request to approve this message, which is stored unless it has been before. */
  Approval ask(User user, String form, String reference, String summary, Reading reading) {
    String id = Fingerprint.of(user.party() + "/" + reading.text());
    return context.commit(
        transaction ->
            transaction
                .records()
                .find(Approval.class, id)
                .orElseGet(
                    () -> {
                      Approval created =
                          new Approval(
                              id,
                              user.party(),
                              form,
                              reference,
                              summary,
                              reading.text(),
                              user.name(),
                              transaction.now(),
                              null);
                      transaction.records().put(created);
                      transaction.log(
                          user.name(),
                          reference,
                          created.form() + " of " + user.party(),
                          "",
                          "awaits approval");
                      return created;
                    }));
  }

  private FormResult outcome(FormValues submitted, Arrival arrival) {
    return context
        .database()
        .read(
            snapshot -> {
              List<Input> stored = new ArrayList<>();
              snapshot.inputsOf(
                  arrival.party(), Channel.PORTAL, arrival.delivery(), 1, 1, stored::add);
              Outcome outcome = stored.get(0).outcome();
              if (outcome.verdict() == Outcome.Verdict.WAITING
                  || outcome.verdict() == Outcome.Verdict.PARKED) {
                return new FormResult(
                    FormResult.State.valueOf(outcome.verdict().name()),
                    arrival.reference(),
                    null,
                    null,
                    List.of());
              }
              String reference = requireNonNull(arrival.reference());
              Optional<Request> request =
                  snapshot
                      .list(
                          Request.class,
                          "WHERE party = ? AND reference = ?",
                          arrival.party().name(),
                          reference)
                      .stream()
                      .findFirst();
              Optional<TimelineEntry> answer =
                  request
                      .map(Request::answer)
                      .flatMap(
                          message ->
                              snapshot
                                  .list(TimelineEntry.class, "WHERE message = ?", message)
                                  .stream()
                                  .findFirst());
              Optional<Reason> rejection =
                  Optional.ofNullable(outcome.reason())
                      .or(
                          () ->
                              answer
                                  .filter(entry -> entry.event().endsWith("-denied"))
                                  .map(TimelineEntry::reason));
              if (rejection.isPresent()) {
                submitted.addError(rejection.get());
                if (outcome.verdict() == Outcome.Verdict.DUPLICATE) {
                  submitted.addError(
                      FormField.REFERENCE,
                      "repeated",
                      "this is the first answer again; use a new reference to have it processed afresh");
                }
                return submitted.rejection();
              }
              Folio folio =
                  request
                      .map(Request::folio)
                      .or(() -> answer.map(TimelineEntry::folio))
                      .orElse(null);
              return new FormResult(
                  outcome.verdict() == Outcome.Verdict.DUPLICATE
                      ? FormResult.State.DUPLICATE
                      : FormResult.State.ACCEPTED,
                  reference,
                  folio,
                  null,
                  List.of());
            });
  }

  private static FormResult reject(FormValues submitted, String code, String text) {
    submitted.addError("", code, text);
    return submitted.rejection();
  }
}
