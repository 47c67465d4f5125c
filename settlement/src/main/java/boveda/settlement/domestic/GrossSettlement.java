package boveda.settlement.domestic;

import static java.util.Objects.requireNonNull;

import boveda.settlement.desk.Context;
import boveda.settlement.instruction.Chain;
import boveda.settlement.instruction.Confirmation;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Links;
import boveda.settlement.instruction.Portion;
import boveda.settlement.instruction.Progress;
import boveda.settlement.instruction.Route;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.instruction.Terms;
import boveda.settlement.ledger.BalanceKey;
import boveda.settlement.ledger.Ledger;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Payment;
import boveda.settlement.records.FirstFitQueue;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles free transfers one by one and only in full, and tries a short one again whenever titles
 * arrive. A transfer leaves to the next cycle the titles that a better priority needs. One that is
 * released in part settles that part in full. Linked transfers settle here if they are ready and
 * covered at once, and otherwise in a cycle.
 */
public final class GrossSettlement {
  /** A transfer's place among those from its balance: by priority, and then by age. */
  private record Place(int priority, Folio folio) implements Comparable<Place> {
    private static final Comparator<Place> ORDER =
        Comparator.comparingInt(Place::priority).thenComparing(Place::folio);

    static Place of(Instruction instruction) {
      return new Place(instruction.terms().conditions().priority(), instruction.folio());
    }

    @Override
    public int compareTo(Place other) {
      return ORDER.compare(this, other);
    }
  }

  private final Context context;
  private final Instructions instructions;
  private final Ledger ledger;
  private final PaidDeliveries paid;
  private final LinkedDeals linked;

  /** The instructions that lack titles, by the balance that they deliver from. */
  private final Map<BalanceKey, FirstFitQueue<Place>> waiting = new TreeMap<>();

  private final NavigableSet<BalanceKey> credited = new TreeSet<>();

  public GrossSettlement(Context context, Instructions instructions, Ledger ledger, Links links) {
    this.context = context;
    this.instructions = instructions;
    this.ledger = ledger;
    paid = new PaidDeliveries(instructions);
    linked = new LinkedDeals(instructions, links);
    instructions.watch(this::index);
  }

  /** Whether a balance that a transfer waits for has been credited. */
  public boolean hasCredits() {
    return !credited.isEmpty();
  }

  /**
   * Retries the transfers whose source balance was credited, until no more can settle.
   *
   * @param reviewLinks starts whatever was linked to those that have settled
   */
  public void settleWaiting(Runnable reviewLinks) {
    settleCredited(this::attemptInTurn, reviewLinks);
  }

  /** The same at the close, when no cycle is left to keep titles for. */
  public void settleRemaining(Runnable reviewLinks) {
    settleCredited(this::settleIfCovered, reviewLinks);
  }

  /** Gives the waiting transfers the titles that better priorities could not use in a cycle. */
  public void settleLeftovers(Cycle cycle) {
    if (cycle.hasPendingWork()) {
      List<Deal> covered = waiting.keySet().stream().flatMap(source -> coveredAt(source)).toList();
      context.isolation().each(covered, Deal::workItem, this::settleIfCovered);
    }
  }

  /** The waiting transfers that a cycle must serve before some trade from the same balance. */
  List<Deal> aheadOfTrades() {
    return waiting.keySet().stream()
        .flatMap(source -> waitingFor(source, () -> Long.MAX_VALUE))
        .filter(paid::anyBehind)
        .toList();
  }

  /** Settles a due, released deal if its titles are there, and otherwise tells its sides. */
  void attempt(Deal deal) {
    // Titles that have just come go first to those that were already waiting ahead of it.
    if (credited.contains(deal.source())) {
      coveredAt(deal.source())
          .takeWhile(other -> other.deliveryPriority() < deal.deliveryPriority())
          .forEach(this::attemptInTurn);
    }
    attemptInTurn(deal);
  }

  /**
   * Settles a bound transfer with those that it needs, if all are ready and their titles are there.
   */
  void attemptTogether(Deal deal, Predicate<Deal> ready) {
    List<Deal> group =
        linked.withPrerequisites(
            deal, one -> one.delivery().awaitsSettlement() && !one.hasHold() && ready.test(one));
    Map<BalanceKey, Long> spare = new HashMap<>();
    for (Deal one : group) {
      BalanceKey destination = new BalanceKey(one.to().account(), one.source().asset());
      spare.put(
          one.source(), spare.computeIfAbsent(one.source(), ledger::balance) - one.remaining());
      spare.put(destination, spare.computeIfAbsent(destination, ledger::balance) + one.remaining());
    }
    Predicate<Deal> covered =
        one -> {
          long left = requireNonNull(spare.get(one.source()));
          return left >= 0 && !paid.needMoreThan(left, one);
        };
    if (!group.isEmpty()
        && group.stream().allMatch(covered)
        && group.stream().noneMatch(one -> context.isolation().isSetAside(one.workItem()))) {
      ledger.book(group.stream().map(one -> one.entry(one.remaining(), 0)).toList());
      group.forEach(this::confirm);
    }
  }

