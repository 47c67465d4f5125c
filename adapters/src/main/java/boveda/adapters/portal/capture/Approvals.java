package boveda.adapters.portal.capture;

import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.context.WriterPort;
import boveda.adapters.users.Approval;
import boveda.adapters.users.ApprovalRule;
import boveda.adapters.users.User;
import boveda.messages.reading.Fingerprint;
import boveda.messages.reading.Reading;
import boveda.settlement.model.Party;
import boveda.settlement.model.Reason;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Stores requests for a second person, and carries out that person's decision. */
public final class Approvals {
  private final PortalContext context;

  public Approvals(PortalContext context) {
    this.context = context;
  }

  /**
   * Stores a file. The same again is the same request while that waits, and another once that is
   * decided.
   */
  Approval requestFile(User user, MessageBatch batch) {
    Map<String, String> summary = Map.of("messages", Integer.toString(batch.readings().size()));
    String content = contentOf(batch);
    Approval approval = request(user, batch, summary, content);
    while (!approval.isOpen()) {
      approval = request(user, batch, summary, approval.id());
    }
    return approval;
  }

  /** Stores a form's messages. The same again is the same request, even once that is decided. */
  FormResult request(FormValues submitted, MessageBatch batch) {
    String content =
        submitted.form().mode() == Form.Mode.FOUR_EYES
            ? batch.readings().get(0).text()
            : contentOf(batch);
    return resultOf(request(submitted.user(), batch, submitted.values(), content));
  }

  /** Stores a change of the member's rule. */
  FormResult request(FormValues submitted, ApprovalRule rule) {
    Submissions.requireInputTaken(context, submitted.user());
    User user = submitted.user();
    String reference = submitted.required(FormField.REFERENCE);
    return resultOf(
        store(
            now ->
                new Approval(
                    idOf(user, reference + "/" + rule.text()),
                    user.party(),
                    submitted.form().name(),
                    reference,
                    summaryOf(submitted.values()),
                    rule.text(),
                    user.name(),
                    now,
                    null,
                    null,
                    null,
                    null,
                    null)));
  }

  /**
   * The decision and the booking are one transaction, so neither happens twice or without the
   * other.
   */
  FormResult decide(FormValues submitted, boolean approves) {
    User user = submitted.user();
    Submissions.requireInputTaken(context, user);
    Approval approval =
        Lookups.read(
                context, user.party(), lookups -> lookups.approval(submitted.required("approval")))
            .orElse(null);
    if (approval == null) {
      return reject("", "no-approval", "your party has no such request");
    }
    if (approves && approval.askedBy().equals(user.name())) {
      return reject("", "own-request", "a second person must approve what you asked for");
    }
    MessageBatch batch =
        approves && !ApprovalForms.changesRule(approval)
            ? MessageBatch.of(context.inbound(), approval)
            : null;
    return context.commit(
        transaction -> {
          if (!transaction.records().find(Approval.class, approval.id()).orElseThrow().isOpen()) {
            return reject("", "decided", "it has been approved or declined already");
          }
          if (batch != null) {
            return book(transaction, submitted, approval, batch);
          }
          record(
              transaction,
              approval,
              new Approval.Decision(
                  user.name(), transaction.now(), approves, submitted.text("reason"), null, null));
          if (approves) {
            changeRule(transaction, user, approval);
          }
          return FormResult.done();
        });
  }

  private static FormResult book(
      WriterPort.Transaction transaction,
      FormValues submitted,
      Approval approval,
      MessageBatch batch) {
    Bookings.Result booked = Bookings.book(transaction, approval.party(), approval.id(), batch);
    FormResult result = Bookings.resultOf(submitted, batch, booked);
    if (Replacements.CLOSED.equals(booked.obstacle())) {
      return result;
    }
    List<Answer> answers = booked.answers();
    record(
        transaction,
        approval,
        new Approval.Decision(
            submitted.user().name(),
            transaction.now(),
            true,
            null,
            result.faults().stream()
                .findFirst()
                .map(fault -> new Reason(fault.code(), fault.text()))
                .orElse(null),
            answers.isEmpty()
                ? null
                : new Approval.Inputs(
                    answers.get(0).input(), answers.get(answers.size() - 1).input())));
    return result;
  }

