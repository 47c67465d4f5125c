package boveda.settlement.instruction;

import boveda.settlement.desk.Context;
import boveda.settlement.desk.Notice;
import boveda.settlement.desk.Refusal;
import boveda.settlement.market.Market;
import boveda.settlement.market.Security;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Isin;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Money;
import boveda.settlement.model.Party;
import boveda.settlement.model.Quantity;
import boveda.settlement.records.OpenRows;
import boveda.settlement.records.RowGroups;
import boveda.settlement.records.Trigger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Stores the instructions, and notifies each one's owner whenever its state changes. */
public final class Instructions {
  /** The standards' word for a reference that is not given. */
  public static final String NO_REFERENCE = "NONREF";

  private final Context context;
  private final Market market;
  private final OpenRows<Folio, Instruction> instructions;
  private final Map<MemberId, Integer> openCounts = new HashMap<>();
  private final Trigger<Instruction> finished = new Trigger<>("instruction finished");
  private final Trigger<Instruction> fellDue = new Trigger<>("instruction fell due");
  private final Trigger<Instruction> matched = new Trigger<>("instruction matched");

  /** No stored instruction has a later folio, so a later one is new without a database look-up. */
  private Folio newest;

  public Instructions(Context context, Market market) {
    this.context = context;
    this.market = market;
    newest = context.counters().lastFolio();
    instructions = context.openRows(Instruction.class);
    instructions.watch(
        (before, after) -> {
          if (before == null && after != null) {
            openCounts.merge(after.member(), 1, Integer::sum);
          } else if (before != null && after == null) {
            openCounts.merge(before.member(), -1, Integer::sum);
          }
        });
  }

  /** Fires for each side of a domestic match. */
  public Trigger<Instruction> matched() {
    return matched;
  }

  /** Fires when an instruction starts to await settlement. */
  public Trigger<Instruction> fellDue() {
    return fellDue;
  }

  /** Fires when an open instruction is settled in full, cancelled or rejected. */
  public Trigger<Instruction> finished() {
    return finished;
  }

  /** An instruction that must be open. */
  public Instruction get(Folio folio) {
    return instructions
        .get(folio)
        .orElseThrow(() -> new IllegalStateException("instruction " + folio + " is not open"));
  }

  public boolean isOpen(Folio folio) {
    return instructions.get(folio).isPresent();
  }

  /** An instruction, open or finished. */
  public Optional<Instruction> find(Folio folio) {
    return instructions.find(folio);
  }

  /** The cross-border instruction whose folio this text is, if there is one. */
  public Optional<Instruction> findCrossBorder(String folio) {
    return Folio.parse(folio)
        .flatMap(this::find)
        .filter(found -> found.route() == Route.CROSS_BORDER);
  }

  /** A member's own instruction, by the reference that the member gave it. */
  public Instruction named(MemberId member, String reference) {
    return findNamed(member, reference)
        .orElseThrow(
            () ->
                new Refusal(
                    Code.NRGN,
                    "member "
                        + member
                        + " has no accepted instruction with the reference "
                        + reference));
  }

  /**
   * The same where the folio may be given too, or in place of the reference. What the depository
   * instructed for the member, such as a repo's closing leg, cannot be named.
   */
  public Instruction named(MemberId member, String reference, @Nullable Folio folio) {
    if (folio == null) {
      return named(member, reference);
    }
    if (reference.equals(NO_REFERENCE)) {
      return find(folio)
          .flatMap(found -> findNamed(member, found.terms().reference()))
          .filter(own -> own.folio().equals(folio))
          .orElseThrow(
              () ->
                  new Refusal(
                      Code.NRGN,
                      "member " + member + " has sent no instruction with the folio " + folio));
    }
    Instruction named = named(member, reference);
    if (!named.folio().equals(folio)) {
      throw new Refusal(
          Code.NRGN,
          reference
              + " has the folio "
              + named.folio()
              + ", not "
              + folio
              + "; name one instruction");
    }
    return named;
  }

  Optional<Instruction> findNamed(MemberId member, String reference) {
    return context.requests().folioOf(Party.of(member), reference).flatMap(this::find);
  }

  /** The open instructions that pass the test, oldest first. */
  public List<Instruction> open(Predicate<Instruction> test) {
    return instructions.open().stream().filter(test).toList();
  }

  public int openCount(MemberId member) {
    return openCounts.getOrDefault(member, 0);
  }

  public int openCount() {
    return instructions.open().size();
  }

  /** An index of the open instructions that have a group. */
  public <G> RowGroups<G, Folio, Instruction> groupBy(Function<Instruction, Optional<G>> group) {
    return new RowGroups<>(instructions, group);
  }

  public void watch(OpenRows.Watcher<Instruction> watcher) {
    instructions.watch(watcher);
  }

  /**
   * Stores an instruction. Its owner gets a status advice if it is new, or its status or reason
   * code has changed.
   */
  public Instruction put(Instruction instruction) {
    Instruction before = instructions.get(instruction.folio()).orElse(null);
    if (instruction.equals(before)) {
      return instruction;
    }
    store(instruction);
    if (before == null || !before.state().saysSameAs(instruction.state())) {
      advise(instruction, StatusLines.of(before, instruction, context.clock().today()));
    }
    return instruction;
  }

  /** Stores an instruction, and relays the custodian's statuses to its owner. */
  public void put(Instruction instruction, List<StatusLine> lines) {
    store(instruction);
    advise(instruction, lines);
  }

