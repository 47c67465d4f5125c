package boveda.settlement.desk;

import static java.util.Objects.requireNonNullElse;

import boveda.settlement.model.Bic;
import boveda.settlement.model.Channel;
import boveda.settlement.model.Code;
import boveda.settlement.model.Party;
import boveda.settlement.model.Reason;
import boveda.settlement.model.Standard;
import boveda.settlement.settings.Rules;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Processes each message once: checks its sender, detects a repeated reference, and calls its
 * handler.
 */
public final class CommandDispatcher {
  /**
   * Equals no real fingerprint, so the same text is processed again once its header is corrected.
   */
  private static final String NO_FINGERPRINT = "";

  private final CommandTable handlers;
  private final Requests requests;
  private final Notifier notifier;
  private final PartyDirectory parties;
  private final Bic depository;
  private final DateHorizon horizon;

  public CommandDispatcher(Context context, PartyDirectory parties, CommandTable handlers) {
    this.handlers = handlers;
    this.parties = parties;
    horizon = new DateHorizon(context);
    requests = context.requests();
    notifier = context.notifier();
    depository = context.settings().get(Rules.DEPOSITORY_BIC);
  }

  public Outcome receive(
      Party sender, Channel channel, long input, LocalDateTime receivedAt, Submission submission) {
    Header header = submission.header();
    Command command = submission.command();
    Origin origin = originOf(sender, channel, input, receivedAt, header);
    if (command instanceof Unreadable unreadable) {
      answerUnreadable(origin, unreadable);
      return new Outcome(Outcome.Verdict.UNREADABLE, Code.NARR.because(unreadable.detail()));
    }
    notifier.expectAnswerTo(sender);
    requests.startCommand();
    Request.Key key = keyOf(sender, command);
    Request earlier =
        key == null
            ? null
            : requests.find(key).or(() -> underFormerReference(sender, submission)).orElse(null);
    Reason misaddressed = misaddressed(sender, header, command);
    if (misaddressed == null && earlier != null && isRepeat(earlier, header, input)) {
      if (earlier.answer() != null
          && expectsAnswers(sender)
          && !notifier.repeat(earlier.answer(), channel)) {
        refuse(
            origin,
            command,
            List.of(requireNonNullElse(earlier.refusal(), answerArchived(earlier))));
      }
      return new Outcome(Outcome.Verdict.DUPLICATE, earlier.refusal());
    }
    if (earlier != null && earlier.refusal() == null) {
      return refuse(origin, command, List.of(requireNonNullElse(misaddressed, inUse(earlier))));
    }
    Outcome outcome =
        misaddressed != null
            ? refuse(origin, command, List.of(misaddressed))
            : process(origin, header, command);
    if (key != null && outcome.verdict() != Outcome.Verdict.WAITING) {
      boolean contentProcessed =
          misaddressed == null && !header.copy() && !(command instanceof Malformed);
      String fingerprint = contentProcessed ? header.fingerprint() : NO_FINGERPRINT;
      requests.put(
          new Request(
              key,
              command.kind(),
              fingerprint,
              input,
              notifier.firstAnswer(),
              requests.opened(),
              outcome.reason()));
    }
    return outcome;
  }

  /** Refuses a message whose signature failed. Its reference is neither looked up nor used up. */
  public Outcome refuseUnauthenticated(
      Party sender,
      Channel channel,
      long input,
      LocalDateTime receivedAt,
      Submission submission,
      String fault) {
    Command command = submission.command();
    Origin origin = originOf(sender, channel, input, receivedAt, submission.header());
    if (command instanceof Unreadable unreadable) {
      String detail = fault + "; also, " + unreadable.detail();
      answerUnreadable(
          origin,
          new Unreadable(unreadable.related(), unreadable.code(), unreadable.line(), detail));
      return new Outcome(Outcome.Verdict.UNREADABLE, Code.NARR.because(detail));
    }
    Reason reason = (command.kind() == Command.Kind.PAYMENT ? Code.AG01 : Code.NARR).because(fault);
    // SPEI is answered only for malformed messages, so this is treated as one.
    Command refused =
        expectsAnswers(sender)
            ? command
            : new Malformed(command.kind(), command.reference(), command.target(), List.of(reason));
    return refuse(origin, refused, List.of(reason));
  }

  private Origin originOf(
      Party sender, Channel channel, long input, LocalDateTime receivedAt, Header header) {
    Standard standard = requireNonNullElse(header.standard(), parties.protocol(sender));
    return new Origin(sender, new Reply(channel, standard), input, receivedAt);
  }

