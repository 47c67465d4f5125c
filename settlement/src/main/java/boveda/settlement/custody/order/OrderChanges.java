package boveda.settlement.custody.order;

import boveda.settlement.custody.CustodianChange;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Letter;
import boveda.settlement.foreign.ForeignRules;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.Links;
import boveda.settlement.instruction.Modify;
import boveda.settlement.instruction.Requester;
import boveda.settlement.instruction.SecurityId;
import boveda.settlement.instruction.StatedTerms;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.StoredLink;
import boveda.settlement.market.Market;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Party;
import boveda.settlement.model.Quantity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Asks the custodian to change the conditions and links of the orders that it has. */
public final class OrderChanges {
  private final Context context;
  private final Market market;
  private final Instructions instructions;
  private final Links links;
  private final Orders orders;
  private final SentChanges sent;

  public OrderChanges(
      Context context,
      Market market,
      Instructions instructions,
      Links links,
      Orders orders,
      SentChanges sent) {
    this.context = context;
    this.market = market;
    this.instructions = instructions;
    this.links = links;
    this.orders = orders;
    this.sent = sent;
  }

  /** Passes a request on. One MT530 links or unlinks, so a request that does both needs two. */
  public void request(
      Instruction instruction,
      Modify.Change change,
      Conditions previous,
      List<StoredLink> relinked,
      Requester requester) {
    Folio folio = instruction.folio();
    List<StoredLink> own = OrderLinks.concerning(folio, relinked);
    List<StoredLink> linked = own.stream().filter(StoredLink::isOpen).toList();
    List<StoredLink> unlinked = own.stream().filter(link -> !link.isOpen()).toList();
    if (own.isEmpty() && !change.changesConditions()) {
      requester.answer(
          context.notifier(), instruction, StatusLine.of(StatusCode.MODIFICATION_DONE));
      return;
    }
    long part = part(instruction, change);
    List<StoredLink> rest = own;
    if (!linked.isEmpty() && !unlinked.isEmpty()) {
      // The link goes first, so that the order is never free, unless the unlink would remove it.
      boolean replaces =
          linked.stream()
              .anyMatch(
                  added ->
                      unlinked.stream()
                          .anyMatch(
                              old -> Objects.equals(added.otherThan(folio), old.otherThan(folio))));
      List<StoredLink> first = replaces ? unlinked : linked;
      ask(instruction, relinking(folio, first), 0, previous, first, requester);
      rest = replaces ? linked : unlinked;
    }
    Modify.Change relinking = relinking(folio, rest);
    Modify.Change ours =
        new Modify.Change(
            folio.toString(),
            change.held(),
            change.partial(),
            change.priority(),
            null,
            stated(instruction, part),
            relinking.linked(),
            relinking.unlinked());
    ask(instruction, ours, part, previous, rest, requester);
    // After a release in part the rest is still held, and the member still causes the fail.
    if (Objects.equals(change.held(), instruction.isHeld())) {
      logHold(instruction);
    }
  }

  /** Holds or releases all of an order, of the depository's own accord. */
  public Instruction setHold(Instruction order, boolean held) {
    Conditions previous = order.terms().conditions();
    Modify.Change change = new Modify.Change(order.folio().toString(), held, null, null);
    Instruction changed =
        instructions.put(order.with(order.terms().with(change.applyTo(previous))));
    if (orders.get(order.folio()).orderedAt() != null) {
      ask(changed, change, 0, previous, List.of(), null);
      logHold(changed);
    }
    return changed;
  }

  /** Follows a held order with the release in part that was made before it was sent. */
  void releasePart(Instruction instruction) {
    Conditions now = instruction.terms().conditions();
    long part = instruction.releasedTitles();
    ask(
        instruction,
        new Modify.Change(
            instruction.folio().toString(), false, null, null, null, stated(instruction, part)),
        part,
        new Conditions(true, now.partial(), now.priority()),
        List.of(),
        null);
  }

  /** Tells the custodian of the links that another instruction has made or removed. */
  public void relink(Instruction instruction, List<StoredLink> relinked) {
    relink(instruction, relinked, relinked);
  }

  /** Only the links that a member asked for are recorded, and not those that a denial put back. */
  void relink(Instruction instruction, List<StoredLink> relinked, List<StoredLink> asked) {
    Folio folio = instruction.folio();
    OrderLinks.concerning(folio, relinked).stream()
        .collect(Collectors.groupingBy(StoredLink::isOpen, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (added, same) ->
                ask(
                    instruction,
                    relinking(folio, same),
                    0,
                    instruction.terms().conditions(),
                    same.stream().filter(asked::contains).toList(),
                    null));
  }

  private void logHold(Instruction order) {
    orders.log(
        order.folio(),
        orders.today(),
        order.isHeld() ? OrderEvent.Kind.HELD : OrderEvent.Kind.RELEASED);
    orders.changed().fire(order.folio());
  }

  /**
   * The titles that a release must state, or 0. The last part keeps its quantity while an earlier
   * request is unanswered: if that were denied, a release of everything would free too much.
   */
  private long part(Instruction instruction, Modify.Change change) {
    Quantity quantity = change.released();
    if (quantity == null
        || (!instruction.isHeld() && sent.unanswered(instruction.folio()).isEmpty())) {
      return 0;
    }
    long titles =
        market
            .security(instruction.isin())
            .flatMap(security -> security.titles(quantity))
            .orElseThrow()
            .longValueExact();
    return titles == instruction.progress().titles() ? 0 : titles;
  }

  private List<StatedTerms> stated(Instruction instruction, long part) {
    return part == 0
        ? List.of()
        : List.of(
            StatedTerms.of(
                null,
                SecurityId.of(instruction.isin()),
                instructions.portion(instruction, part, 0).quantity()));
  }

  /** The links must be all added or all removed. */
  private Modify.Change relinking(Folio folio, List<StoredLink> concerning) {
    Linkage linkage = OrderLinks.linkage(folio, concerning, links);
    return concerning.stream().allMatch(StoredLink::isOpen)
        ? Modify.Change.link(folio.toString(), linkage)
        : Modify.Change.unlink(folio.toString(), linkage);
  }

  static Requester unprompted(Instruction instruction) {
    return new Requester(null, null, instruction.receipt().reply());
  }

  /** The member is null where the depository asks of its own accord. */
  private void ask(
      Instruction instruction,
      Modify.Change change,
      long part,
      Conditions previous,
      List<StoredLink> relinked,
      @Nullable Requester member) {
    Requester requester = member != null ? member : unprompted(instruction);
    Letter letter =
        context
            .notifier()
            .send(
                Party.EUROCLEAR,
                new CustodianChange(context.settings().get(ForeignRules.ACCOUNT), change));
    sent.add(
        new CustodianRequest(
            letter.reference(),
            instruction.folio(),
            requester.reference(),
            requester.target(),
            requester.reply(),
            previous,
            relinked.stream().filter(StoredLink::isOpen).map(StoredLink::id).toList(),
            relinked.stream().filter(link -> !link.isOpen()).map(StoredLink::id).toList()),
        member != null,
        new SentChange.Effect(
            change.held(),
            change.partial(),
            change.priority(),
            part,
            instruction.progress().settledTitles()));
  }
}
