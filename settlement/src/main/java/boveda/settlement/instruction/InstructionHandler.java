package boveda.settlement.instruction;

import boveda.settlement.desk.Capacity;
import boveda.settlement.desk.Context;
import boveda.settlement.desk.Origin;
import boveda.settlement.desk.Refusal;
import boveda.settlement.market.Market;
import boveda.settlement.model.Bic;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Reason;
import boveda.settlement.settings.Rules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Processes members' instructions, cancellations and modifications, and passes each to its venue.
 */
public final class InstructionHandler {
  private final Context context;
  private final Market market;
  private final Instructions instructions;
  private final Preadvices preadvices;
  private final EarlyLinks earlyLinks;
  private final Links links;
  private final LinkTargets linkTargets;
  private final PartReleases partReleases;
  private final Venue domestic;
  private final Venue crossBorder;
  private final Bic depository;
  private final int mostOpen;
  private final Capacity capacity;

  public InstructionHandler(
      Context context,
      Market market,
      Instructions instructions,
      Links links,
      Venue domestic,
      Venue crossBorder) {
    this.context = context;
    this.market = market;
    this.instructions = instructions;
    preadvices = new Preadvices(market, instructions);
    earlyLinks = new EarlyLinks(context.records(), market, instructions);
    this.links = links;
    linkTargets = new LinkTargets(context, market, instructions);
    partReleases = new PartReleases(context.records(), market, instructions);
    this.domestic = domestic;
    this.crossBorder = crossBorder;
    depository = context.settings().get(Rules.DEPOSITORY_BIC);
    mostOpen = context.settings().get(Rules.OPEN_INSTRUCTIONS);
    capacity = new Capacity(context.settings(), Rules.TOTAL_INSTRUCTIONS, "open instructions");
  }

  public void instruct(Origin origin, Instruct command) {
    Refusal.forAny(
        RestatedPartiesCheck.contradictions(market, depository, origin.member(), command));
    preadvices
        .releasedBy(origin.member(), command)
        .ifPresentOrElse(release -> release(origin, command, release), () -> open(origin, command));
  }

  /** Books nothing: the reference becomes a second one for the instruction that was held. */
  private void release(Origin origin, Instruct command, Preadvices.Release release) {
    String reference = command.reference();
    LinkChanges linkChanges = linkChanges(origin);
    LinkEnd own = LinkEnd.of(release.held());
    linkChanges.resolve(reference, own);
    linkChanges.link(own, command.linkage(), isAtCustodian(release.held()));
    List<StoredLink> relinked = linkChanges.store(Folio.NONE);
    Terms terms = release.held().terms();
    Modify.Change change = release.change();
    Instruction released =
        instructions.put(release.held().with(terms.with(change.applyTo(terms.conditions()))));
    context.requests().resolveTo(released.folio());
    Requester requester = new Requester(reference, change.target(), origin.reply());
    requester.answer(context.notifier(), released, StatusLine.of(StatusCode.ACCEPTED));
    venueOf(released).modified(released, change, terms.conditions(), relinked, requester);
    passOn(relinked, List.of(released.folio()));
  }

  private void open(Origin origin, Instruct command) {
    Terms terms = command.terms();
    earlyLinks.requireNotBooked(origin.member(), command);
    if (instructions.openCount(origin.member()) >= mostOpen) {
      throw new Refusal(
          Code.NARR,
          "member "
              + origin.member()
              + " has "
              + mostOpen
              + " open instructions, the most allowed; send it under a new reference once some have finished");
    }
    capacity.requireRoom(instructions.openCount(origin.member()), instructions.openCount());
    if (terms.repo() != null && !terms.chain().place().sameInstitution(depository)) {
      throw new Refusal(Code.DEPT, "repos settle only here, at " + depository);
    }
    LinkChanges linkChanges = linkChanges(origin);
    LinkEnd own = LinkEnd.entering(terms, depository);
    linkChanges.resolve(terms.reference(), own);
    linkChanges.link(own, command.linkage(), false);
    List<Folio> entered = new ArrayList<>(1);
    List<StoredLink> relinked = new ArrayList<>(0);
    venueOf(terms)
        .instruct(
            origin,
            terms,
            folio -> {
              entered.add(folio);
              relinked.addAll(linkChanges.store(folio));
            });
    earlyLinks.remember(origin.member(), command);
    passOn(relinked, entered);
  }

  public void cancel(Origin origin, Cancel command) {
    Instruction instruction =
        instructions.named(origin.member(), command.target(), command.folio());
    Refusal.forAny(TermsComparison.ofStated(market, instruction, command.stated()));
    Requester requester = requester(origin, command.reference(), command.target());
    if (instruction.isOpen()) {
      venueOf(instruction).cancel(instruction, requester);
    } else {
      requester.answer(
          context.notifier(),
          instruction,
          new StatusLine(StatusCode.CANCELLATION_DENIED, finished(instruction)));
    }
  }

