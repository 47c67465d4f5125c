package boveda.adapters.portal.capture;

import static java.util.Objects.requireNonNullElse;

import boveda.adapters.users.Approval;
import boveda.adapters.views.Filter;
import boveda.adapters.views.ListPage;
import boveda.adapters.views.View;
import boveda.adapters.views.subjects.Instructions;
import boveda.messages.mx.MxInstructionWriter;
import boveda.messages.mx.MxRequestWriter;
import boveda.settlement.day.DayState;
import boveda.settlement.instruction.Chain;
import boveda.settlement.instruction.Conditions;
import boveda.settlement.instruction.Instruct;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Linkage;
import boveda.settlement.instruction.RepoTerms;
import boveda.settlement.instruction.Route;
import boveda.settlement.instruction.Status;
import boveda.settlement.instruction.Terms;
import boveda.settlement.market.Security;
import boveda.settlement.model.AccountId;
import boveda.settlement.model.Cells;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Movement;
import boveda.settlement.model.Quantity;
import boveda.settlement.model.Reason;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Replaces an unmatched domestic instruction: a cancellation and a new instruction, of which both
 * are booked or neither. Abroad that is impossible, because only the custodian can cancel.
 */
public final class Replacements {
  /** The field of an instruction's form that has the folio to replace. */
  public static final String REPLACES = "replaces";

  /** Both messages would wait, and the old instruction could match before they are processed. */
  static final Reason CLOSED =
      new Reason("closed", "an instruction can be replaced only while the day is open");

  private static final Reason LINKED =
      new Reason(
          "linked", "it is linked or in a pool, which a replacement would undo; unlink it first");
  private static final Reason RELEASED_IN_PART =
      new Reason(
          "released-in-part",
          "it is released in part, which a replacement would undo; hold or release all of it first");
  private static final View RECEIVED =
      Instructions.MESSAGES
          .select("messages", "input")
          .where("direction = 'in'")
          .latestFirst()
          .filteredBy(Filter.equal("folio", Filter.Kind.NUMBER));
  private static final int LATEST_MESSAGES = 20;

  private Replacements() {}

  /**
   * The instruction that took this one's place. Its message is stored right after the cancellation,
   * whose reference follows from its own.
   */
  public static Optional<Instruction> replacementOf(Lookups lookups, Instruction old) {
    if (old.status() != Status.CANCELLED) {
      return Optional.empty();
    }
    for (ListPage.Item message :
        lookups
            .reader()
            .page(RECEIVED, Map.of("folio", old.folio().toString()), LATEST_MESSAGES)
            .items()) {
      if (message.get("input").isEmpty()) {
        continue;
      }
      long input = Long.parseLong(message.get("input"));
      List<String> references =
          lookups.inputs(new Approval.Inputs(input, input + 1)).stream()
              .map(stored -> String.valueOf(stored.arrival().reference()))
              .toList();
      if (references.size() == 2
          && references
              .get(0)
              .equals(Submissions.derivedReference(references.get(1), old.folio()))) {
        return lookups.reader().instruction(references.get(1));
      }
    }
    return Optional.empty();
  }

  public static boolean isPossible(Lookups lookups, Instruction instruction) {
    return isUnmatched(instruction)
        && !lookups.isLinked(instruction)
        && !instruction.isReleasedInPart()
        && lookups.reader().day().filter(day -> day.phase() == DayState.Phase.OPEN).isPresent();
  }

  /** The name of the form that takes such terms. */
  public static String formFor(Terms terms) {
    return terms.repo() == null ? "domestic-instruction" : "repo-instruction";
  }

  /** The values of a form that replaces the instruction with the same terms. */
  public static Map<String, String> correcting(Instruction own) {
    return values(own, own, own.terms().movement(), own.account(), own.contraAccount());
  }

  /** The same with the terms that would match the counterparty's. The member's conditions stay. */
  public static Map<String, String> taking(Instruction own, Instruction theirs) {
    return values(
        own,
        theirs,
        theirs.delivers() ? Movement.RECEIVE : Movement.DELIVER,
        theirs.contraAccount(),
        theirs.account());
  }

  /**
   * The member's unmatched instruction whose nearest counterpart these terms would match. It is
   * most likely the same trade with a mistake, and would be left open.
   */
  public static Optional<Instruction> supersededBy(Lookups lookups, Terms terms) {
    String theirAccount = terms.chain().agent().account();
    Optional<Security> security = lookups.security(terms.security());
    if (theirAccount == null || security.isEmpty()) {
      return Optional.empty();
    }
    return lookups
        .instructions(
            "open = 1 AND status = 'pending-match' AND route = 'market' ORDER BY folio DESC LIMIT "
                + Bookings.JOB)
        .stream()
        .filter(
            own ->
                lookups
                    .reader()
                    .nearestTo(own)
                    .filter(
                        theirs ->
                            theirs.account().value().equals(theirAccount)
                                && theirs.contraAccount().value().equals(terms.account())
                                && theirs.isin().equals(security.get().isin())
                                && theirs.terms().movement() != terms.movement()
                                && theirs.terms().settlementDate().equals(terms.settlementDate())
                                && Objects.equals(theirs.terms().amount(), terms.amount())
                                && Quantity.units(theirs.progress().titles())
                                    .equals(terms.quantity()))
                    .isPresent())
        .filter(own -> isPossible(lookups, own))
        .findFirst();
  }

