package boveda.settlement.custody.order;

import boveda.settlement.desk.Context;
import boveda.settlement.exceptions.Exceptions;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Links;
import boveda.settlement.instruction.Requester;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.StoredLink;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.records.Trigger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Acts on the custodian's answers to requests to change an order. */
public final class ChangeAnswers {
  private static final String SUBJECT = "order-change";

  private final Context context;
  private final Instructions instructions;
  private final Links links;
  private final Orders orders;
  private final SentChanges sent;
  private final OrderChanges changes;
  private final Exceptions exceptions;
  private final Trigger<Folio> undone = new Trigger<>("order change undone");

  public ChangeAnswers(
      Context context,
      Instructions instructions,
      Links links,
      Orders orders,
      SentChanges sent,
      OrderChanges changes,
      Exceptions exceptions) {
    this.context = context;
    this.instructions = instructions;
    this.links = links;
    this.orders = orders;
    this.sent = sent;
    this.changes = changes;
    this.exceptions = exceptions;
  }

  /** Fires once a member's request has been denied and undone. */
  public Trigger<Folio> undone() {
    return undone;
  }

  /** An answer that quotes no request belongs to the unanswered one, if there is exactly one. */
  public void receive(
      Instruction order, StatusLine line, Optional<CustodianRequest> quoted, LocalDate date) {
    SentChange.State answer =
        switch (line.code()) {
          case MODIFICATION_DONE -> SentChange.State.DONE;
          case MODIFICATION_DENIED, MODIFICATION_REJECTED -> SentChange.State.DENIED;
          default -> SentChange.State.UNANSWERED;
        };
    List<SentChange> candidates =
        quoted
            .map(
                request ->
                    sent.of(order.folio()).stream()
                        .filter(one -> one.request().equals(request.reference()))
                        .toList())
            .orElseGet(() -> sent.unanswered(order.folio()));
    if (candidates.size() == 1) {
      answer(order, candidates.get(0), line, answer, date);
      return;
    }
    if (candidates.stream().allMatch(SentChange::byMember)) {
      quoted
          .map(request -> new Requester(request.asked(), request.target(), request.reply()))
          .orElse(OrderChanges.unprompted(order))
          .answer(context.notifier(), order, line);
    }
    if (answer != SentChange.State.DENIED) {
      return;
    }
    // A request from release 0.1.0 has only the conditions that it replaced.
    Optional<Conditions> replaced = quoted.map(CustodianRequest::previous);
    if (replaced.isPresent() && sent.of(order.folio()).isEmpty()) {
      restore(order, replaced.get(), date);
    } else {
      exceptions.raiseOnce(
          SUBJECT,
          "the custodian denied a change to order "
              + order.folio()
              + ", and it is not known which; nothing is undone, so ask it for an answer that quotes the request");
    }
  }

  private void answer(
      Instruction order,
      SentChange change,
      StatusLine line,
      SentChange.State answer,
      LocalDate date) {
    if (change.byMember()) {
      sent.request(change).answer(context.notifier(), order, line);
    }
    if (answer == SentChange.State.UNANSWERED || answer == change.state()) {
      return;
    }
    if (change.state() != SentChange.State.UNANSWERED) {
      exceptions.raiseOnce(
          SUBJECT,
          "the custodian has both made and denied the change "
              + change.request()
              + " to order "
              + order.folio()
              + "; its first answer stands, so ask it which is right");
      return;
    }
    sent.put(change.with(answer));
    if (answer == SentChange.State.DENIED) {
      Instruction restored = restore(order, sent.conditions(order), date);
      if (change.byMember()) {
        undoLinks(sent.request(change));
        undone.fire(order.folio());
      } else {
        reportOwn(order, restored, change);
      }
    }
  }

  private void reportOwn(Instruction before, Instruction order, SentChange denied) {
    exceptions.raiseOnce(
        SUBJECT,
        Boolean.TRUE.equals(denied.effect().held())
            ? "the custodian denied the depository's hold on order "
                + order.folio()
                + " of member "
                + order.member()
                + ", so it can still settle; ask the custodian to stop it"
            : "the custodian denied the depository's change "
                + denied.request()
                + " to order "
                + order.folio()
                + "; agree its hold and links with the custodian");
    if (order.releasedTitles() < before.releasedTitles()) {
      instructions.put(
          order,
          List.of(
              new StatusLine(
                  StatusCode.PENDING, Code.PREA.because("the custodian denied its release"))));
    }
  }

  private Instruction restore(Instruction order, Conditions conditions, LocalDate date) {
    if (conditions.held() != order.isHeld()) {
      orders.log(
          order.folio(), date, conditions.held() ? OrderEvent.Kind.HELD : OrderEvent.Kind.RELEASED);
    }
    return instructions.put(order.with(order.terms().with(conditions)));
  }

  /** Sets each link of a denied request by the other requests, and tells the other orders. */
  private void undoLinks(CustodianRequest denied) {
    List<StoredLink> changed = new ArrayList<>();
    for (long id : Stream.concat(denied.linked().stream(), denied.unlinked().stream()).toList()) {
      List<SentChanges.LinkStep> steps = sent.history(sent.link(id));
      List<Long> standing = steps.get(0).adds() ? List.of() : List.of(steps.get(0).link());
      for (SentChanges.LinkStep step : steps) {
        if (!step.change().byMember() || step.change().state() != SentChange.State.DENIED) {
          standing = step.adds() ? List.of(step.link()) : List.of();
        }
      }
      List<Long> others =
          new ArrayList<>(steps.stream().map(SentChanges.LinkStep::link).distinct().toList());
      others.removeAll(standing);
      changed.addAll(links.undo(others, standing));
    }
    links.affectedBy(changed).stream()
        .filter(folio -> !folio.equals(denied.folio()) && orders.get(folio).orderedAt() != null)
        .forEach(folio -> changes.relink(instructions.get(folio), changed, List.of()));
  }
}