  private static void changeRule(WriterPort.Transaction transaction, User user, Approval approval) {
    Party party = approval.party();
    ApprovalRule was =
        transaction.records().find(ApprovalRule.class, party).orElse(ApprovalRule.none(party));
    transaction.records().put(ApprovalRule.parse(party, approval.text()));
    transaction.log(
        user.name(),
        approval.reference(),
        "second person of " + party,
        was.text(),
        approval.text());
  }

  private static void record(
      WriterPort.Transaction transaction, Approval approval, Approval.Decision decision) {
    transaction.records().put(approval.with(decision));
    transaction.log(
        decision.author(),
        approval.reference(),
        approval.form() + " of " + approval.party(),
        "asked for by " + approval.askedBy(),
        (decision.approved() ? "approved" : "declined")
            + (decision.reason() == null ? "" : ": " + decision.reason()));
  }

  /** Stores the messages, unless there is a request with the same content. */
  Approval request(User user, MessageBatch batch, Map<String, String> values, String content) {
    CommandFacts facts =
        Lookups.read(context, user.party(), lookups -> CommandFacts.of(lookups, batch));
    String text =
        batch.file() != null
            ? ""
            : batch.readings().stream()
                .map(Reading::text)
                .collect(Collectors.joining(Approval.SEPARATOR));
    return store(
        now ->
            new Approval(
                idOf(user, content),
                user.party(),
                batch.form(),
                batch.reference(),
                summaryOf(values),
                text,
                user.name(),
                now,
                null,
                facts.amount(),
                facts.destination().isEmpty() ? null : facts.destination(),
                batch.replaces(),
                batch.file()));
  }

  /** Returns the request that has the same id, if there is one. */
  private Approval store(Function<LocalDateTime, Approval> request) {
    return context.commit(
        transaction -> {
          Approval asked = request.apply(transaction.now());
          Optional<Approval> earlier = transaction.records().find(Approval.class, asked.id());
          if (earlier.isEmpty()) {
            transaction.records().put(asked);
            transaction.log(
                asked.askedBy(),
                asked.reference(),
                asked.form() + " of " + asked.party(),
                "",
                "awaits approval");
          }
          return earlier.orElse(asked);
        });
  }

  /** It leaves out the headers, whose time differs between two clicks. */
  private static String contentOf(MessageBatch batch) {
    Fingerprint content = new Fingerprint().add(batch.form());
    for (Reading reading : batch.readings()) {
      content
          .add(String.valueOf(reading.submission().command().reference()))
          .add(reading.submission().header().fingerprint());
      if (batch.file() != null) {
        content.add(reading.text());
      }
    }
    return content.finish();
  }

  private static String idOf(User user, String content) {
    return Fingerprint.of(user.party() + "/" + content);
  }

  private static String summaryOf(Map<String, String> values) {
    return values.entrySet().stream()
        .filter(entry -> !entry.getKey().equals(FormField.REFERENCE))
        .map(entry -> entry.getKey() + ": " + entry.getValue())
        .collect(Collectors.joining("\n"));
  }

  /** The values that a request was made with. */
  public static Map<String, String> valuesOf(Approval approval) {
    Map<String, String> values = new LinkedHashMap<>();
    approval
        .summary()
        .lines()
        .map(line -> line.split(": ", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> values.put(pair[0], pair[1]));
    return values;
  }

  private static FormResult resultOf(Approval approval) {
    return approval.isOpen()
        ? FormResult.awaiting(approval)
        : reject(
            FormField.REFERENCE,
            "decided",
            "it has been approved or declined already; use a new reference to ask again");
  }

  private static FormResult reject(String field, String code, String text) {
    return FormResult.rejected(List.of(new FormError(field, code, text)));
  }
}