  private Outcome process(Origin origin, Header header, Command command) {
    if (command instanceof Malformed malformed) {
      return refuse(origin, command, malformed.reasons());
    }
    CommandTable.Handler<?> handler = handlers.of(command);
    if (!handler.senders().include(origin.sender())) {
      return refuse(
          origin,
          command,
          List.of(Code.NARR.because("only " + handler.senders().who() + " may send this message")));
    }
    if (!handler.isOpenFor(origin, command)) {
      return Outcome.of(Outcome.Verdict.WAITING);
    }
    if (header.copy()) {
      return refuse(
          origin,
          command,
          List.of(
              Code.NARR.because(
                  "a copy or duplicate books nothing, and its original has not come; send it unmarked")));
    }
    try {
      requireNearDates(origin, command);
      handler.handle(origin, command);
    } catch (Refusal refusal) {
      return refuse(origin, command, refusal.reasons());
    }
    String reference = command.reference();
    if (command.kind() == Command.Kind.OTHER
        && reference != null
        && expectsAnswers(origin.sender())) {
      notifier.expectAnswerTo(origin.sender());
      notifier.answer(origin, new Done(reference));
    }
    return Outcome.of(Outcome.Verdict.ACCEPTED);
  }

  /**
   * A cancellation only repeats its instruction's dates. SPEI's money has moved whatever its date,
   * and must be booked or returned.
   */
  private void requireNearDates(Origin origin, Command command) {
    if (command.kind() != Command.Kind.CANCELLATION && !origin.sender().equals(Party.SPEI)) {
      Refusal.forAny(horizon.objection(command).stream().toList());
    }
  }

  private Outcome refuse(Origin origin, Command command, List<Reason> reasons) {
    Reason first = reasons.get(0);
    if (command.kind() != Command.Kind.OTHER || origin.reply().standard() == Standard.JSON) {
      notifier.answer(origin, command.refusal(reasons));
    } else if (command instanceof Malformed || expectsAnswers(origin.sender())) {
      // Neither FIN nor ISO 20022 has a refusal for such a message.
      String named = command.reference() == null ? "" : command.reference() + ": ";
      answerUnreadable(origin, new Unreadable(null, null, 1, named + first.text()));
    }
    return new Outcome(Outcome.Verdict.REJECTED, first);
  }

  /** Only a network sends a bank a NAK. What the custodian sent goes to the operator instead. */
  private void answerUnreadable(Origin origin, Unreadable unreadable) {
    if (!origin.sender().equals(Party.EUROCLEAR)) {
      notifier.answer(origin, unreadable);
    }
  }

  private @Nullable Reason misaddressed(Party sender, Header header, Command command) {
    Code code = command.kind() == Command.Kind.PAYMENT ? Code.AG01 : Code.SAFE;
    if (header.sender() != null && !parties.owns(sender, header.sender())) {
      return code.because(
          "the header names "
              + header.sender()
              + " as sender, but the message came on the channel of "
              + sender);
    }
    if (header.receiver() != null && !header.receiver().sameInstitution(depository)) {
      return Code.NARR.because(
          "the header names "
              + header.receiver()
              + " as receiver; the depository is "
              + depository);
    }
    return null;
  }

  /** The operator's retry of a refused input has the same input number, and is not a duplicate. */
  private static boolean isRepeat(Request earlier, Header header, long input) {
    return earlier.fingerprint().equals(header.fingerprint())
        && (earlier.input() != input || earlier.refusal() == null);
  }

  /** Only the same content counts: other messages may have shared that reference. */
  private Optional<Request> underFormerReference(Party sender, Submission submission) {
    return Optional.ofNullable(submission.command().formerReference())
        .flatMap(former -> requests.find(new Request.Key(sender, former)))
        .filter(
            request ->
                request.refusal() == null
                    && request.fingerprint().equals(submission.header().fingerprint()));
  }

  private static Reason inUse(Request earlier) {
    return Code.REFE.because(
        "the reference "
            + earlier.key().reference()
            + " is in use for other content; choose a new one");
  }

  private static Reason answerArchived(Request earlier) {
    return Code.REFE.because(
        "this repeats "
            + earlier.key().reference()
            + ", which was accepted and stands; its answer is archived");
  }

  /**
   * Some systems cancel under the instruction's own reference, so that is not recorded as a new
   * one.
   */
  private static Request.@Nullable Key keyOf(Party sender, Command command) {
    String reference = command.reference();
    return reference == null || command.isRepeatable() || reference.equals(command.target())
        ? null
        : new Request.Key(sender, reference);
  }

  /** SPEI and the custodian only report facts, and expect no acceptance or rejection. */
  private static boolean expectsAnswers(Party party) {
    return !party.equals(Party.SPEI) && !party.equals(Party.EUROCLEAR);
  }
}