  private void settleCredited(Consumer<Deal> attempt, Runnable reviewLinks) {
    do {
      settleCredited(attempt);
      reviewLinks.run();
    } while (hasCredits());
  }

  private void settleCredited(Consumer<Deal> attempt) {
    for (BalanceKey source = credited.pollFirst(); source != null; source = credited.pollFirst()) {
      BalanceKey taken = source;
      context.records().onRollBack(() -> credited.add(taken));
      context.isolation().each(coveredAt(source).iterator(), Deal::workItem, attempt);
    }
  }

  /** Each waiting transfer that the balance covers when its turn comes. */
  private Stream<Deal> coveredAt(BalanceKey source) {
    return waitingFor(source, () -> ledger.balance(source));
  }

  private Stream<Deal> waitingFor(BalanceKey source, LongSupplier titles) {
    FirstFitQueue<Place> queue = waiting.get(source);
    return queue == null
        ? Stream.empty()
        : queue
            .coveredBy(titles)
            .map(place -> Deal.of(instructions.get(place.folio()), instructions))
            .filter(deal -> !deal.isHeld() && !linked.binds(deal));
  }

  private void attemptInTurn(Deal deal) {
    long spare = ledger.balance(deal.source()) - deal.released();
    if (spare >= 0 && !paid.needMoreThan(spare, deal)) {
      settle(deal);
      return;
    }
    for (Instruction side : deal.instructions()) {
      instructions.put(
          side.pending(
              spare < 0
                  ? PendingReasons.shortage(deal, side, true, false)
                  : PendingReasons.behind(deal, side)));
    }
  }

  private void settleIfCovered(Deal deal) {
    if (isCovered(deal)) {
      settle(deal);
    }
  }

  private boolean isCovered(Deal deal) {
    return ledger.balance(deal.source()) >= deal.released();
  }

  void settle(Deal deal) {
    ledger.book(List.of(deal.entry(deal.released(), 0)));
    confirm(deal);
  }

  /** Records and confirms a transfer that the ledger has booked. */
  void confirm(Deal deal) {
    for (Instruction side : deal.instructions()) {
      Instruction settled = instructions.settle(side, deal.released(), 0, 0, context.clock().now());
      if (side.route() == Route.OWN_TRANSFER) {
        confirmOtherAccount(settled, side.progress().settledTitles());
      }
      if (settled.isOpen()) {
        instructions.put(settled.pending(PendingReasons.hold(deal, settled)));
      }
    }
  }

  /** Notes a credit for the next {@link #settleWaiting}. */
  public void noteCredit(BalanceKey balanceKey) {
    if (waiting.containsKey(balanceKey)) {
      if (credited.add(balanceKey)) {
        context.records().onRollBack(() -> credited.remove(balanceKey));
      }
    }
  }

  private void confirmOtherAccount(Instruction settled, long earlier) {
    Terms terms = settled.terms();
    SettlementParty agent = terms.chain().agent();
    Chain chain =
        new Chain(
            terms.chain().place(),
            new SettlementParty(
                agent.bic(), agent.scheme(), agent.code(), agent.name(), terms.account()),
            null);
    Terms mirrored =
        terms.seenFrom(
            terms.reference(), terms.movement().opposite(), settled.contraAccount().value(), chain);
    Progress progress = settled.progress();
    boolean whole = earlier == 0 && !settled.isOpen();
    instructions.notifyOwner(
        settled,
        new Confirmation(
            settled.folio(),
            whole ? null : settled.folio().child(progress.parts()),
            mirrored,
            context.clock().now(),
            whole
                ? new Portion(terms.quantity(), null)
                : instructions.portion(settled, progress.settledTitles() - earlier, 0),
            instructions.portion(settled, earlier, 0),
            instructions.remaining(settled)));
  }

  private void index(@Nullable Instruction before, @Nullable Instruction after) {
    if (before != null && lacksTitles(before)) {
      waiting.computeIfPresent(
          source(before),
          (balanceKey, queue) -> {
            queue.remove(Place.of(before));
            return queue.isEmpty() ? null : queue;
          });
    }
    if (after != null && lacksTitles(after)) {
      waiting
          .computeIfAbsent(source(after), balanceKey -> new FirstFitQueue<>())
          .put(
              Place.of(after),
              after.isReleasedInPart() ? after.releasedTitles() : after.progress().remaining());
    }
  }

  private static boolean lacksTitles(Instruction instruction) {
    return instruction.route() != Route.CROSS_BORDER
        && instruction.terms().payment() == Payment.FREE
        && instruction.state().isFor(Code.LACK);
  }

  private static BalanceKey source(Instruction instruction) {
    return BalanceKey.of(
        instruction.delivers() ? instruction.account() : instruction.contraAccount(),
        instruction.isin());
  }
}