  static Draft draft(Submissions submissions, FormValues submitted, Terms typed, Linkage linkage) {
    Instruction old =
        Folio.parse(submitted.required(REPLACES))
            .flatMap(folio -> submissions.read(submitted, reader -> reader.instruction(folio)))
            .orElse(null);
    if (old == null) {
      submitted.addError(REPLACES, "no-instruction", "you have no instruction with this folio");
      return submitted.rejected();
    }
    if (submissions.lookUp(submitted, lookups -> isUnmatched(old) && lookups.isLinked(old))) {
      submitted.addError(REPLACES, LINKED.code(), LINKED.text());
    }
    Terms terms = withUntypedFields(typed, old.terms());
    MxInstructionWriter.uncarried(terms).forEach(loss -> submitted.addError("", "NARR", loss));
    MxRequestWriter writer =
        submissions.requestWriter(submitted, submissions.sender(submitted), old.folio());
    return submissions.draft(
        submitted,
        old.folio(),
        List.of(),
        () ->
            List.of(
                writer.cancellation(old.terms()),
                MxInstructionWriter.document(new Instruct(terms).with(linkage))));
  }

  /** Why the replacement cannot be made, from a trial of its two messages; null if it can. */
  static @Nullable Reason obstacle(
      Instruction old, boolean linked, Answer cancellation, Answer replacement) {
    if (cancellation.state() == FormResult.State.DUPLICATE
        && replacement.state() == FormResult.State.DUPLICATE) {
      return null;
    }
    if (!isUnmatched(old)) {
      return old.pairing().counterpart() != null
          ? new Reason(
              "matched-meanwhile",
              "the instruction has matched meanwhile, so it stands and nothing was sent")
          : new Reason(
              "not-replaceable",
              "only an open, unmatched domestic instruction can be replaced; nothing was sent");
    }
    if (linked) {
      return LINKED;
    }
    if (old.isReleasedInPart()) {
      return RELEASED_IN_PART;
    }
    for (Answer answer : List.of(cancellation, replacement)) {
      if (answer.state() != FormResult.State.ACCEPTED) {
        return switch (answer.state()) {
          case WAITING -> CLOSED;
          case DUPLICATE -> Code.REFE.because("the replacement needs a reference of its own");
          default ->
              requireNonNullElse(
                  answer.rejection(),
                  Code.NARR.because("a fault of the gateway's stopped it, and nothing was sent"));
        };
      }
    }
    return null;
  }

  private static boolean isUnmatched(Instruction instruction) {
    return instruction.isOpen()
        && instruction.route() == Route.MARKET
        && instruction.status() == Status.PENDING_MATCH;
  }

  /**
   * Keeps what a message gave and the form cannot. Its parties stay only with the same
   * counterparty.
   */
  private static Terms withUntypedFields(Terms typed, Terms old) {
    Terms.Builder terms = typed.toBuilder().narrative(old.narrative());
    if (typed.repo() == null && old.repo() == null) {
      terms.transactionType(old.transactionType());
    }
    Chain chain = typed.chain();
    if (typed.movement() == old.movement()
        && Objects.equals(chain.agent().account(), old.chain().agent().account())) {
      terms
          .chain(
              new Chain(
                  chain.place(), chain.agent(), old.chain().custodian(), old.chain().client()))
          .carried(old.carried());
    }
    return terms.build();
  }

  private static Map<String, String> values(
      Instruction own,
      Instruction source,
      Movement movement,
      AccountId account,
      AccountId theirAccount) {
    Terms terms = source.terms();
    Conditions conditions = own.terms().conditions();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put(REPLACES, own.folio());
    values.put("movement", movement);
    values.put("payment", terms.payment());
    values.put("account", account.value());
    values.put("counterpartyAccount", theirAccount.value());
    values.put("isin", source.isin());
    values.put("titles", source.progress().titles());
    values.put("amount", terms.amount());
    values.put("tradeDate", terms.tradeDate());
    values.put("settlementDate", terms.settlementDate());
    values.put("partial", conditions.allowsParts());
    values.put("held", conditions.held());
    values.put(
        "priority",
        conditions.priority() == Conditions.NORMAL_PRIORITY ? null : conditions.priority());
    values.put("cumEx", terms.matching().cumEx());
    values.put("optOut", terms.matching().optOut());
    values.put("commonReference", terms.matching().commonReference());
    values.put("uti", terms.matching().uti());
    RepoTerms repo = terms.repo();
    if (repo != null) {
      values.put("maturity", repo.maturity());
      values.put("rate", repo.rate());
      values.put("referenceRate", repo.referenceRate());
      values.put("spread", repo.spread());
    }
    Map<String, String> texts = new LinkedHashMap<>();
    values.forEach((field, value) -> texts.put(field, Cells.text(value)));
    return texts;
  }
}