  public void modify(Origin origin, Modify command) {
    List<Instruction> targets =
        command.changes().stream().map(change -> targetOf(origin, change)).toList();
    if (targets.stream().map(Instruction::folio).distinct().count() < targets.size()) {
      throw new Refusal(
          Code.NARR, "the request names one instruction twice; put its changes together");
    }
    List<Requester> requesters =
        command.changes().stream()
            .map(change -> requester(origin, command.reference(), change.target()))
            .toList();
    Optional<Instruction> finished =
        targets.stream().filter(target -> !target.isOpen()).findFirst();
    if (finished.isPresent()) {
      StatusLine denied = new StatusLine(StatusCode.MODIFICATION_DENIED, finished(finished.get()));
      for (int i = 0; i < targets.size(); i++) {
        requesters.get(i).answer(context.notifier(), targets.get(i), denied);
      }
      return;
    }
    apply(origin, command.changes(), targets, requesters);
  }

  private void apply(
      Origin origin,
      List<Modify.Change> changes,
      List<Instruction> targets,
      List<Requester> requesters) {
    LinkChanges linkChanges = linkChanges(origin);
    for (int i = 0; i < targets.size(); i++) {
      linkChanges.unlink(LinkEnd.of(targets.get(i)), changes.get(i).unlinked());
    }
    for (int i = 0; i < targets.size(); i++) {
      Instruction target = targets.get(i);
      linkChanges.link(LinkEnd.of(target), changes.get(i).linked(), isAtCustodian(target));
    }
    List<Conditions> conditions = new ArrayList<>();
    List<UnreferencedRelease> unreferenced = new ArrayList<>();
    for (int i = 0; i < targets.size(); i++) {
      Instruction target = targets.get(i);
      if (requesters.get(i).reference() == null) {
        partReleases.unreferenced(target, changes.get(i)).ifPresent(unreferenced::add);
      }
      conditions.add(
          partReleases.conditionsAfter(
              target, changes.get(i), !linkChanges.of(target.folio()).isEmpty()));
    }
    unreferenced.forEach(context.records()::put);
    // Store all changes first, so that a release cannot settle a trade that the same request holds.
    List<StoredLink> relinked = linkChanges.store(Folio.NONE);
    for (int i = 0; i < targets.size(); i++) {
      Instruction changed =
          instructions.put(targets.get(i).with(targets.get(i).terms().with(conditions.get(i))));

      requesters
          .get(i)
          .answer(
              context.notifier(),
              changed,
              StatusLine.of(venueOf(changed).answerToModification(changed)));
    }
    for (int i = 0; i < targets.size(); i++) {
      Folio folio = targets.get(i).folio();
      if (instructions.isOpen(folio)) {
        venueOf(targets.get(i))
            .modified(
                instructions.get(folio),
                changes.get(i),
                targets.get(i).terms().conditions(),
                relinked,
                requesters.get(i));
      }
    }
    passOn(relinked, targets.stream().map(Instruction::folio).toList());
  }

  /** Looks again at the instructions for which a linked one has settled or ended. */
  public void reviewLinks() {
    links.review(instruction -> venueOf(instruction).relinked(instruction, List.of()));
  }

  /**
   * Tells the venues of the instructions that a request did not name, but whose links it changed.
   */
  private void passOn(List<StoredLink> relinked, List<Folio> named) {
    for (Folio folio : links.affectedBy(relinked)) {
      if (!named.contains(folio) && instructions.isOpen(folio)) {
        venueOf(instructions.get(folio)).relinked(instructions.get(folio), relinked);
      }
    }
  }

  private LinkChanges linkChanges(Origin origin) {
    return new LinkChanges(links, instructions, linkTargets, origin.member());
  }

  private boolean isAtCustodian(Instruction instruction) {
    return venueOf(instruction).answerToModification(instruction) != StatusCode.MODIFICATION_DONE;
  }

  /** Whether the venue that the instruction is for takes instructions at this hour. */
  public boolean isOpenFor(Instruct command) {
    return venueOf(command.terms()).isOpen();
  }

  private Instruction targetOf(Origin origin, Modify.Change change) {
    Instruction target = instructions.named(origin.member(), change.target(), change.folio());
    Refusal.forAny(TermsComparison.ofModification(market, target, change));
    return target;
  }

  /** A request that gives only the folio is answered with the instruction's first reference. */
  private static Requester requester(Origin origin, @Nullable String reference, String target) {
    return new Requester(
        reference, target.equals(Instructions.NO_REFERENCE) ? null : target, origin.reply());
  }

  private static Reason finished(Instruction instruction) {
    String reference = instruction.terms().reference();
    return instruction.status() == Status.SETTLED
        ? Code.DSET.because(reference + " has settled, and settlement is final")
        : Code.DCAN.because(reference + " is no longer open");
  }

  private Venue venueOf(Terms terms) {
    return terms.chain().place().sameInstitution(depository) ? domestic : crossBorder;
  }

  private Venue venueOf(Instruction instruction) {
    return instruction.route() == Route.CROSS_BORDER ? crossBorder : domestic;
  }
}
