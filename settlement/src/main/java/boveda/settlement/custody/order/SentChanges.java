package boveda.settlement.custody.order;

import boveda.settlement.desk.Context;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.StoredLink;
import boveda.settlement.model.Folio;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Stores the changes that the custodian was sent. An order's conditions and links are what results
 * from those that it has not denied, in the order in which they were sent.
 */
public final class SentChanges {
  /** One change's part in the history of a link. */
  record LinkStep(SentChange change, long link, boolean adds) {
    boolean passesOn(LinkStep earlier) {
      return !change.byMember() && link == earlier.link && adds == earlier.adds;
    }
  }

  private final Context context;

  public SentChanges(Context context) {
    this.context = context;
  }

  /** Oldest first. */
  List<SentChange> of(Folio folio) {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> context.records().find(SentChange.class, new SentChange.Key(folio, number)))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  List<SentChange> unanswered(Folio folio) {
    return of(folio).stream().filter(one -> one.state() == SentChange.State.UNANSWERED).toList();
  }

  void add(CustodianRequest request, boolean byMember, SentChange.Effect effect) {
    context.records().put(request);
    put(
        new SentChange(
            new SentChange.Key(request.folio(), of(request.folio()).size() + 1),
            context.counters().next("sent-change"),
            request.reference(),
            byMember,
            effect,
            SentChange.State.UNANSWERED));
  }

  void put(SentChange change) {
    context.records().put(change);
  }

  CustodianRequest request(SentChange change) {
    return context.records().find(CustodianRequest.class, change.request()).orElseThrow();
  }

  /** The conditions of an order for which a change has been sent. */
  Conditions conditions(Instruction order) {
    List<SentChange> all = of(order.folio());
    return conditionsAfter(order, all, all.size());
  }

  /**
   * Whether the member's own hold lies under the depository's last one: a release that came before
   * it was denied, or was for a part and may still be.
   */
  public boolean isHeldByMember(Instruction order) {
    List<SentChange> all = of(order.folio());
    for (int i = all.size() - 1; i >= 0; i--) {
      if (!all.get(i).byMember() && Boolean.TRUE.equals(all.get(i).effect().held())) {
        return conditionsAfter(order, all, i).held()
            || all.subList(0, i).stream()
                .anyMatch(
                    one -> one.state() == SentChange.State.UNANSWERED && one.effect().part() > 0);
      }
    }
    return false;
  }

  private Conditions conditionsAfter(Instruction order, List<SentChange> all, int count) {
    Conditions conditions = Objects.requireNonNull(request(all.get(0)).previous());
    for (SentChange change : all.subList(0, count)) {
      if (change.state() != SentChange.State.DENIED) {
        conditions = change.effect().applyTo(conditions, order.progress().titles());
      }
    }
    return conditions;
  }

  /**
   * Each linking and unlinking of the same two orders, or of the same order and pool, oldest first.
   * A message that only passes a request on to the other order is left out.
   */
  List<LinkStep> history(StoredLink link) {
    List<LinkStep> steps = new ArrayList<>();
    Stream.concat(Stream.of(link.source()), Stream.ofNullable(link.target()))
        .flatMap(folio -> of(folio).stream())
        .sorted(Comparator.comparingLong(SentChange::turn))
        .flatMap(this::steps)
        .filter(step -> joinsTheSame(link, link(step.link())))
        .forEachOrdered(
            step -> {
              if (steps.isEmpty() || !step.passesOn(steps.get(steps.size() - 1))) {
                steps.add(step);
              }
            });
    return steps;
  }

  StoredLink link(long id) {
    return context.records().find(StoredLink.class, id).orElseThrow();
  }

  private Stream<LinkStep> steps(SentChange change) {
    CustodianRequest request = request(change);
    return Stream.concat(
        request.unlinked().stream().map(id -> new LinkStep(change, id, false)),
        request.linked().stream().map(id -> new LinkStep(change, id, true)));
  }

  private static boolean joinsTheSame(StoredLink one, StoredLink other) {
    Folio target = one.target();
    return target == null
        ? other.target() == null
            && other.source().equals(one.source())
            && other.reference().equals(one.reference())
        : other.touches(one.source()) && other.touches(target);
  }
}