  private void advise(Instruction instruction, List<StatusLine> lines) {
    notifyOwner(instruction, advice(instruction, lines));
  }

  /** These statuses, with the part that is released and has yet to settle. */
  public StatusAdvice advice(Instruction instruction, List<StatusLine> lines) {
    Quantity released =
        instruction.isOpen() && instruction.isReleasedInPart()
            ? portion(instruction, instruction.releasedTitles(), 0).quantity()
            : null;
    return new StatusAdvice(instruction.folio(), instruction.terms(), lines, released);
  }

  /**
   * Records a settlement that the ledger has booked, and confirms it.
   *
   * @param cash in minor units; 0 when free
   * @param cashLeft what is still to be paid, by the amount that settles rather than this side's
   *     own
   */
  public Instruction settle(
      Instruction instruction, long titles, long cash, long cashLeft, LocalDateTime at) {
    Progress earlier = instruction.progress();
    Instruction after = instruction.with(earlier.plus(titles, cash));
    boolean complete = after.progress().remaining() == 0;
    Status status = complete ? Status.SETTLED : Status.PARTIALLY_SETTLED;
    boolean ended = !complete && !instruction.isOpen();
    after =
        after.with(
            new InstructionState(
                status, ended ? instruction.state().reason() : null, complete || ended));
    store(after);
    String child =
        complete && earlier.parts() == 0 ? null : after.folio().child(after.progress().parts());
    notifyOwner(
        after,
        new Confirmation(
            after.folio(),
            child,
            after.terms(),
            at,
            portion(after, titles, cash),
            portion(after, earlier.settledTitles(), earlier.settledCash()),
            portion(after, after.progress().remaining(), cashLeft)));
    return after;
  }

  /**
   * Records a reversal that the ledger has booked, and relays it. The instruction awaits settlement
   * again, unless the rest of it had been cancelled.
   */
  public Instruction reverse(
      Instruction instruction,
      long titles,
      long cash,
      LocalDate settledOn,
      @Nullable String confirmation) {
    Instruction undone = instruction.with(instruction.progress().minus(titles, cash));
    Instruction after =
        instruction.wasEnded()
            ? undone.cancelled(instruction.state().reason())
            : undone.pending(null);
    store(after);
    notifyOwner(
        after,
        new Reversal(
            after.folio(), confirmation, after.terms(), settledOn, portion(after, titles, cash)));
    return after;
  }

  /** What is still to settle, in the instruction's own terms. */
  public Portion remaining(Instruction instruction) {
    return remaining(
        instruction,
        folio -> find(folio).orElseThrow(),
        isin -> market.security(isin).orElseThrow());
  }

  /** The same for a reader of the tables, which looks rows up itself. */
  public static Portion remaining(
      Instruction instruction,
      Function<Folio, Instruction> instructions,
      Function<Isin, Security> securities) {
    Progress progress = instruction.progress();
    if (progress.titles() == 0) {
      return new Portion(instruction.terms().quantity(), instruction.terms().amount());
    }
    Folio counterpart = instruction.pairing().counterpart();
    // The deliverer's amount is the one that settles.
    Instruction deliverer =
        counterpart == null || instruction.delivers()
            ? instruction
            : instructions.apply(counterpart);
    Money amount = deliverer.terms().amount();
    long cash =
        amount == null || progress.remaining() == 0
            ? 0
            : Math.max(0, amount.minor() - progress.settledCash());
    return portion(instruction, securities.apply(instruction.isin()), progress.remaining(), cash);
  }

  /** Sends the owner a notice, by the instruction's own channel and standard. */
  public void notifyOwner(Instruction instruction, Notice notice) {
    context.notifier().send(Party.of(instruction.member()), instruction.receipt().reply(), notice);
  }

  private void store(Instruction instruction) {
    Instruction before = instructions.get(instruction.folio()).orElse(null);
    checkTransition(before, instruction);
    instructions.put(instruction);
    if (isPaired(instruction) && !isPaired(before)) {
      matched.fire(instruction);
    }
    if (instruction.awaitsSettlement() && (before == null || !before.awaitsSettlement())) {
      fellDue.fire(instruction);
    }
    if (before != null && !instruction.isOpen()) {
      finished.fire(instruction);
    }
  }

  private void checkTransition(@Nullable Instruction open, Instruction next) {
    Instruction stored = open;
    if (next.folio().compareTo(newest) > 0) {
      newest = next.folio();
    } else if (stored == null) {
      stored = find(next.folio()).orElse(null);
    }
    if (stored != null
        && stored.status() == Status.SETTLED
        && next.isOpen()
        && next.route() != Route.CROSS_BORDER) {
      throw new IllegalStateException(
          "the settlement of domestic instruction " + next.folio() + " is final");
    }
    StatusTransitions.check(next.folio(), stored == null ? null : stored.state(), next.state());
  }

  private static boolean isPaired(@Nullable Instruction instruction) {
    return instruction != null && instruction.pairing().counterpart() != null;
  }

  /** So many titles and minor units, in the instruction's own terms. */
  public Portion portion(Instruction instruction, long titles, long cash) {
    return portion(instruction, market.security(instruction.isin()).orElseThrow(), titles, cash);
  }

  private static Portion portion(
      Instruction instruction, Security security, long titles, long cash) {
    Terms terms = instruction.terms();
    Quantity quantity = security.quantity(titles, terms.quantity().kind());
    return new Portion(quantity, terms.amount() == null ? null : terms.amount().withMinor(cash));
  }
}
