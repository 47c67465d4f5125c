package boveda.adapters.portal.capture;

import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.users.User;
import boveda.adapters.views.PartyReader;
import boveda.messages.mx.MxRequestWriter;
import boveda.messages.reading.Fingerprint;
import boveda.messages.reading.Problem;
import boveda.messages.reading.Reading;
import boveda.settlement.market.Member;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Standard;
import boveda.settlement.settings.Rules;
import boveda.settlement.settings.Settings;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a form's messages, and parses them with the reader that every channel uses. */
final class Submissions {
  private static final Pattern FIN_REFERENCE = Pattern.compile("[A-Za-z0-9][A-Za-z0-9.-]{0,15}");
  private static final int MAX_REFERENCE_LENGTH = 35;
  private static final int DERIVED_DIGITS = 15;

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

  <T> T lookUp(FormValues submitted, Function<Lookups, T> query) {
    return Lookups.read(context, submitted.user().party(), query);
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

  /**
   * A writer for one of several messages, whose reference follows from the form's and the folio.
   */
  MxRequestWriter requestWriter(FormValues submitted, Member sender, Folio about) {

    return new MxRequestWriter(
        sender.bic(),
        context.settings().get(Rules.DEPOSITORY_BIC),
        derivedReference(submitted.required(FormField.REFERENCE), about),
        context.clock().get());
  }

  static String derivedReference(String reference, Folio about) {
    return "W"
        + Fingerprint.of(reference + "/" + about)
            .substring(0, DERIVED_DIGITS)
            .toUpperCase(Locale.ROOT);
  }

  /** Writes the message and reads it back, unless the values have errors. */
  Draft draft(FormValues submitted, Supplier<String> writer) {
    return draft(submitted, null, List.of(), () -> List.of(writer.get()));
  }

  /**
   * The same for several messages.
   *
   * @param leftOut an error for each part of the request that has no message
   */
  Draft draft(
      FormValues submitted,
      @Nullable Folio replaces,
      List<FormError> leftOut,
      Supplier<List<String>> writer) {
    requireInputTaken(context, submitted.user());
    if (!submitted.isValid()) {
      return submitted.rejected();
    }
    List<Reading> readings;
    try {
      readings =
          writer.get().stream().map(text -> MessageBatch.read(context.inbound(), text)).toList();
    } catch (IllegalArgumentException e) {
      submitted.addError(Code.NARR.because(String.valueOf(e.getMessage())));
      return submitted.rejected();
    }
    readings.forEach(reading -> reading.problems().forEach(problem -> report(submitted, problem)));
    return submitted.isValid()
        ? new MessageDraft(
            context,
            submitted,
            new MessageBatch(
                submitted.form().name(),
                submitted.required(FormField.REFERENCE),
                readings,
                replaces,
                null),
            leftOut)
        : submitted.rejected();
  }

  static void requireInputTaken(PortalContext context, User user) {
    if (!context.writer().takesInputFrom(user.party())) {
      throw new HttpError(503, "on-hold", "");
    }
  }

  private static void report(FormValues submitted, Problem problem) {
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
}
