package boveda.settlement.query;

import static java.util.Objects.requireNonNullElse;

import boveda.settlement.desk.Context;
import boveda.settlement.desk.Origin;
import boveda.settlement.desk.Refusal;
import boveda.settlement.desk.Reply;
import boveda.settlement.instruction.Instruction;
import boveda.settlement.instruction.Instructions;
import boveda.settlement.instruction.SettlementParty;
import boveda.settlement.instruction.Status;
import boveda.settlement.instruction.StatusCode;
import boveda.settlement.instruction.StatusLine;
import boveda.settlement.instruction.StatusLines;
import boveda.settlement.market.Market;
import boveda.settlement.model.Code;
import boveda.settlement.model.Folio;
import boveda.settlement.model.MemberId;
import boveda.settlement.model.Party;
import boveda.settlement.model.Reason;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Answers requests for a status at once, as each instruction is one look-up. */
public final class StatusQueries {
  private static final int MOST_INSTRUCTIONS = 100;

  /** The standards' status messages have no code for this, as a confirmation says it. */
  private static final StatusLine SETTLED =
      new StatusLine(
          StatusCode.PROPRIETARY,
          null,
          new StatusLine.Original("SETT", SettlementParty.MEMBER_SCHEME, "SETT"));

  private final Context context;
  private final Market market;
  private final Instructions instructions;
  private final Queries queries;

  public StatusQueries(Context context, Market market, Instructions instructions, Queries queries) {
    this.context = context;
    this.market = market;
    this.instructions = instructions;
    this.queries = queries;
  }

  public void ask(Origin origin, StatusQuery query) {
    if (query.instructions().size() > MOST_INSTRUCTIONS) {
      throw new Refusal(
          Code.NARR,
          "a request may name "
              + MOST_INSTRUCTIONS
              + " instructions at most; ask for the pending statement");
    }
    if (query.account() != null) {
      market.requireAccount(origin.member(), query.account());
    }
    List<StatusAnswer> answers =
        query.instructions().stream()
            .map(subject -> answer(origin.member(), query, subject))
            .distinct()
            .toList();
    queries.count(origin.sender());
    Reply reply = queries.forStatements(origin.sender(), origin.reply());
    answers.forEach(answer -> context.notifier().send(origin.sender(), reply, answer));
  }

  private StatusAnswer answer(MemberId member, StatusQuery query, StatusQuery.Subject subject) {
    String reference = requireNonNullElse(subject.reference(), Instructions.NO_REFERENCE);
    Optional<Reason> refusal = context.requests().refusalOfInstruction(Party.of(member), reference);
    if (refusal.isPresent() && subject.folio() == null) {
      return new StatusAnswer(query.reference(), reference, null, refusal.get());
    }
    Instruction instruction = find(member, reference, subject.folio());
    if (query.account() != null && !query.account().equals(instruction.terms().account())) {
      throw new Refusal(
          Code.SAFE,
          instruction.terms().reference()
              + " is in account "
              + instruction.terms().account()
              + ", not in "
              + query.account());
    }
    return new StatusAnswer(
        query.reference(),
        instruction.terms().reference(),
        instructions.advice(instruction, lines(instruction)),
        null);
  }

  /** A folio also finds what the depository instructed for the member, such as a closing leg. */
  private Instruction find(MemberId member, String reference, @Nullable Folio folio) {
    return Optional.ofNullable(folio)
        .flatMap(instructions::find)
        .filter(found -> found.member().equals(member))
        .filter(
            own ->
                reference.equals(Instructions.NO_REFERENCE)
                    || reference.equals(own.terms().reference()))
        .orElseGet(() -> instructions.named(member, reference, folio));
  }

  private List<StatusLine> lines(Instruction instruction) {
    if (instruction.status() == Status.SETTLED) {
      return List.of(StatusLine.of(StatusCode.MATCHED), SETTLED);
    }
    return StatusLines.current(instruction, context.clock().today());
  }
}
