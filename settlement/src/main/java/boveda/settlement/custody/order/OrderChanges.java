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
import boveda.settlement.model.Folio;
import boveda.settlement.model.Party;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Asks the custodian to change the conditions and links of the orders that it has. */
public final class OrderChanges {
  private final Context context;
  private final Instructions instructions;
  private final Links links;
  private final Orders orders;

  public OrderChanges(Context context, Instructions instructions, Links links, Orders orders) {
    this.context = context;
    this.instructions = instructions;
    this.links = links;
    this.orders = orders;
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
    boolean both = !linked.isEmpty() && !unlinked.isEmpty();
    if (both) {
      ask(
          instruction,
          Modify.Change.link(folio.toString(), linkage(folio, linked)),
          previous,
          linked,
          requester);
    }
    List<StoredLink> rest = both ? unlinked : own;
    if (rest.isEmpty() && !change.changesConditions()) {
      requester.answer(
          context.notifier(), instruction, StatusLine.of(StatusCode.MODIFICATION_DONE));
      return;
    }
    boolean inPart = Boolean.FALSE.equals(change.held()) && instruction.isHeld();
    Modify.Change ours =
        new Modify.Change(
            folio.toString(),
            change.held(),
            change.partial(),
            change.priority(),
            null,
            inPart ? List.of(part(instruction, previous)) : List.of(),
            both ? Linkage.NONE : linkage(folio, linked),
            linkage(folio, unlinked));
    ask(instruction, ours, previous, rest, requester);
    // After a release in part the rest is still held, and the member still causes the fail.
    if (change.held() != null && !inPart) {
      orders.log(
          folio, orders.today(), change.held() ? OrderEvent.Kind.HELD : OrderEvent.Kind.RELEASED);
      orders.changed().fire(folio);
    }
  }

  /** Follows a held order with the release in part that was made before it was sent. */
  void releasePart(Instruction instruction) {
    Conditions now = instruction.terms().conditions();
    request(
        instruction,
        new Modify.Change(instruction.terms().reference(), false, null, null),
        new Conditions(true, now.partial(), now.priority()),
        List.of(),
        unprompted(instruction));
  }

  /** Tells the custodian of the links that another instruction has made or removed. */
  public void relink(Instruction instruction, List<StoredLink> relinked) {
    Folio folio = instruction.folio();
    OrderLinks.concerning(folio, relinked).stream()
        .collect(Collectors.groupingBy(StoredLink::isOpen, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (added, same) ->
                ask(
                    instruction,
                    added
                        ? Modify.Change.link(folio.toString(), linkage(folio, same))
                        : Modify.Change.unlink(folio.toString(), linkage(folio, same)),
                    instruction.terms().conditions(),
                    List.of(),
                    unprompted(instruction)));
  }

  /** Takes back the links of a request that was denied, for the other orders too. */
  public void undoLinks(CustodianRequest denied) {
    List<StoredLink> undone = links.undo(denied.linked(), denied.unlinked());
    links.affectedBy(undone).stream()
        .filter(folio -> !folio.equals(denied.folio()) && orders.get(folio).orderedAt() != null)
        .forEach(folio -> relink(instructions.get(folio), undone));
  }

  private StatedTerms part(Instruction instruction, Conditions previous) {
    long before = Math.max(previous.releasedUpTo(), instruction.progress().settledTitles());
    long titles = instruction.terms().conditions().releasedUpTo() - before;
    return StatedTerms.of(
        null,
        SecurityId.of(instruction.isin()),
        instructions.portion(instruction, titles, 0).quantity());
  }

  private Linkage linkage(Folio folio, List<StoredLink> concerning) {
    return OrderLinks.linkage(folio, concerning, links);
  }

  private static Requester unprompted(Instruction instruction) {
    return new Requester(null, null, instruction.receipt().reply());
  }

  private void ask(
      Instruction instruction,
      Modify.Change change,
      Conditions previous,
      List<StoredLink> relinked,
      Requester requester) {
    Letter sent =
        context
            .notifier()
            .send(
                Party.EUROCLEAR,
                new CustodianChange(context.settings().get(ForeignRules.ACCOUNT), change));
    context
        .records()
        .put(
            new CustodianRequest(
                sent.reference(),
                instruction.folio(),
                requester.reference(),
                requester.target(),
                requester.reply(),
                previous,
                !change.changesConditions(),
                relinked.stream().filter(StoredLink::isOpen).map(StoredLink::id).toList(),
                relinked.stream().filter(link -> !link.isOpen()).map(StoredLink::id).toList()));
  }
}
